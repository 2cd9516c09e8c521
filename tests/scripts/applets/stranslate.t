$ stranslate а-в a-c баобаб; stranslate abc x aabbcd; stranslate aba xyz ab; stranslate 'a\-z' 123 a-bz; stranslate '\xC3\xA9' '\u{1F419}' é; stranslate --literal '\n' 12 'n\'
baоbab
xxxxxd
zy
12b3
🐙
21
$ stranslate -c '[:alpha:]' _ 'é 1ßकि'; stranslate '[:digit:]x' 'a-jX?' 19x٣; stranslate -cs '[:alpha:]' 'aa  ..'; stranslate -d - -s a a-a-b
é__ßकि
bjX?
aa .
ab
# Line ends, escape sequences and bytes that are not UTF-8 stay.
$ printf '\033[31mm3\033[0m\r\n\351 \n' >f; stranslate --no-warn -c m _ <f | cat -v; stranslate --no-warn m3 xy <f | cat -v; printf 'a\nb\n' | stranslate --whole '\n' ,
^[[31mm_^[[0m^M
__
^[[31mxy^[[0m^M
M-i 
a,b
$ stranslate z-a x; stranslate '[:alfa:]' x; stranslate a ''; stranslate '[:lower:]' '[:upper:]'; stranslate -dc a; echo a | stranslate '\n' ,
stranslate: FROM: the range z-a runs backwards; ...
stranslate: FROM: [:alfa:] is no class; there are alnum, ...
stranslate: TO is empty; use -d ...
stranslate: TO cannot have a class; use supper or slower ...
stranslate: unknown flag -dc; ... write -cd SET
stranslate: warning: FROM needs a line end, ...
a
