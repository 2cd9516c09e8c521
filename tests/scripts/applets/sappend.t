$ printf 'a\r\nb' | sappend -e '\x21' | cat -v; echo; sappend '\n' a
a!^M
b!
a\n
