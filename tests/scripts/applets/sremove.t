$ sremove -im1 AB abAB; sremove -E '\s' $'a\u3000b c'; sremove --ansi $'\e]0;t\aa\e[K\e[' | cat -v
AB
abc
a^[[
$ sremove --must-match --ansi plain
plain
[1]
$ printf 'a\r\nDEBUG\nb' | sremove --line -i debug | cat -A; echo; sremove --line --in-field 2 x 'x a' 'a x'
a^M$
b
x a
