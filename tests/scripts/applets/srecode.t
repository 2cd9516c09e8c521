$ hex() { sescape --whole --raw hex; }; for to in utf-16 utf-16be 'utf-16be --bom' utf-32 'utf-8 --bom' latin1; do printf 'é\r\n' | srecode --eol lf --to $to | hex; done
fffee9000a00
00e9000a
feff00e9000a
fffe0000e90000000a000000
efbbbfc3a90a
e90a
# In place, a file keeps its encoding and its mark unless --to is given.
$ hex() { sescape --whole --raw hex <f; }; printf '\377\376a\0\r\0\n\0' >f; srecode --in-place --eol lf f; hex; srecode --in-place --to utf-8 f; hex
> printf '\207\220\n' >f; srecode --in-place --encoding cp932 --to utf-8 f; cat f
fffe61000a00
610a
≒
$ printf 'a\n東\n' >f; srecode --to latin1 <f; srecode --in-place --to ascii f; printf '\351\n' | srecode --no-warn --to utf-8; cat f
a
srecode: line 2: latin1 cannot hold "東"; ...
srecode: cannot edit f: line 2: ascii cannot hold "東"; ...
srecode: line 1: the byte 0xe9 is not UTF-8, ... --encoding
a
東
$ srecode --to latin1 --bom; srecode --to klingon; schain recode --to latin1 then upper; schain upper then recode --to latin1 é | cat -v
srecode: --to: latin1 has no byte order mark; ...
srecode: --to: unknown encoding "klingon"
schain: step 1 (srecode): --to: ... only in the last step, ...
M-I

# --eol converts line ends, and adds none. NUL ends each record.
$ for eol in lf crlf nul; do printf 'a\r\nb\nc' | srecode --eol $eol | sescape --whole c; done
a\nb\nc
a\r\nb\r\nc
a\000b\000c\x00
$ printf 'a\nb' >done; printf 'a\r\nb' >todo; srecode --check --eol lf done todo
todo
[1]
$ srecode --in-place --eol lf done todo; cmp done todo; supper --eol lf <done
A
B
$ { seq 300000 | srecode --eol crlf; printf end; } | srecode --eol lf | cmp - <(seq 300000; printf end)
