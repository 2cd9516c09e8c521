$ sescape shell '' a=b '~'; sescape make-recipe '$a' @b; sescape html "'\""; sescape --no-warn c $'\x01a\x01z\xff'; sescape json $'\x01é/'
''
a=b
'~'
'$$a'
'@b'
&#39;&quot;
\001a\x01z\xff
"\u0001é/"
$ printf 'a\0b\n' | sescape shell; sescape make-recipe $'a\nb'; sescape --no-warn json $'\xff'
sescape: line 1: a shell word cannot hold NUL; ...
sescape: string 1: a line of a make recipe cannot hold a newline; ...
sescape: string 1: JSON cannot hold bytes that are not UTF-8; ...
[2]
# A regex is one line.
$ sescape regex $'a.\r\nb' 'a\nb'
a\.\r\nb
a\\nb
$ sescape csv a 'a;b' 'a"b' $'a\nb'; sescape spreadsheet -- =1 -2,5 "'a" b
a
"a;b"
"a""b"
"a
b"
'=1
"-2,5"
''a
b
$ sescape base64url '???>'; sescape form 'a b+c'
Pz8_Pg
a+b%2Bc

# The exact bytes of one input are escaped as they are read
$ seq 99999 >bytes; sescape --whole --raw base64 <bytes | cmp - <(base64 -w0 bytes; echo); sescape --whole --raw -N --files base64 bytes bytes | base64 -d | cmp - <(cat bytes bytes); printf abc | sescape --whole --raw hex; sescape --whole --raw base64 </dev/null | wc -c
616263
1
$ sescape --whole --raw --max-record 1K base64 <bytes
sescape: line 1: the record is too long: more than 1024 bytes; --max-record raises the limit
[2]
