# A file keeps its encoding, its mark and its line ends, also under an applet that does not edit.
$ for code in utf-8 utf-16be utf-32le; do
>   printf '\uFEFF é\r\n b\n c' | iconv -t $code >f; strim --in-place f; printf '\uFEFFé\r\nb\nc' | iconv -t $code | cmp - f
> done
$ printf 'caf\351\n' >f; supper --in-place --encoding latin1 f; cat -v f; sappend --in-place --eol crlf '' f; cat -v f
CAFM-I
sappend: warning: f: line 1: bytes that are not UTF-8; ...
CAFM-I^M
$ printf 'a\nb\n' >f; printf 'c\nd\n' >g; sjoin --in-place , f g; cat f g; rm g
a,b
c,d

# A shorter text that starts like the old one is a change too.
$ printf 'a\n\n' >f; strim --in-place -n f; wc -c <f
2

# Links, mode, and an unchanged file
$ echo a >f; chmod 2750 f; mkdir d; ln -s ../f d/link; ln f hard; supper --in-place d/link; cat f hard; stat -c %a f; readlink d/link; rm -r d hard
supper: warning: d/link has other hard links, and those keep the old text; ...
A
a
2750
../f
$ touch -d 2001-01-01 f .; supper --in-place f; date -r f +%Y; date -r . +%Y
2001
2001

# A file is edited once, whatever its names. Hard links are two files from then on.
$ echo a >f; ln -s f link; ln -s . here; sappend --in-place ! f f link ./f here/f "$PWD/f"; cat f
> ln f hard; sappend --no-warn --in-place '?' f hard link here/hard; cat f hard; rm link here hard
a!
a!?
a!?

# A binary file is refused only if it would change, and gets no warning about its bytes.
$ printf 'PK\0\377old' >zip; { printf 'old\0'; seq 200000; } >long; cp zip zip.old; echo old >f
> sreplace --in-place absent x zip long; sreplace --in-place old new zip f; sremove --in-place 200000 long; cmp zip zip.old; cat f; tail -n 1 long
sreplace: cannot edit zip: it has a NUL byte, and so looks binary; use --raw ...
sremove: cannot edit long: it has a NUL byte, ...
new
200000
$ sreplace --in-place --raw old a zip; sreplace --in-place -z --no-warn a b zip; tail -c 1 zip; echo
> { seq 3000; printf '\0old'; } >long; sreplace --in-place old c long; tail -c 1 long; echo
> echo old | iconv -t utf-16le >zip; sreplace --in-place --encoding utf-16le old d zip; head -c 1 zip; echo; rm zip* long
b
c
d

# What is refused
$ mkfifo pipe; echo a >locked; chmod 444 locked; echo a >f; supper --in-place pipe locked . - gone f; echo "$?"; cat locked f; rm -f pipe locked
supper: cannot edit pipe: not a regular file, so it cannot be edited in place
supper: cannot edit locked: the file is read-only; make it writable first
supper: cannot edit .: not a regular file, ...
supper: cannot edit -: --in-place needs a file, not the standard input
supper: cannot edit gone: no such file or directory
2
a
A
$ supper --in-place; slen --in-place f; schain --in-place upper then max f; sremove --in-place --changed x f; cat f
supper: --in-place: no file is named; ...
slen: --in-place: slen measures or selects, so the file's text would be lost; ...
schain: --in-place: smax measures or selects, ...
sremove: --in-place: --changed measures or selects, ...
A
$ echo a >f; sreplace --in-place --encoding latin1 a ж f; printf 'a\207\220\n' >g; supper --in-place --encoding cp932 g; cat -v f g; rm g
sreplace: cannot edit f: ...latin1 cannot hold "ж"; ...
supper: cannot edit g: line 1: cp932 cannot give back the bytes 87 90 as they are; ...
a
aM-^GM-^P

# A bad record late in the file, and a write that fails half-way
$ { seq 500000; echo x; } >f; cp f old; sformat --in-place %09d f; cmp f old; ls -A
sformat: cannot edit f: line 500001: %09d: "x" is not a number
f
old
$ (ulimit -f 2000; sappend --in-place ! f); cmp f old; ls -A
sappend: cannot edit f: ...file too large
f
old

# A signal that comes while the new text is being written
$ seq 3000000 >f; cp f old; set -m
> for signal in TERM INT QUIT ABRT KILL; do
>   sreplace --in-place --threads 1 -E '(.)(.*)' '$2$1' f &
>   until compgen -G '.strbox-*' >/dev/null; do sleep 0.01; done
>   kill -$signal $!; wait $!; echo "$? $(ls -A | wc -l)"; cmp f old
> done 2>/dev/null; rm .strbox-* old
143 2
130 2
131 2
134 2
137 3

# Another program's change is not overwritten.
$ seq 1000000 >f; sreplace --in-place --threads 1 -E '(.)(.*)' '$2$1' f &
> until compgen -G '.strbox-*' >/dev/null; do :; done; echo theirs >g; mv g f; wait; cat f; ls -A
sreplace: cannot edit f: another program changed the file meanwhile, ...
theirs
f

# needs: root setpriv setfattr
$ echo a >f; chown 1234:5678 f; chmod 4755 f; setfattr -n user.note -v kept f; supper --in-place f; stat -c '%u:%g %a' f; getfattr --only-values -n user.note f
1234:5678 4755
kept(no newline)
$ chmod 755 .. .; mkdir -m 555 closed; mkdir -m 777 open; echo a | tee closed/f >open/f; chown 1234:1234 closed/f; chmod 666 open/f
> setpriv --reuid 1234 --regid 1234 --clear-groups supper --in-place closed/f open/f; cat closed/f open/f; ls -A open
supper: cannot edit closed/f: cannot write: no temporary file can be made beside it: permission denied
supper: cannot edit open/f: cannot write: its owner and group cannot be kept: operation not permitted
a
a
f
