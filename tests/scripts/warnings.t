# A pattern, separator or set that needs a line end
$ seq 2 >f; { sreplace -e '\n' , ; smatch -E '(\r?\n|x[\n]){2}'; smatch -g $'*\n*'; ssplit '\n'; ssplit --lines; strim -c '\n'
>   sformat -d '\n' %s; supper --in-match '\n'; schain --whole trim then remove -e '\n'; sremove --cr -e '\r'; } <f >/dev/null
sreplace: warning: OLD needs a line end, ... --whole ... sjoin ... --eol ...
smatch: warning: PATTERN needs a line end, ...
smatch: warning: PATTERN needs a line end, ...
ssplit: warning: SEP needs a line end, ...
ssplit: warning: --lines needs a line end, ...
strim: warning: --chars needs a line end, ...
sformat: warning: --delimiter needs a line end, ...
supper: warning: --in-match needs a line end, ...
schain: warning: TEXT needs a line end, ... between its steps, ...
sremove: warning: TEXT needs a line end, ...
$ for call in 'smatch -E \n|1' 'smatch -E 1\n?' 'smatch -E [^\n]' 'strim -c \n1' 'sremove -ze \n' 'sremove --whole -e \n' 'sremove -e \r' \
>   'sremove --raw -e \n' 'sremove --no-warn -e \n' 'sremove \n' 'sjoin \n' 'ssplit -o \n ,'; do (set -f; $call <f >/dev/null); done; ssplit '\n' a >/dev/null

# A CR that matches nowhere, and a regex that forgets it
$ printf 'a\nb\r\n' >crlf; printf 'a\rb\r\n' >lone; { sremove -e '\r'; strim -c '\r\n' <crlf; sremove --files -e '\r' crlf lone; sremove --eol lf -e '\r' <crlf; } <crlf >/dev/null
sremove: warning: TEXT matched nowhere, ... --eol lf ... --whole ...
strim: warning: --chars matched nowhere, ...
$ for regex in 'b\n' '(?m)b$' 'b\r?\n' '(?m)^b' 'b$' 'b\\n'; do sremove --whole --files -E "$regex" crlf crlf; done >/dev/null; sremove --whole -E '1\n' <f
sremove: warning: ...the lines end in CRLF, ... put \r? before them
sremove: warning: ...the lines end in CRLF, ...
2

# The escapes of other tools
$ sreplace -E , '\t' a,b; sreplace -E --literal , '\t' a,b; sreplace , '\t' a,b
sreplace: warning: \n and \t in NEW stay as typed; add -e ...
a\tb
a\tb
a\tb
$ { sjoin '\u2022' a; strim -c '\u00A0' a; sreplace -Ee a '\u0000' a; sjoin '\\u2022\u{2022}\user' a; sappend '\u2022' a; sformat '\u2022'; } >/dev/null
sjoin: warning: \u2022 in SEP is no escape, and stays as typed; write \u{2022}
strim: warning: \u00A0 in --chars ... write \u{A0}
sreplace: warning: \u0000 in NEW ... write \u{0}
sformat: warning: \u2022 in SPEC ... write \u{2022}
$ echo s/a/b/ >g; sreplace 's|1|2|g' x <f >/dev/null; sreplace --in-place s/a/b/ x f g; sreplace --in-place s/a/b/ x f g; sreplace s/lib/io/main.c x <f >/dev/null
sreplace: warning: OLD looks like a command of sed, and matched nowhere; give OLD and NEW as two operands: ...
sreplace: warning: OLD looks like a command of sed, ...

# STRINGs that were meant as something else
$ { echo | strim x -l; echo | strim -- x -l; strim x -l; schain upper strim; schain upper -- trim; schain upper x trim; } >/dev/null
strim: warning: -l is taken as text, since flags come first; ...
schain: warning: strim is taken as text, not as a step; put then before a step, ...

