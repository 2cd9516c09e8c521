$ printf 'a,"Paris, France",c\n"x""y","1\n2",5" nail\n' >t; ssplit --csv -f 3,2,1 <t; ssplit --csv --json <t
c,"Paris, France",a
"5"" nail","1
2","x""y"
["a","Paris, France","c"]
["x\"y","1\n2","5\" nail"]
$ sreplace --csv nothing x <t | cmp - t; sreplace --csv --in-field 1 a 'p,q' <t; ssplit --csv -f 2,1 -o '\t' <t | cat -T
"p,q","Paris, France",c
"x""y","1
2",5" nail
Paris, France^Ia
"1
2"^I"x""y"
$ printf ' a ," b "\r\n' | strim --csv | cat -A; sformat --csv '%[2]s|%[1]s' '"a,b",c'; ssplit --csv 'a;"b;c"'
a,"b"^M$
c|a,b
a
b;c
$ printf 'sep=|\na,b|c\n' | ssplit --csv -f 2; printf 'sep=;\na;b\n' | supper --csv; printf '\n"a,b,c"\td\n' | ssplit --csv -f 2; ssplit --csv --field-sep : -f 2 a,b:c
c
sep=;
A;B

d
c
$ printf 'a,b\n"c\nd",e\nf,"g\nh\n' | ssplit --csv -f 1
a
"c
d"
ssplit: line 4: a quote opens here and is never closed
[2]
$ { echo a,b; echo 'c,"d'; yes 2>&-; } | supper --csv --max-record 1M
A,B
supper: line 2: a quote opens here and is not closed, so the record is too long: more than 1048576 bytes; --max-record raises the limit
[2]
$ printf 'a,b\n\n"c\n",d\ne\nf\n' | ssplit --csv -f 2 >out; sjoin '|' <out
ssplit: warning: line 5: the number of cells is 1, but 2 in the first row; a quote may be missing, or the separator is not ',', which --field-sep can set
b||d||
$ printf 'a,b\n' >f; printf 'c;"d\n";e,f\n' >g; ssplit --csv -f 2,1 --files f g
b,a
"d
",c
$ printf 'a,b\nc,"d\n' >f; supper --csv --in-place f; cat f
supper: cannot edit f: line 2: a quote opens here and is never closed
a,b
c,"d
$ printf 'a,"b\rc"\rd,e\r' | ssplit --csv --cr -f 2 | cat -A; printf 'a,b\nc\0d,"e\0"\0' | ssplit --csv -z -f 2 | cat -A; echo
"b^Mc"$
e$
"b$
c"^@"e^@"^@
$ printf 'a;"é\r\nb"\r\n' | iconv -t utf-16 >u; supper --csv --in-field 2 --in-place u; iconv -f utf-16 u | cat -A
a;"M-CM-^I^M$
B"^M$
$ printf 'a,"b\nc"\nd,e\n' | ssplit --csv -f 2 --eol crlf -N | cat -A; echo
"b$
c"^M$
e
$ printf 'a;" b;c "\n' | schain --csv trim then split -f 2 then upper; printf 'a,b\n' | schain replace a '"x,y"' then split --csv -f 1
"B;C"
"x,y"
$ ssplit --csv --complement -f 2 'a,b,"c,d"'; ssplit --csv -f 1 '"",b' ',b' | sappend '|'; ssplit --csv -f 1,3 '"a",b'
a,"c,d"
|
|
ssplit: warning: there is no field 3, ...
a,
$ ssplit --csv --field-sep '||' a; supper --csv --whole a; ssplit --csv -w a
ssplit: with --csv, --field-sep must be one ASCII character other than a quote or a line end, not "||"
supper: --whole makes one record of all input, so there are no rows for --csv, --header or names of fields
ssplit: --csv finds the cells itself, and cannot go with -w, --at, --lines, -E, -i, --ignore-accents, -m or -r
[2]
$ echo a,b | ssplit --csv -f 2 , >/dev/null; ssplit --csv --json -- ,
ssplit: warning: ',' is taken as text, since --csv finds the separator itself; leave it out, or name it with --field-sep
["",""]
$ printf 'a,b\nc,d\n' | sappend --csv x; printf 'a,b\n' | slen --csv; printf 'a,b\nc,d\n' | sjoin --csv +
ax,bx
cx,dx
1,1
a,b+c,d
