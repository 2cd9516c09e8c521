$ sunescape shell 'a\ b"\$c\d"'\''$e'\'; sunescape url 'a+b%2b'; sunescape html 'AT&T &amp;lt;'; sunescape json '"\ud83d\ude00"'
a b$c\d$e
a+b+
AT&T &lt;
😀
$ printf '\0\377\r\n' >f; sescape --whole --raw base64 <f | sunescape -N base64 | cmp - f
$ sunescape shell '$(touch ran)'; ls
sunescape: string 1: the shell would expand the text at "$(touch ran)"
f
$ sunescape regex 'a\.\r\nb' 'a\\nb' | cat -v
a.^M
b
a\nb
$ sunescape html '&nLt;&nGt;' | sescape hex
e289aae28392e289abe28392
$ sunescape csv a '"a""b"'; sunescape spreadsheet "'=1" "\"'-2,5\"" "''a"
a
a"b
=1
-2,5
'a
$ sunescape base64 Pz8_Pg Pz8/Pg Pz8_Pg==; printf 'Pz8_\nPg\n' | sunescape --whole base64url; sunescape form a+b%2B; sunescape html 'R&D; &ampx; &semi;'
???>
???>
???>
???>
a b+
R&D; &ampx; ;
$ sunescape c 'caf\u00e9 \U0001F419\ud83d\udc19\?' "\\'" '\ud83d'
café 🐙🐙?
'
sunescape: string 3: half a surrogate pair stands alone at "\\ud83d"
[2]
$ srepeat 60 a | sescape base64url | swrap 64 | sunescape base64url >/dev/null
sunescape: warning: line 1: this looks like wrapped base64, but each line is decoded on its own; use --whole -N to decode them as one
