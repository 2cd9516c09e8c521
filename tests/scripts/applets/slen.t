$ printf 'a\342\202\r\n\n' | slen --no-warn; slen -u columns $'\e[1m👩‍👩‍👧\e[0m\t'; slen --raw -u columns $'\e[1m'
3
0
2
3
$ printf 'ab\tc\n東\t\t\n' | slen -u columns --tabs 4; slen --tabs 4 a
5
8
slen: --tabs counts in columns, not in chars; use -u columns
[2]
