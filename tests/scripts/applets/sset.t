$ printf 'ab\r\n\r\n' | sset -1 '<>' | cat -v; sset -3 x ab; sset --code 0 -1 a
a<>^M
^M
ab
sset: --code: "-1" is not the code point of a character
[2]
