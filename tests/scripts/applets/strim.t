$ strim -c '\t\u{2026}' $'\t…a…b…'; strim --literal -c '\t' 't\a\t'; strim -c a-c 'a-bc'; strim -ic X xXaX
a…b
a
b
a
$ strim -ls '  a   b  ' | sappend '|'; strim -sc _ __a__b_; strim -n ' ' x ''
a b  |
a b
x
$ strim --prefix ab --suffix ba aba; strim -i --suffix SS Fuß; strim -i --prefix s ßa; strim -E --prefix '0+' --suffix '\s*#.*' '007 # x'
a
Fu
ßa
7
$ strim -c x --prefix y z
strim: --prefix and --chars cannot go together; leave one out
[2]
