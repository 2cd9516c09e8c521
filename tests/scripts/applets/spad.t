$ spad -a center -c 東 7 ab | sappend '|'; spad -a right 2 abc; spad -u chars -c . 3 東; spad -c . 3 $'\e[1ma\e[0m' | sremove --ansi
東ab東 |
abc
東..
a..
$ printf '1 a\r\n333 b' | spad --in-field 1 -a right auto | cat -v
  1 a^M
333 b(no newline)
$ spad 9223372036854775807 a; spad -c '' 3 a; spad -1 a; seq 999 | spad --max-record 1K auto
spad: string 1: the result would be over the size limit: ...
spad: the fill "" is empty or has no width; ...
spad: WIDTH must be auto or a whole number from 0, not "-1"
spad: line ...: the input must be held whole, and is too long: ...--max-record...
[2]
$ printf 'a\tb\n' | spad --tabs 4 -a right -c . 11 | sescape c
....a\tb..
