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
