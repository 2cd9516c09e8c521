$ printf 'a bb c\nccc d\n\n  e\tf   g h\n' | scolumn | sappend '|'
a    bb  c|
ccc  d|
|
e    f   g  h|
$ printf '東京,1\n\033[1mRio\033[0m,200\né,\n' | scolumn --field-sep , -r -1 -o ' | ' | cat -E | sremove --ansi
東京 |   1$
Rio  | 200$
é    |$
$ printf 'Prices\n\nitem;price\n"a|b\nc";5\n;\nd;1200\n' | scolumn --csv -r price --markdown
| item   | price |
| ------ | ----: |
| a\|b c |     5 |
| d      |  1200 |
$ printf 'a b\n' | scolumn --markdown; scolumn </dev/null; scolumn 'a b' 'ccc d'; printf 'a b\r\nccc d' | scolumn | cat -A
| a   | b   |
| --- | --- |
a    b
ccc  d
a    b$
ccc  d$
$ printf 'k,v\na,1\n' >f; printf 'k;v\nbbb;2\n' >g; scolumn --csv --header --files f g
k    v
a    1
bbb  2
$ printf 'k v\r\nlong 1\r\n' >f; scolumn --in-place f; cat -A f
k     v^M$
long  1^M$
$ seq 1000 | scolumn --max-record 1K; scolumn --markdown -o x a; scolumn -r 0 a
scolumn: line 284: the input must be held whole, and is too long: more than 1024 bytes; --max-record raises the limit
scolumn: --markdown and --output-separator cannot go together; leave one out
scolumn: --right: "0" is not a field list; fields start at 1, and a list is like 3,1 or 2-4 or 3- or -1
[2]
$ printf 'x\na b\nccc d\n' | scolumn --in-lines 2-; printf 'a b\nccc d\n' | schain upper then column then append '|'
x
a    b
ccc  d
A    B|
CCC  D|
$ printf 'a,b\0c\nc,d\0' | scolumn -z --field-sep , | cat -A; echo
a    b^@c c  d^@
$ printf 'a\tb,c\td,e\nf,g,h\n' | scolumn --field-sep , --tabs 4 -o '|' | expand -t 4
a   b|c d|e
f    |g  |h
