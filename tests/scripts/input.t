# Byte order marks
$ for code in utf-8 utf-16le utf-16be utf-32le utf-32be; do printf '\uFEFFé😀\r\n' | iconv -t $code | sescape c; done | uniq -c | strim
5 é😀
$ printf '\uFEFFa\n\uFEFFb' >f; slen --files f f | sjoin ,; slen --raw <f | sjoin ,; printf '\uFEFFé' | slen --encoding latin1
1,2,1,2
2,2
1
$ { printf '\377'; sleep 0.1; printf '\376a'; sleep 0.1; printf '\0'; } | supper; echo
A
$ printf '\377\376a\0\n\0b' | supper
A
supper: line 2: the input ends inside a character of UTF-16; ...
[2]

# Other encodings, and bytes that are not UTF-8
$ for code in cp1251 gbk cp932 cp949 utf-16le utf-16; do echo да | iconv -t $code | supper --encoding $code; done | uniq -c | strim
6 ДА
$ printf 'a\n\351\n\352\n' >f; supper --files f f >out; cat -v out | sjoin ' '; supper --no-warn <f >out; supper --raw <f >out
supper: warning: f: line 2: bytes that are not UTF-8; name the encoding with --encoding, or take the bytes as they are with --raw
A M-i M-j A M-i M-j
$ { seq 700000; printf '\351\n'; seq 9; } >f; slen --strict <f | wc -l
slen: line 700001: bytes that are not UTF-8; ...
700000
$ echo 'no mark at all' | iconv -t utf-16le >f; slen <f >out; slen -z <f >out
slen: warning: line 1: this looks like UTF-16 without a byte order mark; use --encoding ...--raw

# Line ends
$ printf 'a\r\nb\rc\n' >f; for flags in '' --cr --raw '--eol crlf' '--cr --eol keep' '--eol nul -N'; do sprepend $flags . <f | sescape --whole --raw c; done
.a\r\n.b\rc\n
.a\r\n.b\r.c\n
.a\r\n.b\rc\n
.a\r\n.b\rc\r\n
.a\r\n.b\r.c\n
.a\x00.b\rc
$ printf 'a,b\r\nc,d' | ssplit --eol keep , | sescape --whole --raw c; printf 'a\r\nb\r\n' | sjoin --eol keep , | sescape --raw c
a\r\nb\r\nc\r\nd
a,b\r
$ printf 'a\rb' | slen; printf 'a\r' | slen
slen: warning: the input has CR but no LF, and so is one line; use --cr if CR ends its lines
3
2
$ printf a >f; printf 'b\r\nc' | supper --files f - f | sescape --whole --raw c
A\nB\r\nC\r\nA
$ printf 'a\r\nb\r\n' >f; slen --whole <f; slen --whole --raw <f; slen --whole --files f f; sappend --whole ! <f | cat -v
4
6
10
a^M
b!^M

# Files
$ mkdir folder; echo a >f; supper --files folder f; echo "$?"; echo b | supper --files; echo b | supper --files --
supper: cannot read folder: is a directory
A
2
B
$ seq 400000 >f; { read -r _; sleft 9; } <f | cmp - <(seq 2 400000); { sleft 0 >/dev/null; wc -c; } <f
0

# An input that is also the output is not read.
$ seq 3 >f; echo g >g; sappend --files x f g >>f; supper <f >>f; sjoin , <f; supper </dev/null >/dev/null
sappend: cannot read f: it is also the standard output; ...
supper: cannot read the input: it is also the standard output; ...
1,2,3,gx

# After an early stop, the next reader starts just after the last record used.
$ seq 900000 >f; for call in 'smatch -m 2 7' 'smatch -qx 800000' 'scompare -q --eq 700001' 'schain split 0 then match -qx 777777' \
>   'schain join --every 3 , then match -q ,600002,' 'schain match 99999 then match -m 2 9' 'smatch -m 0 1'; do { $call >/dev/null; head -n 1; } <f; done | sjoin ' '
18 800001 700002 777778 600004 200000 1
$ printf '\uFEFFa\r\nb\r\nc' >f; { smatch -m 1 a; smatch -m 1 b; smatch -m 1 c; wc -c; } <f; printf 'a\0b\0' >f; { smatch -zq a; wc -c; } <f
a
b
c
0
2

# The record limit
$ printf 'abc\r\nabcd\n' | supper --max-record 3 >out; cat -v out; supper --max-record 3 abcd; supper --max-record 2 ŉ
supper: line 2: the record is too long: more than 3 bytes; --max-record raises the limit
ABC^M
supper: string 1: the record is too long: ...
supper: string 1: the result would be over the size limit: ...
[2]

# A line from a live pipe comes out at once, also after a large input.
$ coproc schain trim then upper; echo ' a' >&"${COPROC[1]}"; read -rt 60 line <&"${COPROC[0]}"; echo "$line"
A
$ coproc supper --cr; printf 'a\r' >&"${COPROC[1]}"; read -rt 60 -d $'\r' line <&"${COPROC[0]}"; echo "$line"
A
$ coproc smatch -E '^\D'; { seq 500000; echo end; } >&"${COPROC[1]}"; read -rt 60 line <&"${COPROC[0]}"; echo "$line"
end

# A result far over the limit is refused before it is built, and one at the limit is not.
$ srepeat 500000 é >f; sescape --max-record 1999999 hex <f | wc -c; sescape --max-record 2000000 hex <f | wc -c; srepeat --max-record 99T 9999999999999 a
sescape: line 1: the result would be over the size limit: ...
0
2000001
srepeat: string 1: the result would be over the size limit: ...
[2]
