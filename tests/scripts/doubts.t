# An operand or a value that is a flag
$ echo old >f; sreplace --in-place old --diff new f; schain --in-place replace old -i new f; sreplace --check old -E f; sreplace --check --if --diff old new f; cat f
sreplace: --diff is taken as NEW, and there is no file new; flags go before the operands; put -- before the operands if it is meant as typed
schain: -i is taken as NEW, and there is no file new; ...
sreplace: warning: -E is taken as NEW, since flags go before the operands; put -- before the operands if it is meant as typed
f
sreplace: warning: --diff is taken as the value of --if, since that comes next in order; write --if=--diff if it is meant as typed
old
$ sreplace --check old -- new f; sreplace --check -- old --diff f; sreplace --check --if=--diff old new f; sreplace --check old -max f; sreplace --check old -- f; sreplace --files old --diff f
sreplace: warning: -- is taken as NEW; it ends the flags only before the first operand, ...
sreplace: cannot edit new: no such file or directory
f
f
f
f
--diff

# The first of the files, taken for an operand or a value
$ mkdir d; echo old | tee a.txt b.txt c.h >d/e.txt; sreplace --check old *.txt; stranslate --check -d *.txt
sreplace: warning: a.txt is taken as NEW, not as a file to edit; put quotes around a variable that may be empty, ...
b.txt
stranslate: warning: a.txt is taken as --delete, not as a file to edit; ...
$ { sreplace --check -- old *.txt; sreplace --check old a.txt ./*.txt; sreplace --check old c.h *.txt; sreplace --check old d/e.txt *.txt
>   sremove --check -f a.txt b.txt; sreplace -R --check old d .; } >/dev/null; rm -r d *.txt c.h

# A regex that matches everywhere
$ printf 'a\nb\n' >f; { sreplace --check -E '' -; supper --check --since '^'; supper --check --before ''; supper --check --unless ''; sinsert --check --instead '^' $'a\nb'; } 2>&1 | smatch warning
sreplace: warning: OLD is '', which matches everywhere; a variable may be empty, ...
supper: warning: --since is '^', which matches everywhere; ...
supper: warning: --before is '', which ...
supper: warning: --unless is '', which ...
sinsert: warning: --instead is '^', which ...
$ sremove --check --line -E '^' f; sremove --in-place --line -E '' f; sremove --line '' a; sinsert --in-place --instead '' x f; sreplace -E '' - <f; supper --check --if '' f
sremove: warning: TEXT is '^', which matches everywhere; ...
f
sremove: warning: f: nothing of its text is left after the edit; ...
sremove: TEXT is empty, so every line would be removed; ...
sremove: TEXT is empty, so every line would be removed; ...
sinsert: --instead is empty, so TEXT would take the place of every line
-a-
-b-
f
[1]

# Nothing left
$ printf 'a\r\n\r\nb' | iconv -t utf-16 >g; sreplace --check -E . ' ' g; sreplace --check -E . x g
g
sreplace: warning: g: nothing of its text is left after the edit; ...
g
sreplace: warning: g: nothing of its text is left after the edit, since all its lines become the same; ...
[1]
$ printf 'a\n\na\n' >g; sremove --check a g; sreplace --check a b g; slines --check 1 f
g
g
f
[1]

# A block that is not closed, or that could start twice
$ printf 'B\nx\nE\nB\ny\n' >f; sremove --check --since B --until E y f; sremove --check --since B --until E x f; sremove --check --since B y f; sremove --check --before none y f
f
sremove: warning: f: --until 'E' matches no line after line 4, where the block starts, so the block runs to the end of the file; ...
f
f
f
[1]
$ sinsert --check --after E --before none --instead ^y y=1 f; schain --check upper then lines --after B --before Y f; slines --diff -v --after y --before none f
f
sinsert: warning: f: --before 'none' matches no line after line 3, ...
f
schain: warning: f: step 2 (slines): --after matches line 1, and again line 4 within its block, ...
$ printf 'k,v\n"a\nb",1\nB,2\nc,3' >f; supper --check --csv --since ^B --until ^E f
f
supper: warning: f: --until '^E' matches no line after line 4, ...
[1]

# A regex that was meant as plain text
$ { echo w; seq 200000 | sprepend '['; echo '[web]'; } >f; slines --check --after '[web]' --before '^\[' f; printf 'a.b=1\naxb=2\nz\n' >g; sinsert --check --instead '^a.b=' a.b=3 g
f
slines: warning: f: line 200002 has --after '[web]' as plain text, but that is a regex, and so chooses other lines; for plain text, write '\Q[web]'
slines: warning: f: nothing of its text is left after the edit; ...
g
sinsert: warning: g: line 1 has --instead '^a.b=' as plain text, ... write '^\Qa.b='
[1]
$ supper --check --after a.b g; supper --check --after '^\Qa.b=1\E$' g; mkdir d; echo 'a+b' >d/f; supper -R --check --after '^a+b$' d
g
g
supper: warning: d/f: line 1 has --after '^a+b$' as plain text, ... write '^\Qa+b\E$'

# An empty pipe, and a line that each run adds again
$ printf 'B\nx\nE\n' >f; sinsert --check --begin B --end E --from - f </dev/null; sinsert --check --begin C --end D --from - f </dev/null; sinsert --check --instead x --from /dev/null f
f
sinsert: warning: f: --from - has read an empty input, so the old lines are deleted; write --from /dev/null if that is meant
f
f
[1]
$ sinsert --check --instead '^#k' k f; sinsert --check --if-missing --instead '^#k' k f; sinsert --check --instead '^#?k' k f; sinsert --check --instead x k f
f
sinsert: warning: f: --instead matches no line, nor one of TEXT, so each run adds TEXT again; add --if-missing, or widen the regex
f
f
f
[1]

# The FILE of a flag is not edited.
$ rm -r d; mkdir d; echo x | tee d/list >d/f; echo y >>d/f; sremove -R --in-place --line -f d/list d; sinsert --in-place --from d/list ./d/list d/f; cat d/list d/f
sinsert: warning: ./d/list is the FILE of a flag too, and so is not edited; ...
x
y
x

# Calls that would lose text for no use
$ printf 'a:1\nb:2\n' >f; printf 'a 1\nb 1\nc\n' >g; : >h; suniq --in-place --in-field 2 f g h; cat f g
suniq: cannot edit f: no line has the field of --in-field, so all would count as equal; check it and --field-sep
a:1
b:2
a 1
c
$ supper --whole --before b <f; schain --whole trim then lines --after a <f
supper: --whole makes one record of all input, so there are no lines for --before to choose; leave one out
b:2

# In every applet, an LF in an operand stands for CRLF in a file that has only those.
$ try() { printf 'a,b\r\nc\r\n' >f; "$1" --in-place "${@:2}" f; sescape --whole --raw c <f; }
> try stranslate , '\n'; try sformat '%s\n-\n'; try sjoin '\n\n'; try ssplit -o '\n' ,; try sset -e 0 '\n'; try stranslate --whole '\n' ';'; try sescape --whole c
a\r\nb\r\nc\r\n
a,b\r\n-\r\nc\r\n-\r\n
a,b\r\n\r\nc\r\n
a\r\nb\r\nc\r\n
\r\n,b\r\n\r\n\r\n
a,b;c\r\n
a,b\\r\\nc\r\n

# In every mode
$ { smatch -E '[:space:]+' a; supper --if '[^:digit:]' a; strim -c '[:space:]' a; strim -c 'x[[:digit:]]' a; } >/dev/null
smatch: warning: [:space:] in PATTERN is no class, but a list of those characters; write [[:space:]]
supper: warning: [^:digit:] in --if is no class, ... write [^[:digit:]]
strim: warning: [:space:] in --chars is no class, ...; leave out -c to trim white space, or write -E --prefix '[[:space:]]+' --suffix '[[:space:]]+' in place of -c
strim: warning: [:digit:] in --chars is no class, ...; write -E --prefix '[[:digit:]]+' ...
$ for form in '${A%x}' '${A##*/}' '${#A}' '${A/a/b}' '${A:1:2}' '${A^^}' '$${A%x} ${A:-x} ${A.b}'; do A=a stemplate --posix -- "$form" >/dev/null; done; stemplate --posix --only B -- '${A%x}'
stemplate: warning: string 1: "${A%x}" is copied unfilled, since even --posix does not fill that form; ...
stemplate: warning: string 1: "${A##*/}" is copied unfilled, ...
stemplate: warning: string 1: "${#A}" is copied unfilled, ...
stemplate: warning: string 1: "${A/a/b}" is copied unfilled, ...
stemplate: warning: string 1: "${A:1:2}" is copied unfilled, ...
stemplate: warning: string 1: "${A^^}" is copied unfilled, ...
${A%x}
$ { sreplace -i old new f g; smatch -i old f; strim -i f; sreplace -i F x f g; sreplace old new f; suniq -i f g; sreplace -i -- old new f; } >/dev/null
sreplace: warning: f is taken as text, not as a file; use --files to read files, ...; -i ignores case, and --in-place edits files
smatch: warning: f is taken as text, not as a file; use --files to read files, or put -- before the text
strim: warning: f is taken as text, ... --in-place edits files

# Within a condition or a scope, each step of a chain looks at the text that reaches it.
$ printf 'a;b\nc;d\n# x,y\n' >f; schain --in-place --fatal-warnings --unless '^#' trim then split -f 2 , f; schain --in-place --fatal-warnings --unless '^#' replace ';' , then split -f 2 , f; sjoin ' ' <f
schain: warning: no line has the separator, so each is one field; the first has ';', so try the separator ';'
schain: cannot edit f: the edit is in doubt, ...
b d # x,y
$ { seq 900000; echo 'k a,"b,c"'; seq 900000; } >f; for threads in 1 4; do schain --threads $threads --in-field -1 trim then split -f 1 , <f >/dev/null; done 2>&1 | suniq -c
2	schain: warning: step 2 (ssplit): line 900001: a field starts with a quote and has no closing one; ...

# --if-missing does not keep the lines of a block.
$ printf '[a]\nx=1\n[b]\n' >f; printf '[a]\n\n[b]\n' >g; add() { sinsert --in-place --fatal-warnings --if-missing --after '^\[a]' --before '^\[' "$@"; }
> add z=3 f g; add x=1 f; add --instead ^z= z=3 f; cat f g | sjoin ' '
sinsert: warning: f: TEXT takes the place of all lines between --after and --before, also with --if-missing; to add it to those, write --instead ...
sinsert: cannot edit f: the edit is in doubt, ...
[a] x=1 z=3 [b] [a] z=3 [b]

# A named pipe that gives nothing is like an empty standard input. An empty file is meant.
$ printf '<\nmine\n>\n' >f; put() { sinsert --in-place --fatal-warnings --begin '<' --end '>' --from "$1" f; sjoin ' ' <f; }; put <(false); put /dev/null; put <(false)
sinsert: warning: f: --from /dev/fd/... has read an empty input, so the old lines are deleted; ...
sinsert: cannot edit f: the edit is in doubt, ...
< mine >
< >
< >
