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
