$ seq 300000 | smax; printf 'z\r\nЯ\r\n' | smax
99999
Я
$ printf 'a\n\351\n' | smax --strict
smax: line 2: bytes that are not UTF-8; ...
[2]
$ smax --numeric 9 10 -20; smax --natural v1.10 v1.9; smax --in-field 2 --numeric 'a 10' 'b 9'
10
v1.10
a 10
