$ scompare --gt 1 --le 9 --ne 2 --ne 3 1 10 2 3 9 90; scompare --bool --lt $'\U10000' $'\uFFFD'
10
9
true
$ scompare -q --eq a b; echo "$?"; scompare a
1
scompare: no comparison is given; ...
[2]
