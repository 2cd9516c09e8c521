# Matches, names and numbers
$ printf 'ab\nc\n' >f; { smatch --color always --files -nH -A1 b f; smatch --color=always -o b abc; smatch --color always -Rl b .; smatch --color always -vB1 b <f; } | cat -v
^[[35mf^[[0m:^[[32m1^[[0m:a^[[1;31mb^[[0m
^[[35mf^[[0m-^[[32m2^[[0m-c
^[[1;31mb^[[0m
^[[35mf^[[0m
a^[[1;31mb^[[0m
c
$ { smatch --color always --csv --in-field 2 -x a 'a,"a"'; schain --color always match a then match b ab; schain --color always match a then upper ab; } | cat -v
a,"^[[1;31ma^[[0m"
a^[[1;31mb^[[0m
AB

# The colour of the input goes on after a match, and no sequence is split
$ printf '\033[1m\033[32mabc\033[0m b\n' | smatch --color always b | cat -v; printf 'a\033[31m1b\n' | smatch --color always -E '1|a.*b' | cat -v; printf '\033[31m1\n' | smatch --color always 1 | cat -v
^[[1m^[[32ma^[[1;31mb^[[0m^[[1m^[[32mc^[[0m ^[[1;31mb^[[0m
^[[1;31ma^[[0m^[[31m^[[1;31m1b^[[0m^[[31m
^[[31m^[[1;31m1^[[0m^[[31m

# When
# needs: script
$ sreplace --color always --diff c d f | smatch -c $'\033'; smatch b abc; for setting in TERM=xterm TERM=dumb NO_COLOR=1; do script -qec "env -u NO_COLOR TERM=xterm $setting smatch b abc" /dev/null | cat -v; done
5
abc
a^[[1;31mb^[[0mc^M
abc^M
abc^M
$ script -qec 'env -u NO_COLOR TERM=xterm sreplace --color never --diff c d f' /dev/null | smatch -c $'\033'
0
[1]
