$ printf 'a\r\nb' | sappend -e '\x21' | cat -v; echo; sappend '\n' a
a!^M
b!
sappend: warning: \n in TEXT stays as typed; add -e ...
a\n
