$ seq 9 | slines 7,2-3,2 | sjoin ' '; seq 9 | slines -3- | sjoin ' '; seq 9 | slines 2--2 | sjoin ' '; seq 3 | slines -v -1 | sjoin ' '; seq 3 | slines -9-,7 | sjoin ' '
2 3 7
7 8 9
2 3 4 5 6 7 8
1 2
1 2 3
$ seq 9 | slines --since 3 --until 5 | sjoin ' '; seq 9 | slines -v --since 3 --until 8 | sjoin ' '; seq 9 | slines --if '[2-5]' --unless 4 | sjoin ' '
3 4 5
1 2 9
2 3 5
$ yes | slines 2; seq inf | slines --until 2; yes | slines -v 2-; yes | schain upper then lines 1
y
1
2
y
Y
$ seq 5 >f; { slines 2; cat; } <f | sjoin ' '; { slines --until 3 >/dev/null; cat; } <f | sjoin ' '
2 3 4 5
4 5
$ seq 6 9 >g; slines --files 2 f g; slines --files -1 f g; slines 2 a b c
2
7
5
9
b
$ slines --in-place 2-3 f g; cat f g | sjoin ' '; slines --in-place -v 1- f; wc -c <f
2 3 7 8
slines: warning: f: nothing of its text is left after the edit; ...
slines: warning: the old text of 1 file is kept in ...
0
$ printf 'a\r\nb\nc' | slines 1,3 | cat -A; echo; printf 'a\r\nb\r\n' | iconv -t utf-16 >u; slines --in-place 2 u; iconv -f utf-16 u | cat -A
a^M$
c
b^M$
$ printf 'a\n"b\nc"\nd\n' >t; { slines --csv 2; echo then; cat; } <t; slines --csv --header -1 <t
"b
c"
then
d
a
d
$ slines 0 a; slines name a; slines </dev/null
slines: "0" is not a line list; lines start at 1, and a list is like 3,1 or 2-4 or 3- or -1
slines: "name" is not a line list; lines start at 1, and a list is like 3,1 or 2-4 or 3- or -1
slines: LIST is missing; usage: slines [FLAGS] LIST [STRING...]
[2]
