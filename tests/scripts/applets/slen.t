$ printf 'a\342\202\r\n\n' | slen --no-warn; slen -u columns $'\e[1m👩‍👩‍👧\e[0m\t'; slen --raw -u columns $'\e[1m'
3
0
2
3
