$ printf 'a\n\nb' >f; sjoin , <f; sjoin -n , <f; sjoin '\n--\n' a b; sjoin , '' | wc -c; sjoin -n , '' | wc -c
a,,b
a,b
a
--
b
1
0
$ seq 2000 | sjoin --max-record 10 '' | wc -c; sjoin -N , a b
6894
a,b(no newline)
$ sjoin -n --every 2 - a '' b c; sjoin --json , '["\u00e9",1.50,true,null]' '[]' '["x"]'
a-b
c
é,1.50,true,

x
$ sjoin --json , '["a"]' '["a",'
a
sjoin: string 2: "[\"a\"," is not a JSON array: ...
[2]
