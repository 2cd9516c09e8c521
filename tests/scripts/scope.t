$ printf ' a  b\tc \r\n\r\nd' | srepeat --in-field 3,1,1 2 | sescape --whole --raw c
 aa  b\tcc \r\n\r\ndd
$ slen --in-field -2- --field-sep :: a::bb::::c; sappend --in-field 2-9 --field-sep '\t' ! $'a\t\tb' | cat -T
a::bb::0::1
a^I!^Ib!
$ stitle --in-match '"[^"]*"' 'say "hello there" now'; sformat --in-match '\d+' '%03d' a1b22
say "Hello There" now
a001b022
$ sreplace --must-match --in-field 1 b x 'a b'
a b
[1]
$ sconvert --in-field 2 int 'a 01' 'b x'
a 1
sconvert: string 2: "x" is not a number
[2]
$ ssplit --in-field 1 , a; sjoin --in-match a , a; smatch --in-match a a a; supper --field-sep , a; supper --in-field 1 --in-match a
ssplit: --in-field needs one result for each record, which this call does not give
sjoin: --in-match needs one result for each record, which this call does not give
smatch: --in-match needs one result for each record, which this call does not give
supper: --field-sep needs --in-field
supper: --in-match and --in-field cannot go together; leave one out
[2]
