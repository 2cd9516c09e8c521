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
