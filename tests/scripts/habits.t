# A plain pattern that looks like a regex, and matches nowhere
$ echo 'key: 1' >f; for pattern in '^key' '1$' 'k.*1' '\d' '\s' '\w' '\t'; do smatch "$pattern" <f; done; sreplace '^' x <f; ssplit '\s+' <f; strim --prefix '\w+' <f
smatch: warning: PATTERN matched nowhere, and looks like a regex; add -E, or put -- before the operands if it is meant as typed
smatch: warning: PATTERN matched nowhere, and looks like a regex; ...
smatch: warning: PATTERN matched nowhere, and looks like a regex; ...
smatch: warning: PATTERN matched nowhere, and looks like a regex; ...
smatch: warning: PATTERN matched nowhere, and looks like a regex; ...
smatch: warning: PATTERN matched nowhere, and looks like a regex; ...
smatch: warning: PATTERN matched nowhere, and its \t is no tab; add -e, ...
key: 1
sreplace: warning: OLD matched nowhere, ...
key: 1
ssplit: warning: SEP matched nowhere, ...
key: 1
strim: warning: --prefix matched nowhere, ...
$ { smatch -- '^key' <f; schain match -- '^key' <f; smatch -g '^key' <f; smatch -e '\t' <f; ssplit '^' <f; echo 'a ^b' | smatch -x --in-field 2 '^b'; } >/dev/null

# A regex in the syntax of another tool
$ smatch -E '\<key\>' <f; supper --if '\b{start}k' <f; scount -E 'y{,2}' <f; smatch -E -- '\<key' <f; echo '<b>' | smatch -E '\<b\>'; smatch -E '\\<' <f
smatch: warning: PATTERN matched nowhere, and \<, \> and \b{...} are no word boundaries here; write \b, ...
key: 1
supper: warning: --if matched nowhere, ...
0
scount: warning: TEXT matched nowhere, and {,N} is no repeat here; write {0,N}, ...
<b>
[1]
$ printf '5 €\nZoë\n' >g; sremove -E '[^[:alnum:]]' <g >/dev/null; smatch -E -- '[[:^upper:]]' <g >/dev/null; head -n 1 g | sremove -E '[[:alpha:]]'; smatch -cE '[[:digit:]]' <g
sremove: warning: line 2: the input has a letter beyond ASCII, ... write \pL ... or A-Za-z if that is meant
smatch: warning: line 2: ...
5 €
1
$ smatch -E 'a{1001}' a; smatch -E '(?<=a)b' a; smatch -E '(a)\1' a; smatch -E 'a**' a; smatch -E "$(srepeat 30000 '\w')" a
smatch: bad regex: invalid repeat count: `{1001}`; a repeat can be at most 1000, ...
smatch: bad regex: ...; the syntax is RE2, which has no look-around; ...
smatch: bad regex: invalid escape sequence: `\1`; the syntax is RE2, which has no backreferences
smatch: bad regex: invalid nested repetition operator: `**`
smatch: the regex is too large: it may have up to 150000 parts, and up to 5000 classes such as \w or \pL; use several calls
[2]

