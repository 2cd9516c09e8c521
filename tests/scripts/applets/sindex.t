$ sindex --from -2 a aaaa; sindex -r aa aaa; sindex -ri SS ßxß; sindex -u columns x 東京x; sindex --from 9 '' abc; sindex -e '\t' $'a\tb'
2
1
2
4
3
1
$ sindex -r --from 2 a ab
-1
[1]
$ sindex -E -r '[0-9]+' a12 x; sindex -E -r 'é+' aééé; sindex -E -r 'x*' éx; sindex -E --from 2 '^a|b' aaab; sindex -E -r --from 1 '^a' aa
2
-1
3
2
3
-1
[1]
