$ printf 'Report\n\n Name ;town;n\nada;"Lyon; FR";10\n;;\nbob;Oslo;9\n' >t; ssplit --csv -f town,name <t
town; Name 
"Lyon; FR";ada
Oslo;bob
$ supper --csv --in-field name <t
Report

 Name ;town;n
ADA;"Lyon; FR";10
;;
BOB;Oslo;9
$ smatch --csv --in-field town o <t; smatch --csv --in-field town town <t; echo $?; smatch --csv --in-field town -c -v zz <t
 Name ;town;n
ada;"Lyon; FR";10
bob;Oslo;9
 Name ;town;n
1
2
$ scompare --csv --in-field n --numeric --gt 9 <t; smin --csv --in-field n --numeric <t; smatch --csv --in-field town --bool Oslo <t
 Name ;town;n
ada;"Lyon; FR";10
bob;Oslo;9
Report

 Name ;town;n
ada;"false";10
;;
bob;true;9
$ sformat --csv '%[name]s=%03[n]d' <t; ssplit --csv --json -f n,town <t; ssplit --csv --complement -f town <t
ada=010
bob=009
{"n":"10","town":"Lyon; FR"}
{"n":"9","town":"Oslo"}
 Name ;n
ada;10
bob;9
$ ssplit --csv -f name,city <t
ssplit: no header has the field "city"; the names in row 3 are " Name ", "town", "n"
[2]
$ printf 'a,A\n1,2\n' | ssplit -f A,a ,; printf '\nk v\n1 2\n' | ssplit -w --header --json; printf 'k\na\nb\n' | sjoin --header ,
A,a
2,1
{"k":"1","v":"2"}
a,b
$ printf 'n,name\n3,cy\n' >u; ssplit --csv -f name,n --files t u
 Name ;n
ada;10
bob;9
cy;3
$ smatch --csv --in-field name --files y t u
 Name ;town;n
3,cy
$ sremove --csv --line --in-field name --in-place -E 'ada|cy' t u; cat t u
Report

 Name ;town;n
;;
bob;Oslo;9
n,name
$ { seq 99; echo k; echo v; } | ssplit --csv -f k; { seq 100; echo k; } | ssplit --csv -f k
k
v
ssplit: no header has the field "k"; the names in row 1 are "1"
[2]
$ printf 'k,v\na,1\nb,2\n' | schain --csv match --in-field v 2 then upper --in-field k then split -f v,k
v,k
2,B
$ printf 'k,v\na,1\nb,2\n' | schain --csv --header upper then format '%s=%s' then join ' '
A=1 B=2
$ ssplit --csv -f b a,b 1,2; ssplit --csv -f b </dev/null; printf 'a,b' | ssplit --csv -f b
b
2
b
$ printf 'k,v\na,1\nb,2\n' >f; ssplit --csv -f v --in-place f; cat f;  printf 'k,v\na,1\n' >f; sformat --csv --in-place '%[v]s' f; cat f
v
1
2
1

# A name in double quotes
$ printf 'id,"a, b",2,"x ""y""",n [m],\n1,2,3,4,5,6\n' >quoted; ssplit --csv -f '"a, b","2",id,"x ""y""",""' <quoted; sformat --csv '%["n [m]"]s %["A, B"]s' <quoted; ssplit --csv -f '"no, such"' <quoted
"a, b",2,id,"x ""y""",
2,3,1,4,6
5 2
ssplit: no header has the field "\"no, such\""; the names in row 1 are "id", "a, b", "2", "x \"y\"", "n [m]", ""
[2]
$ printf 'a,"a","b,c",d\n1,2,3,4,5\n' >own; ssplit -f '"a"' , <own; ssplit -f '"b,c",d' , <own
"a"
2
"b,c",d
3,4,5
