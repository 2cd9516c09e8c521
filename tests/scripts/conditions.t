$ seq 5 | sappend --in-lines 2,-1 x | sjoin ' '; seq 5 | sappend --in-lines 2- --unless 3 --if '[1-4]' x | sjoin ' '
1 2x 3 4 5x
1 2x 3 4x 5
$ printf 'a\nB\nb\nE\nc\nBE\nd\nE\ne\n' | sappend --since B --until E + | sjoin ' '
a B+ b+ E+ c BE+ d+ E+ e
$ seq 4 | sappend --since 3 + | sjoin ' '; seq 4 | sappend --until 2 + | sjoin ' '
1 2 3+ 4+
1+ 2+ 3 4
$ printf ' a \r\n b \n c ' | strim --unless b | cat -A; echo
a^M$
 b $
c
$ printf 'a,b\r\nc,d\r\n' | ssplit --if c , | cat -A
a,b^M$
c^M$
d^M$
$ printf 'a\0b\nc\0' | supper -z --in-lines 2 | cat -A; echo; printf 'a\rb\rc' | supper --cr --in-lines -2 | cat -A; echo
a^@B$
C^@
a^MB^Mc
$ printf 'a\nb\n' | supper --if b --eol crlf | cat -A; printf 'a\nb\n' | supper --if a -N; echo '|'
a^M$
B^M$
A
b|
$ supper --in-lines -1 a b c; sformat --if 2 '<%s>' 1 2
a
b
C
1
<2>
$ printf 'a b\nc d\n' | supper --if c --in-field 2; printf 'a\nlong one\nbcd\n' | spad --unless one -c . auto
a b
c D
a..
long one
bcd
$ printf 'a\nb\n' | schain --if a upper then append !; printf 'a\nb\n' | schain upper --if a then append --in-lines -1 !
A!
b
A
b!
$ seq 3 >f; seq 4 5 >g; sappend --files --in-lines 1,-1 x f g | sjoin ' '; sappend --files --since 3 x f g | sjoin ' '
1x 2 3x 4x 5x
1 2 3x 4 5
$ sappend --in-place --in-lines -1 x f g; cat f g | sjoin ' '
1 2 3x 4 5x
$ supper --if '(' a; supper --in-lines 0 a
supper: --if: bad regex: missing closing ): `(`
supper: --in-lines: "0" is not a line list; lines start at 1, and a list is like 3,1 or 2-4 or 3- or -1
[2]
$ seq 3 | schain --if 1 upper then join ,; seq 3 | slen --if 2; seq 3 | smatch --bool --if 2 2
schain: step 2 (sjoin): --if before the first step cannot confine steps that select, join, count or hold records; put it on one step
1
1
3
1
true
3
$ printf 'a\nb\n' | supper --whole --if b; printf 'ab\nab\nc\n' | sremove --line --in-lines 2- a
A
B
ab
c
$ seq 200000 | sappend --in-lines -150000 x | smatch x
50001x
