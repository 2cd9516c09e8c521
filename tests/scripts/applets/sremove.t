$ sremove -im1 AB abAB; sremove -E '\s' $'a\u3000b c'; sremove --ansi $'\e]0;t\aa\e[K\e[' | cat -v
AB
abc
a^[[
$ sremove --must-match --ansi plain
plain
[1]
