# The places
$ printf 'a\nb' >f; for place in '' --top '--after a' '--after b' '--before b' '--instead b' '--instead x'; do sinsert $place + <f | cat -A | sjoin ' '; done
a$ b$ +$
+$ a$ b
a$ +$ b
a$ b$ +$
a$ +$ b
a$ +$
a$ b$ +$
$ printf 'a\r\nb\r\n' | sinsert -e 'x\n\ny\r\n' | cat -A; sinsert '' </dev/null | cat -A | sprepend _; : >none; sinsert --from none <f
a^M$
b^M$
x^M$
^M$
y^M$
_$
a
b(no newline)
$ printf 'a\r\nb\nc' | sinsert --after a --before c x | cat -A; printf 'a\rb\r' | sinsert --cr x | cat -A; printf 'a\0' | sinsert -z -e 'x\ny' | cat -A
a^M$
x$
ca^Mb^Mx^Ma^@x$
y^@(no newline)
$ sinsert '$1 & \t' a; sinsert 'x\ny' </dev/null; sinsert -- -x --
a
$1 & \t
sinsert: warning: \n in TEXT stays as typed; add -e for a line end, or put -- before the operands if it is meant as typed
x\ny
-x

# A key, in the whole file or in a section
$ printf '[a]\nk=1\nk=2\n\n[b]\n \n\n[c]\nx=1\n' >ini; for s in a b c; do sinsert --after "^\[$s" --before '^\[' --instead ^k= k=9 <ini | sjoin '|'; done
[a]|k=9|k=9||[b]| ||[c]|x=1
[a]|k=1|k=2||[b]|k=9| ||[c]|x=1
[a]|k=1|k=2||[b]| ||[c]|x=1|k=9
$ sinsert --before '^\[b' --instead ^x= x=2 <ini | sjoin '|'; sinsert --instead ^y= y=2 <ini | sjoin '|'
[a]|k=1|k=2|x=2||[b]| ||[c]|x=1
[a]|k=1|k=2||[b]| ||[c]|x=1|y=2

# A second run changes nothing
$ printf '\357\273\277<a>\r\nold\r\n</a>\r\n' >f; printf '1\n2' | iconv -t utf-16 >new; sinsert --check --after '<a>' --before '</a>' --from new f
f
[1]
$ for _ in 1 2; do sinsert --in-place --verbose --after '<a>' --before '</a>' --from - f <new; done; cat -A f
sinsert: changed f
sinsert: 1 of 1 file changed
sinsert: 0 of 1 file changed
M-oM-;M-?<a>^M$
1^M$
2^M$
</a>^M$
$ printf 'a\nb\na\na\nc\n' >f; for text in 'a\na\nc' 'a\nb\nc' 'c'; do sinsert --if-missing --top -e "$text" <f | sjoin ''; done; sinsert --if-missing --instead a b <f | sjoin ''
abaac
abcabaac
abaac
abaac
$ echo é | iconv -t utf-16 >wide; sinsert --in-place ü wide; iconv -f utf-16 wide
é
ü

