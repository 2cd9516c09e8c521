$ scompare --gt 1 --le 9 --ne 2 --ne 3 1 10 2 3 9 90; scompare --bool --lt $'\U10000' $'\uFFFD'
10
9
true
$ scompare -q --eq a b; echo "$?"; scompare a
1
scompare: no comparison is given; ...
[2]
$ scompare --numeric --gt 9 10 9.0 1e2 -20; scompare --natural --lt 1.10 1.9 1.10 1.11; scompare --in-field 2 --numeric --lt 5 'a 10' 'b 4'
10
1e2
1.9
b 4
$ for text in a b; do scompare -q --in-field 2 --eq $text 'a b'; echo $?; done
1
0
