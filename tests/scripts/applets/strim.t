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

# --dedent
$ printf '\t  a\n   \n\t b \n' | strim --dedent | sprepend _; printf ' a\n\tb\n' | strim --dedent; strim --dedent $'  a\r\n \r\n   b' | cat -A; printf '　　a\n\n　\342\200\203b\n' | strim --dedent -n | slen
_ a
_
_b 
 a
	b
a^M$
^M$
 b$
2
2
$ printf '  a\r\n   b' >code; strim --dedent --in-place code; cat -A code
a^M$
 b(no newline)
