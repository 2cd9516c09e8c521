# The name that the binary is called by picks the applet.
$ for name in supper.exe other; do ln -s "$(command -v strbox)" $name; done; ./supper.exe a; ./other rev ab; strbox split , a; strbox set 0 b a
A
ba
a
b
$ strbox | smatch -E --group 1 '^  (s[a-z]+) +[a-z]' | smatch -vx strbox | sort | cmp - <(strbox --list); strbox --list | smatch -x supper; strbox --version; slen --version
supper
strbox ... (Unicode ...)
strbox ... (Unicode ...)
$ strbox help trim >a; strim -h | cmp - a; strim -l --help x | cmp - a; head -n 4 a
strim - take white space or other text off the ends

Usage:
  strim [FLAGS] [STRING...]
# A page names only the shared flags that its applet accepts, and a step has its help too.
$ for applet in supper slen smin; do $applet --help | smatch -oE -- '--in-(place|match)' | sjoin ' '; done; schain upper then trim --help | cmp - a
--in-place --in-match
--in-match
$ [ "$(supper --help | wc -l)" -le 30 ] && strbox help flags | smatch -cE -- '--(in-place|max-record SIZE) +[a-z]'
2
# The help fits a terminal of 80 columns.
$ { strbox; strbox help flags; strbox --list | while read -r applet; do $applet --help; done; } | smatch -v --starts '  $ ' | slen -u columns | awk '$1 > 80'

# Flags take every usual form, and numbers are decimal.
$ for flags in -m1 '-m 1' -nm1 --max=1 '--max 1' '-m 9 --max 01' '-n --no-empty -m1'; do ssplit --json $flags , a,b,c; done | uniq -c | strim
7 ["a","b,c"]
$ srepeat 010 a; ssplit -o -x , a,b; ssplit -o= , a,b; ssplit --output-separator= , a,b
aaaaaaaaaa
a-xb
a=b
ab

# Flags end at the first operand.
$ supper - -1 help; sjoin -- -- a b; supper -- -- -z; echo unread | sjoin , --
-
-1
HELP
a--b
--
-Z
$ sjoin , a --every=2 -n; sjoin , -- a --every; sjoin --no-warn , a --every
sjoin: warning: --every=2 is taken as text, since flags come first; ...
a,--every=2,-n
a,--every
a,--every

# Mistakes get a way out.
$ strim --sqeeze; strim --squ; ssplit -e x; strim -%; strim --left=yes; strim -c; sreplace a; strbox splt; strbox --lsit
strim: unknown flag --sqeeze; did you mean --squeeze? Otherwise put -- before an operand that starts with -
strim: unknown flag --squ; did you mean --squeeze? ...
ssplit: unknown flag -e; did you mean -E? ...
strim: unknown flag -%; --help lists the flags, or put -- before ...
strim: --left takes no value
strim: --chars needs a value: -c, --chars CHARS
sreplace: NEW is missing; usage: sreplace [FLAGS] OLD NEW [STRING...]
strbox: unknown applet "splt"; did you mean split? ...
strbox: unknown flag --lsit; did you mean --list? ...
[2]
$ supper --threads 0; supper --max-record 1X; supper --eol cr; supper --encoding klingon
supper: --threads must be 1 or more, not 0
supper: --max-record: "1X" is not a size; ...
supper: --eol cannot be "cr"; did you mean crlf? ...
supper: unknown encoding "klingon"; --encoding knows, among others, utf-8, ...
[2]

$ strbox cut; ssplit -d, -f2; strbox frobnicate; strim --sideways; strbox --zap; supper --eol dos
strbox: unknown applet "cut"; ssplit -f 2 , picks a field, ...
ssplit: unknown flag -d,; the separator is an operand, after the flags: ssplit -f 2 ,
strbox: unknown applet "frobnicate"; see strbox --list for all of them
strim: unknown flag --sideways; --help lists the flags, ...
strbox: unknown flag --zap; the flags of an applet, and --, go after its name
supper: --eol cannot be "dos"; it is one of lf, crlf, nul, keep
[2]

# Every write is checked, but a closed pipe is no error.
$ supper --help >/dev/full; strbox --list >/dev/full; seq 999999 | srev >/dev/full
supper: cannot write: no space left on device
strbox: cannot write: no space left on device
srev: cannot write: no space left on device
[2]
$ yes | srev | head -n 1; echo "${PIPESTATUS[1]}"
y
141

# needs: script
$ script -qec 'supper a -z' /dev/null | strim
supper: warning: -z is taken as text, since flags come first; ...
A
-Z

# The help starts with the way in, and has the pages that are about no applet.
$ strbox --help | slines 1-30 | smatch -oE -- '--files|--diff|--in-place|help cookbook' | suniq | sjoin ' '; for topic in cookbook editing tables manual languages; do strbox help $topic | sleft 24 | slines 1; done; strbox help table
--files --diff --in-place help cookbook
strbox-cookbook - tasks 
strbox-editing - editing
strbox-tables - CSV, hea
strbox - string applets 
strbox-languages - comma
strbox: there is no help on "table"; try strbox help tables
[2]

# Through a link that is no applet, the help never takes the place of a result.
# needs: native
$ for name in up strbox-2; do ln -s "$(command -v strbox)" $name; done; echo a | ./up | wc -c; ./up a; ./up upper a; ./strbox-2 | head -n 1
strbox: it is called as "up", which is no applet; ...
0
strbox: it is called as "up", which is no applet, so the first argument must be one: unknown applet "a"; ...
A
strbox - string applets for pipes, scripts and Makefiles

# Links outlast an upgrade that moves the binary, also where earlier ones led straight to that.
$ mkdir v1 bin; cp "$(command -v strbox)" v1; ln -s ../v1/strbox bin/strbox; v1/strbox --install links; PATH=bin strbox --install links; bin/strbox --install bin
> mv v1 v2; ln -sf ../v2/strbox bin/strbox; bin/supper a; links/supper b; readlink bin/supper
A
B
strbox
