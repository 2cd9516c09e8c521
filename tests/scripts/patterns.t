# Patterns from files
$ printf '\357\273\277ab\r\n\r\nabc\r\n' >p; printf 'STRASSE\nc d' | iconv -t utf-16 >q; smatch -o -f p -f q 'xabcab c d'; smatch -if q Straße; smatch -wof p 'abc abd ab'; smatch -xf p ab abcd; smatch --ends -f p cab abx
abc
ab
c d
Straße
abc
ab
ab
cab
$ sremove -f p xabcx; scount -f p abab; echo b | smatch -f - a b; printf 'a\\tb\n' | smatch -ecf - $'a\tb'; printf 'ab\0c\0' | smatch -zf p | cat -A
xx
2
b
1
ab^@(no newline)
$ : >none; smatch -vf none a; scount -Ef none a; smatch -f none a
a
0
[1]
$ printf 'a\n(?i)ab\nC\n\\Qx(\n' >r; smatch -oEf r 'ab AB c x('; printf '*.c\n?.h\n' >g; smatch -gf g a.c a.h ab.h
a
AB
x(
a.c
a.h
$ seq 100000 >many; seq 99990 100010 | smatch -cxf many; seq 99990 100010 | smatch -cE "\b($(seq 99000 100000 | sjoin '|'))\b"; sreplace -E "($(seq 300 | sjoin '|'))" '<$1>' 250
11
11
<2><5>0

# Bad lists
$ printf 'a\n\n(\n' >bad; smatch -E -f r -f bad x; smatch -f nowhere x; smatch -f . x; echo a | smatch -f -; echo a | smatch -f - -f - x; smatch -gf many x; sremove --ansi -f p
smatch: bad: line 3: bad regex: missing closing ): `(`
smatch: cannot read nowhere: no such file or directory
smatch: cannot read .: is a directory
smatch: --patterns - reads the standard input, so nothing else can; name the files to work on, with --files or --in-place
smatch: --patterns - reads the standard input, so nothing else can; name the files to work on, with --files or --in-place
smatch: there are 100000 globs, and a list may have up to 1000; plain patterns have no such limit
sremove: --patterns and --ansi cannot go together; leave one out
[2]
$ printf '\351\n' >old; smatch -f old x; smatch --strict -f old x; smatch --encoding latin1 -cf old $'\351'; printf 'a\n^b\n' | smatch -f - x
smatch: warning: old: line 1: bytes that are not UTF-8; name the encoding with --encoding, or take the bytes as they are with --raw
smatch: old: line 1: bytes that are not UTF-8; name the encoding with --encoding, or take the bytes as they are with --raw
1
smatch: warning: --patterns matched nowhere, and looks like a regex; add -E, or put -- before the operands if it is meant as typed
[1]
$ head -c 33554433 /dev/zero | smatch -f - x
smatch: line 1: --patterns can take up to 33554432 bytes
[2]