# Tables
$ printf '1;"a;b"\n' >t; { ssplit -f 2 ';' <t; supper --in-field 2 --field-sep ';' <t; sformat -d , %s '"a ""b"", c"'; } >/dev/null
ssplit: warning: line 1: a field starts with a quote and has no closing one; use --csv ...
supper: warning: line 1: a field starts with a quote ...
sformat: warning: string 1: a field starts with a quote ...
$ { ssplit -m 1 ';' <t; ssplit : '"a:b"'; printf '"",5" nail,"a" b,"c ""d"""\n' | ssplit ,; } >/dev/null
$ printf 'a;b;c,d\ne\n' >t; { ssplit -f 2 '\t' <t; supper --in-field 2- <t; printf 'a\tb\nc\n' | schain trim then split -f 1-2 :; } >/dev/null
ssplit: warning: no line has the separator, so each is one field; the first has ';', so try the separator ';'
supper: warning: ... so try --field-sep ';'
schain: warning: ... the first has '\t', ...
$ { ssplit -f 1 : <t; ssplit -f -1 : <t; ssplit -f 2 , <t; head -n 1 t | ssplit -f 2 :; ssplit -f 2 : <f; ssplit --at 9 -f 2 <t; } >/dev/null

# Wrapped base64
$ { seq 99 | base64 -w 64 | sunescape base64; srepeat -N 57 a | base64 | sunescape base64; seq 99 | base64 | sunescape --whole -N base64; } >/dev/null
sunescape: warning: line 1: this looks like wrapped base64, ... --whole -N ...

# The number of threads makes no difference, nor does a record after an early stop.
$ { seq 400000; echo '"a,b"'; seq 400000; echo '"c,d"'; } >t; for threads in 1 2 9; do
>   ssplit --threads $threads , <t; cat t | schain --threads $threads trim then split ,; schain --threads $threads split , then match -qx 400000 <t
>   schain --threads $threads match , then split -f 2 : <t; ssplit --threads $threads -f 2 '"' <t
> done 2>&1 >/dev/null | sort | uniq -c | strim
3 schain: warning: no line has the separator, ...
3 schain: warning: step 2 (ssplit): line 400001: a field starts with a quote ...
3 ssplit: warning: line 400001: a field starts with a quote ...

# needs: script
$ for call in 'supper f t' 'sreplace -i a b f' 'supper f x' 'supper .' 'supper -- f' 'sjoin , f t' 'strim --suffix .c f' 'supper --files g'; do
>   script -qec "$call >/dev/null" /dev/null | strim; done
supper: warning: f is taken as text, not as a file; use --files to read files, or put -- before the text
sreplace: warning: f is taken as text, ... --files ... --in-place edits files
$ for call in supper 'supper --no-warn' 'sformat a'; do script -qec "$call" /dev/null </dev/null | strim; done
supper: warning: reading from the terminal; end the input with Ctrl-D, or see --help
a

# Within a chain's scope or condition, a step can match a line end that the one before has made.
$ printf 'a\\nb\n' >escaped; for flag in --in-field=1 --if=a; do schain $flag unescape c then replace -e '\n' ' ' <escaped; done
a b
a b

# The classes of a regex are none in a set.
$ strim -c '\s' 'sales '; stranslate -d '\d' d1; stranslate '\w' _ w; stranslate _ '\s' _; strim -c '\\s' 's\a'; stranslate --literal -d '\d' d1
strim: warning: \s in --chars is no class, but a list of those characters; leave out -c to trim white space, or write -E --prefix '[\s]+' ...
ales 
stranslate: warning: \d in --delete is no class, but a backslash and a letter; write [:digit:], ...
1
stranslate: warning: \w in FROM is no class, but a backslash and a letter; write [:alnum:]_, ...
_
stranslate: warning: \s in TO is no class, but a backslash and a letter; write the characters themselves, ...
\
a
1

# Of two lists, sets, texts or groups, only the last counts. A number may well override another.
$ ssplit -f 1 -f 3 , a,b,c; schain --in-field 1 --in-field 2 trim --suffix a --suffix b 'a ab'; ssplit -m 1 -m 2 -f 3 -f 3 , a,b,c; scompare --ne a --ne b c
ssplit: warning: -f, --fields LIST is given more than once, and only the last counts; give it once, or use a call or step for each value
c
schain: warning: --in-field LIST is given more than once, ...
schain: warning: --suffix TEXT is given more than once, ...
a a
c
c

# A short flag among the STRINGs keeps a file from being read, as it does a pipe.
$ echo a,b >g; ssplit , -f 2 <g; ssplit , -- -f <g; ssplit , -x <g; ssplit , -f
ssplit: warning: -f is taken as text, since flags come first; ...
-f
2
-f
-x
-f
