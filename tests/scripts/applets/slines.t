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

# Of a large file, only the end is read, unless the call needs its start. The results are those of a pipe.
$ { seq 100000; printf 'a\r\n\nb\351\nc'; } >long; same() { "$@" <long >1.out 2>1.err; cat long | "$@" >2.out 2>2.err; cmp 1.out 2.out; cmp 1.err 2.err; }
> for list in -1 -3- -5--4,-2 -3000- -99990- -200000- 2,-1 -4-100002; do same slines -- $list; same slines -v -- $list; done
> same smatch -n --in-lines -9- 9; same smatch -C1 --in-lines -9- 100000; same sjoin --in-lines -6- ,; same smax --numeric --in-lines -6-; same slines --since ^5$ -2
> same slines -z -1; same slines --cr -4-; same slines --header -2-; same schain lines -5- then match -n a; { read -r _; slines -1; wc -c; } <long
slines: warning: line 100002: bytes that are not UTF-8; ...
c0
$ cp long edited; slines --in-place --no-warn -5--4 edited; cat -v edited; { printf '\351\n'; seq 100000; } >long; slines --files -1 long long; slines --strict -1 <long
100000
a^M
100000
100000
slines: line 1: bytes that are not UTF-8; ...
[2]
# needs: native strace
$ seq 2000000 >long; strace -fo calls -e read,pread64 -P "$PWD/long" slines -10- <long | wc -l; smatch -E --group 1 '= (\d+)$' <calls | awk '{ sum += $1 } END { print sum < 50000 }'
10
1
