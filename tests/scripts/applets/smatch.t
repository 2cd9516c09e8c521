$ smatch -xi STRASSE straße straßen; smatch -xE 'a|b' a ab; smatch -ig 'STRA?E*' Straßenbahn; smatch --word кот коты 'кот!'
straße
a
Straßenbahn
кот!
$ seq 30 | smatch -c -m 5 1; seq 30 | smatch -vm2 1; smatch -oi ss 'Maße SS'; smatch -E --group k '(?P<k>\w)=' 'a=1 b=2'
5
2
3
ß
SS
a
b
$ smatch -c x a; echo "$?"; smatch --bool x a; echo "$?"; yes | smatch -m0 y
0
1
false
0
[1]
# It ends at the first match, though the pipe stays open.
$ mkfifo pipe; exec 3<>pipe; { seq 400000; echo found; } >&3 & smatch -qE 'f.u\w+' <pipe
$ smatch --group 1 a a; smatch -q --files a gone
smatch: --group 1: the pattern has no such group; ...
smatch: cannot read gone: no such file or directory
[2]
$ smatch --in-field 1,3 x 'x a b' 'a x b' 'a b x'; smatch -v --in-field -1 --field-sep : x a:x x:a
x a b
a b x
x:a
