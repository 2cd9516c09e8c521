$ sreplace -E '(?P<n>\d+)' '${n}$$${1}0' a1; sreplace -E 'x*' - axb; sreplace -Ee , '\t' a,b | cat -T; sreplace -m0 a b a
a1$10
-a-b-
a^Ib
a
$ printf 'a\nb\r\nab' | sreplace --changed b c | cat -v
c^M
ac(no newline)
$ sreplace -i --word ﬁ x 'FI fin'; sreplace -e '\xa9' c $'é\xa9' 2>/dev/null; sreplace --raw -e '\xa9' '\xa8' é
x fin
éc
è
$ sreplace -E a '$x' a; sreplace -E 'a(?=b)' x a; srepeat 2000 a | sreplace --max-record 1M a "$(srepeat 2000 b)"
sreplace: the $ at "$x" names no group; write $1, ${1} or ${name}, or $$ for a dollar sign
sreplace: bad regex: ...RE2...
sreplace: line 1: the result would be over the size limit: ...
[2]
