$ echo '<$A> ${B}x ${C:-none} ${E:-empty} $$A 5$ $1 ${A%.c} $(id)' | A='$B' B=1 E= stemplate --set B=2
<$B> 2x none empty $A 5$ $1 ${A%.c} $(id)
$ stemplate --at --keep-unset --set V=1 '@V@ $V a@b @U@V@ @@'; stemplate --keep-unset '$U_ ${U_}'; stemplate --escape shell --set "V=it's" 'rm $V ${U_:-a b}'
1 $V a@b @U1 @@
$U_ ${U_}
rm 'it'\''s' 'a b'
$ printf 'a\n$U_\n' | stemplate; stemplate 'a ${B'; stemplate '${A${B}}'; stemplate --set A; stemplate --set 'a b=1'
a
stemplate: line 2: U_ is not set; ... --keep-unset
stemplate: string 1: the ${ at "${B" is never closed; ...
stemplate: string 1: ... only a default can hold a variable
stemplate: --set needs NAME=VALUE, ...
stemplate: --set needs NAME=VALUE, ...
[2]

# Variables in a default
$ unset A C; export B='t "o"'; stemplate '${A:-$B/x} ${A:-${C:-${B}}} ${B:-$C} ${A:-$$B}'; stemplate --escape json '${A:-$B/x}'; stemplate --keep-unset '${A:-${C}}'; stemplate '${A:-$C}'
t "o"/x t "o" t "o" $B
"t \"o\"/x"
${C}
stemplate: string 1: C is not set; ...
[2]
$ unset A; for depth in 32 33; do stemplate "$(srepeat $depth '${A:-')x$(srepeat $depth '}')"; done
x
stemplate: string 1: the variables at ... are nested more than 32 deep
[2]

# --only and --posix
$ stemplate --set A=1 --set B=2 --only A --only C '$A ${A} $AB $B $$ $$A ${B:-$A} ${C:-$B} ${B-x} ${'; stemplate --at --set A=1 --only A '@B@A@'; stemplate --only '$A' x
1 1 $AB $B $$ $$A ${B:-1} $B ${B-x} ${
@B1
stemplate: --only needs names with commas between them, such as HOST,PORT, not "$A"
[2]
$ seq 200000 | sreplace -E '.+' '$${N:=$0}' | stemplate --posix | suniq; stemplate --posix --in-field 2 --if x 'x ${N=1}' 'x ${N=2}'; stemplate --posix --escape shell '${N=a b} $N'
1
x 1
x 1
'a b' 'a b'
$ stemplate --posix --set E= --set W=why '${E?}' '${E:?}'; stemplate --posix --set W=why '${N?$W not}'

stemplate: string 2: E: parameter null or not set
stemplate: string 1: N: why not
[2]
