$ sformat '[%6.3s][%-7.2q][%#x][%#o][% d][%.3d][%#U]' 東京都 abc 255 8 5 -7 0x1F600
[    東]["ab"   ][0xff][010][ 5][-007][U+1F600 '😀']
$ sformat -u bytes '%4s|' é; sformat --literal '\n%s' a; sformat '\x25s%s' a; sformat %x -255 18446744073709551616
  é|
\na
%sa
-ff
10000000000000000
$ sformat -w '%2$s=%1$s' ' 1  a extra' '2 b'; echo unread | sformat 'no verb\n'; sformat %s --
a=1
b=2
no verb
$ sformat '%s=%s' a 1 b
a=1
sformat: too few values: SPEC takes 2 at a time, and 3 VALUEs leave only 1 for the last round
[2]
$ sformat %c 55296; sformat %t yes; sformat %f 1,5; sformat 100%; sformat text x
sformat: string 1: %c: "55296" is not the code point of a character
sformat: string 1: %t: "yes" is not true, false, 1 or 0
sformat: string 1: %f: "1,5" is not a number: it has a comma; ...
sformat: % ends without a verb; write %% for a percent sign
sformat: SPEC has no verb, so it takes no VALUE; ...
[2]
# The newline that ends a SPEC is its own, whatever the line ends are.
$ { printf 'a\r\n' | sformat --eol keep '%s\r\n'; sformat -N '%s\n' b c; sformat -z '%s\n' d; } | sescape --whole --raw c
a\r\nb\nc\nd\n\x00
# Too few values.
$ sformat '%d %d' 1; sformat '%d %d %d' 1 2; echo a | sformat -d , '%s %s'; echo | sformat -w %s
sformat: too few values: %d takes value 2, but there is only 1
sformat: too few values: %d takes value 3, but there are only 2
sformat: line 1: too few values: %s takes value 2, but there is only 1
sformat: line 1: too few values: %s takes value 1, but there are none
[2]
# What stands after the index belongs before it.
$ for spec in '%[1]5d' 'x %[1]-8.2f y' '%+5[1].2f' '%[1]0d'; do sformat "$spec" 1; done
sformat: %[1]5d: flags, width and precision come before [1]; write %5[1]d
sformat: %[1]-8.2f: flags, width and precision come before [1]; write %-8.2[1]f
sformat: %+5[1].2f: flags, width and precision come before [1]; write %+5.2[1]f
sformat: %[1]0d: flags, width and precision come before [1]; write %0[1]d
[2]
$ printf 'name n\nada 7\n' | sformat -w '%03[n]d %[Name]s'
007 ada
$ sformat "%'d|%'.2f|%'012d|%'g|%'x|%'d" 1234567 -9876.5 -1234567 123456 65536 1e21; sformat '%i %+lu %lld %hx %zu %.1F %F' -1 2 3 255 5 1.25 -inf
1,234,567|-9,876.50|-001,234,567|123,456|10000|1,000,000,000,000,000,000,000
-1 2 3 ff 5 1.2 -INF
$ sformat '%*d|%0*d|%.*f|%.*f|%*.*s|' 4 1 -4 2 1 2.55 -1 3 4 2 abc; sformat '%[2]*[1]d|%1$*2$d' 7 3; printf 'w,n\n4,7\n' | sformat --csv '%[w]*[n]d'
   1|2   |2.5|3.000000|  ab|
  7|  7
   7
$ sformat %u -1; sformat '%*d' x 1; sformat '%*d' 1; sformat '%*0$d' 1; sformat '%*d' 1e30 1
sformat: string 1: %u: "-1" is negative; use %d
sformat: %*d: the width: "x" is not a number
sformat: too few values: %*d takes value 2, but there is only 1
sformat: %*0$d names no value; values count from 1
sformat: %*d: the result would be over the size limit: more than 268435456 bytes; --max-record raises the limit
[2]

# A regex or --field-sep as the separator
$ sformat -E -d ' *[,;] *' '%[3]s%[1]s' 'a , b;c'; echo a:b | sformat --field-sep : '%[2]s'; printf 'k:v\na:b\n' >pairs; sformat --field-sep : '%[v]s' <pairs; sformat --header --field-sep : %s <pairs
ca
b
b
a:b
$ sformat -E %s a; sformat --field-sep , -w %s a; sformat --csv -E -d , %s a
sformat: --regex needs --delimiter
sformat: --field-sep needs --in-field here; to split a record into values, give just one of it, -d and -w
sformat: --csv finds the cells itself, and cannot go with --whitespace or --regex
[2]

# A range is that stretch of the record, with its separators.
$ printf 'a:b::d:e\nf:g\nh\n' | sformat -d : '%[2-]s|%[2-4]s|%-5[1-2]s|'
b::d:e|b::d|a:b  |
g|g|f:g  |
sformat: line 3: too few values: %[2-]s takes value 2, but there is only 1
[2]
$ echo '  a   b  c ' | sformat -w '[%[2-]s] [%[1-2]s]'; echo 'a1b22c' | sformat -E -d '\d+' '%[2-]s'
[b  c] [a   b]
b22c
$ printf 'x,y,z\n1,"b,c",d\n' | sformat --csv '%[2-]s'
y,z
"b,c",d
$ sformat '%[2-]s' a b c
sformat: %[2-]s takes a range of fields, and VALUEs are none; add --csv, -d SEP or -w
[2]
$ sformat '%[1,2]s' a b
sformat: the name "1,2" needs fields; add --csv, -d SEP or -w
[2]
$ echo a:b | sformat -d : '%[1,2]s'
sformat: no header has the field "1,2"; the names in row 1 are "a", "b"
[2]
$ echo a:b | sformat -d : '%[3-2]s'
sformat: no header has the field "3-2"; the names in row 1 are "a", "b"
[2]
$ sformat 'caf\u00e9 %s' x
sformat: warning: \u00e9 in SPEC is no escape, and stays as typed; write \u{e9}
caf\u00e9 x

# A SPEC that ends in NUL gets no line end, unless the call asks for one.
$ { sformat '%s\0' 'a b' c; echo d | schain trim then format '%s\0'; sformat 'e\0'; sformat --eol lf '%s\0' f; sformat -z '%s\0' g; } | cat -v
a b^@c^@d^@e^@f^@
g^@^@(no newline)

# Where it differs from printf
$ sformat '%g %x %05s %q' 0.1234567891 -1 a '$(b)'
0.1234567891 -1 0000a "$(b)"
