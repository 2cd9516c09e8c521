# Of two codes for a character, the usual one is read and written
$ edit() { echo "x $2" | iconv -f utf-8 -t $1 >f; sreplace --in-place --encoding $1 x $2 f; echo "$2 $2" | iconv -f utf-8 -t $1 | cmp - f && echo same; }; edit big5 香港晴包═; edit big5-hkscs 港嘅═; edit cp932 髙﨑ⅰ; edit shift_jis 〜¢; edit euc-jp №鎤; edit gb18030 ḿ😀; edit cp1258 Việt
same
same
same
same
same
same
same

# User-defined areas are private-use characters
$ printf '\360\174x|y\n' | ssplit --encoding cp932 '|' | slen
2
1
$ printf 'a\252\241\n' >f; supper --encoding gbk <f | iconv -f utf-8 -t utf-16be | od -An -tx1 | strim; supper --in-place --encoding gbk f; cat -v f
00 41 e0 00 00 0a
AM-*M-!

# The trail byte of an unassigned code is not ASCII, and a line end is no trail byte
$ printf '\205|x|y\n' | ssplit --no-warn --encoding cp932 '|' | wc -l | strim
2
$ printf '\205|\n\223\nab\n' | slen --no-warn --encoding cp932
2
1
2

# Bytes that the code page lacks are no ASCII, get their own warning, and come out as they were.
$ printf 'a\n\205|x|y\n' >f; ssplit --encoding cp932 '|' <f >out; cat -v out; supper --strict --encoding cp932 <f
ssplit: warning: line 2: bytes that cp932 lacks; ...
a
M-^E|x
y
A
supper: line 2: bytes that cp932 lacks; ...
[2]
