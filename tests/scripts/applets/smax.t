$ seq 300000 | smax; printf 'z\r\nЯ\r\n' | smax
99999
Я
$ printf 'a\n\351\n' | smax --strict
smax: line 2: bytes that are not UTF-8; ...
[2]
