# A pipe that another process makes non-blocking after our start is waited for.
# needs: perl
$ unblock() { perl -MFcntl -e 'fcntl($ARGV[0] ? STDOUT : STDIN, F_SETFL, O_NONBLOCK) or die' "$1"; }
> { echo a; until [ -e ready ]; do sleep 0.01; done; echo b; sleep 0.2; echo c; } |
>   { supper <&0 >out & until [ -s out ]; do sleep 0.01; done; unblock 0; touch ready; wait; }; sjoin , <out
> { echo first; until [ -e set ]; do sleep 0.01; done; seq 400000; } |
>   { srev <&0 & until [ -e seen ]; do sleep 0.01; done; unblock 1; touch set; wait; } |
>   { read -r _; touch seen; sleep 0.3; wc -l; }
A,B,C
400000

# Memory follows the size of the record, and the limit follows the memory.
# needs: native no-race
$ srepeat 10000000 a >line; (ulimit -v 1500000; supper <line | slen; schain upper then lower then len <line)
10000000
10000000
$ for limit in '-v 1500000' '-d 300000'; do (ulimit $limit; supper --raw --max-record 9G </dev/zero; srepeat 200000000 a); done
supper: line 1: the record is too long: more than ... bytes, which is all that the memory of this process allows
srepeat: string 1: the result would be over the size limit: more than ... bytes, which is all that the memory of this process allows
supper: line 1: the record is too long: more than ... bytes, which is all that the memory of this process allows
srepeat: string 1: the result would be over the size limit: more than ... bytes, which is all that the memory of this process allows
[2]

# A file whose size is not that of its text is read once, from start to end.
# needs: strace
$ strace -fe trace=pread64 -o calls supper </proc/kallsyms >/dev/null; smatch -c 'pread64(0' <calls
0
[1]

# Long lists, many large files and many fields meet the same limit.
# needs: all
$ yes a | head -n 9000000 >list; (ulimit -v 2000000; smatch -f list a; sinsert --from list a)
smatch: list: line ...: --patterns has more lines than the memory of this process allows
sinsert: list: line ...: --from has more lines than the memory of this process allows
[2]
$ mkdir many; for i in 1 2 3 4 5 6 7 8; do srepeat 40000000 a >many/$i; done; (ulimit -v 2000000; supper -R --in-place --threads 8 many); sleft -R 1 many | sjoin ''
> for i in 1 2 3 4 5 6 7 8; do yes "$(srepeat 99 a)" | head -c 30000000 >many/$i; done; (ulimit -v 2000000; sappend -R --diff --threads 8 --in-lines 1 b many | smatch -c b); rm -r many
AAAAAAAA
8
$ srepeat 20000000 , >row; ulimit -v 2000000; suniq --csv --in-field 2- <row; scolumn --csv <row; sformat --csv '%[19000000]s' <row
suniq: line 1: the record has more than ... fields, which is all that the memory of this process allows
scolumn: line 1: the record has more than ... fields, ...
sformat: the record has more than ... fields, ...
[2]

# A list is done or refused in one line, in little memory.
$ seq 500000 | sformat 'a%d.*b' >gaps; head -n 100000 gaps >fewer; seq 1000 | sappend "$(srepeat 50 ssssssssx)" >globs; srepeat 1000000 '(a|b+)' >huge; srepeat 9000000 '[' >open
> ulimit -v 2000000; smatch -E -f gaps a; smatch -E -f fewer 'a17 b'; smatch -gi -f globs "7$(srepeat 50 ßßßßX)" | slen; smatch -E -f huge a; smatch -g -f open a
smatch: the regexes are too many or too large: ...
a17 b
251
smatch: huge: line 1: the regex is too large: ...
smatch: open: line 1: too many brackets are never closed; ...
[2]
