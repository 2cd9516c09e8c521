$ scount aa aaaaa; scount -i ss Maße; scount --word a 'a ab a'; scount -E '\d+' '1 22 x'; scount --total x a; seq 999999 | scount --total 7; scount --total --in-field 2 a 'a aa' 'aaa a'
2
1
2
2
0
600000
3
$ scount ''
scount: TEXT is empty; ...
[2]