# A \n in new text
$ { sreplace : '\n' <f; sappend '\nb' <f; sprepend 'a\n' x; sreplace -- : 'C:\new' <f; sreplace '\n' '\n\n' <f; sappend -e '\n' <f; sprepend 'C:\new\' x; } >/dev/null
sreplace: warning: \n in NEW stays as typed; add -e for a line end, ...
sappend: warning: \n in TEXT stays as typed; ...
sprepend: warning: \n in TEXT stays as typed; ...

# The sets of tr
$ { stranslate a-z '[x*]' a; stranslate -d '[=e=]' a; stranslate -d '\200-\377' a; stranslate -cd '\000-\177' a; stranslate -- abc '[x*2]' a; stranslate '[*]' '(.)' a; } >/dev/null
stranslate: warning: in TO, [x*] is no repeat but plain characters; write x as often as it is needed, ...
stranslate: warning: in --delete, [=x=] is no class ... snorm --strip-marks, ...
stranslate: warning: in --delete, \200-\377 is a range of bytes, ... write \u{80}-\u{10ffff} ...

# An operand that is taken for a STRING
$ { strim '"' <f; cat f | stranslate -s ' ' ,; slines 1 3 <f; stemplate --set A=1 --set B=2 '$A ${B}' <f; } >/dev/null
strim: warning: "\"" is taken as the text to work on, so the standard input is not read; to trim that character, put -c before it; ...
stranslate: warning: "," is taken as the text to work on, ... schain translate A B then translate -s B; ...
slines: warning: "3" is taken as the text to work on, ... write one LIST, ...
stemplate: warning: "$A ${B}" is taken as the text to work on, ... --only A,B; ...
$ { strim '"'; strim -- '"' <f; strim a <f; strim . , <f; slines 1 x <f; stemplate --set A=1 '$A!' <f; } >/dev/null

# Names of files that are taken for text, off a terminal
$ { slines 1 f; scolumn f g; srecode f; stemplate f; smatch -n key f; smatch -l key f; smatch key f; smatch -n f f g; supper f; slines 1 -- f; } >/dev/null
slines: warning: f is taken as text, not as a file; use --files ...
scolumn: warning: f is taken as text, ...
srecode: warning: f is taken as text, ...
stemplate: warning: f is taken as text, ...
smatch: warning: f is taken as text, ...
smatch: warning: f is taken as text, ...

# Line ends and encodings
$ printf 'a\r\nb\r\n' >crlf; { sreplace --whole -e 'a\nb' x <crlf; sreplace --whole -e 'a\r\nb' x <crlf; sreplace --whole -e 'a\nb' x <g; } >/dev/null
sreplace: warning: line 1: the lines end in CRLF, but the line end in OLD is only LF; write \r\n
$ for text in 'a\rb\n' 'a\rb\r\n' 'a\rb\nc\n' 'a\rb\nc' 'c\na\rb\n'; do printf "$text" | supper; done >/dev/null
supper: warning: the input has CR but no LF before its end, and so is one line; use --cr if CR ends its lines
$ { supper --encoding cp1252 <g; supper --encoding latin1 é; supper --encoding latin1 <f; printf 'é\351\n' | supper --encoding latin1; } >/dev/null
supper: warning: the input is valid UTF-8, but is read as cp1252; leave out --encoding if it is UTF-8
supper: warning: the input is valid UTF-8, ...

# A marker that is missing, and the forms of sh
$ cp g h; slines --in-place --since Z g; slines --in-place -v --since nowhere g; slines --since nowhere <g; slines --in-place --since nowhere h; cat g h
slines: warning: h: --since matched nowhere, so all lines are deleted; with --after, ...
slines: warning: h: nothing of its text is left after the edit; ...
slines: warning: the old text of 1 file is kept in ...
Zoë
$ for text in '${A:?x}' '${A-x}' '${A:+x}' '${A=x}' '$${A-x}' '${A%x}' '${A:-x}'; do A=1 stemplate "$text" 2>&1 | smatch -c -- --posix; done | sjoin ' '
1 1 1 1 0 0 0

# Flags and applets of other tools
$ smatch -nF a; sformat -F , %s; supper -F ,; sreplace --dry-run a b; supper -V; strbox -V; ssplit
smatch: unknown flag -nF; a pattern is plain text unless -E is given, so leave it out
sformat: unknown flag -F; -d SEP gives the separator
supper: unknown flag -F; --field-sep SEP gives the separator of fields
sreplace: unknown flag --dry-run; --diff shows what an edit would change, and --check names the files
supper: unknown flag -V; --version shows the version
strbox: unknown flag -V; --version shows the version
ssplit: SEP is missing (to split at white space, write -w); usage: ssplit [FLAGS] SEP [STRING...]
[2]
$ for name in length substr reverse contains; do strbox $name; done
strbox: unknown applet "length"; slen measures each line
strbox: unknown applet "substr"; ssub cuts by position, and sleft and sright take the ends
strbox: unknown applet "reverse"; srev reverses each line
strbox: unknown applet "contains"; smatch -q TEXT tells by its exit status, and smatch --bool by true or false
[2]

# What uniq, cut and find have flags for.
$ suniq --adjacent
suniq: unknown flag --adjacent; suniq drops a repeated line wherever it stands; uniq drops only those that are adjacent
[2]
$ suniq -u
suniq: unknown flag -u; for the lines that stand only once, use sort | uniq -u
[2]
$ ssplit -s ,
ssplit: unknown flag -s; to drop the lines without the separator, select the others first: smatch , | ssplit -f 2 ,
[2]
$ ssplit --count ,
ssplit: unknown flag --count; scount -E '[^,]*' counts the fields between commas, and scount -E '\S+' those between spaces
[2]
$ printf 'a,,b\n\n,\n' | scount -E '[^,]*'; echo ' a  b' | scount -E '\S+'
3
1
2
2
$ smatch -Z a
smatch: unknown flag -Z; --eol nul ends each result with NUL, and -z also reads records that end so
[2]
$ echo a | supper -0
supper: warning: -0 is taken as text, since it is no flag; --eol nul ends each result with NUL, and -z also reads records that end so; put -- before it if it is meant as typed
-0
$ echo a | sleft -0; echo a | supper -- -0
a
-0

# Advice names only what the applet has.
$ echo a >one; sinsert --in-place --instead 'a\nb' x one
sinsert: warning: --instead needs a line end, but lines are read without theirs, so it cannot match; match one line, or use sreplace --whole for several
sinsert: warning: one: --instead matches no line, nor one of TEXT, so each run adds TEXT again; add --if-missing, or widen the regex
sinsert: warning: the old text of 1 file is kept in ...
$ sremove --line --in-place '' one
sremove: TEXT is empty, so every line would be removed; to remove empty lines, write -E '^$'
[2]
$ sinsert --from '' <one
sinsert: --from needs the name of a file, and this one is empty
[2]
$ strbox help strbox-tables | slines 1; strbox help 'strbox-editing(7)' | slines 1
strbox-tables - CSV, headers, and fields by name
strbox-editing - editing files in place, previews, and whole folders