# A missing marker costs no line
$ printf '[a]\nkeep\n' >f; sinsert --after '\[a' --before end x <f; sinsert --in-place --after '[a]$' x f; sinsert --in-place --before z x f; cat f
[a]
keep
sinsert: --before 'end' matches no line
sinsert: cannot edit f: --after '[a]$' matches no line
sinsert: cannot edit f: --before 'z' matches no line
[a]
keep
$ mkdir d; cp f d/a; printf '[a]\nold\nend\n' >d/b; : >d/c; sinsert -R --diff --after '\[a' --before end x d; sinsert --files --after '\[a' --before end x d/*
--- d/b
+++ d/b
@@ -1,3 +1,3 @@
 [a]
-old
+x
 end
[a]
keep
sinsert: d/a: --before 'end' matches no line
[a]
x
end
sinsert: d/c: --after '\[a' matches no line
[2]
$ seq 3 >f; sinsert --in-place --after 1 --before 3 33 f; cat f
sinsert: a new line matches --before, so the next run would take it for the marker; make the REGEX narrower
1
2
3

# In chains, and with many inputs
$ printf 'a\r\n' | schain trim then insert x | cat -A
a$
x$
$ printf a >a; printf b >b; sinsert --files x a b | sjoin ,; schain --files upper then insert --top x then append . a b | sjoin ,; seq 3 | schain match -v 2 then insert --after 1 x | sjoin ,
a,x,b,x
x.,A.,x.,B.
1,x,3
$ seq 300000 >big; sinsert --max-record 1K --after '^299999$' x <big | slines -3-; sinsert --max-record 1K --if-missing x <big | slines -1; sinsert --in-place --max-record 1K --after '^1$' --before '^300000' x big; cat big
299999
x
300000
x
1
x
300000
$ seq 999 | sinsert --max-record 1K --if-missing --top x
sinsert: line 284: too many lines must be held in memory: more than 1024 bytes; --max-record raises the limit
[2]

# Bad calls
$ sinsert --if a x; sinsert --top --after a x; sinsert --whole x; schain --csv insert x; schain --if a insert x; sinsert --from - <f; sinsert --from nowhere; sinsert --instead '(' x
sinsert: unknown flag --if; did you mean --if-missing? Otherwise put -- before an operand that starts with -
sinsert: --top and --after cannot go together; leave one out
sinsert: it works on lines, and so cannot go with --csv, --header or --whole
schain: step 1 (sinsert): it works on lines, and so cannot go with --csv, --header or --whole
schain: step 1 (sinsert): --if before the first step cannot confine steps that select, join, count or hold records; put it on one step
sinsert: --from - reads the standard input, so nothing else can; name the files to work on, with --files or --in-place
sinsert: cannot read nowhere: no such file or directory
sinsert: --instead: bad regex: missing closing ): `(`
[2]

# A block of one's own
$ printf 'see [x] here\r\nlast' >own; for v in 1 2 2; do sinsert --in-place --fatal-warnings --begin '[x]' --end '[/x]' "v=$v" own; done; cat -v own
see [x] here^M
last^M
[x]^M
v=2^M
[/x]^M
$ printf 'a\n  B\nold\nE \nz' | sinsert --top --begin B --end E new | sjoin '|'; echo a | sinsert --top --begin ' B' --end E new | sjoin '|'; sinsert --begin B --end E new </dev/null | sjoin '|'
a|  B|new|E |z
 B|new|E|a
B|new|E
$ mkdir owns; printf 'B\nmine\n' >owns/1; printf 'E\nB\n' >owns/2; { seq 99999; printf 'B\nE\nB\nE\n'; } >owns/3; echo a >owns/4; sinsert -R --in-place --begin B --end E new owns; echo $?; cat owns/[124] | sjoin ' '
sinsert: cannot edit owns/1: --begin 'B' is on line 1, and --end 'E' is on no line; each must stand once, in this order, or neither at all
sinsert: cannot edit owns/2: --begin 'B' is on line 2, and --end 'E' is on line 1; ...
sinsert: cannot edit owns/3: --begin 'B' is on lines 100000, 100002, and --end 'E' is on lines 100001, 100003; ...
2
B mine E B a B new E
$ sinsert -R --exclude 3 --begin B --end E newer owns 2>errors | sjoin ' '; sleft 28 <errors
B mine E B a B newer E
sinsert: owns/1: --begin 'B'
sinsert: owns/2: --begin 'B'
$ for call in '--begin B x' '--end E x' '--begin= --end E x' '--begin B --end B x' '--begin B --end E E' '--begin B --end E --if-missing x'; do sinsert $call; done; sinsert --begin $'B\nC' --end E x
sinsert: --begin needs --end
sinsert: --end needs --begin
sinsert: --begin is empty; it needs a line that marks the block
sinsert: --begin and --end are the same line; they must differ
sinsert: a new line is that of --end, so the next run would find it twice
sinsert: --begin and --if-missing cannot go together; leave one out
sinsert: --begin has a line end; it must be one line
[2]

# With a marker, --if-missing --instead searches only the block.
$ printf '[a]\non=1\n[b]\non=0\n[c]\non=1\n' | sinsert --if-missing --after '^\[b' --before '^\[' --instead '^on=' on=1 | sjoin ' '
[a] on=1 [b] on=1 [c] on=1
