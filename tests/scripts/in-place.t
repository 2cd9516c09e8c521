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

# In a file whose line ends are all CRLF, an LF in an operand stands for CRLF.
$ try() { printf "$1" >f; "$2" --in-place --no-warn "${@:3}" f; sescape --whole --raw c <f; }; crlf='a\r\nb\r\n'
> try $crlf sreplace --whole -e 'a\nb' 'x\ny'; try $crlf sremove --whole -E 'a\n'; try $crlf sreplace --whole -E '(?m)a.*$' x; try $crlf sappend -e --if b '\nc'
> try $crlf schain prepend $'>\n' then upper; V=$'1\n2\r\n3' try '$V\r\n' stemplate; try '"a\r\nb"\r\n' sreplace --csv -e '\n' ' '; try 'a\rb\r\nc' sappend -e '\n'
x\r\ny\r\n
b\r\n
x\r\nb\r\n
a\r\nb\r\nc\r\n
>\r\nA\r\n>\r\nB\r\n
1\r\n2\r\n3\r\n
\"a b\"\r\n
a\rb\r\n\r\nc\r\n
$ try() { printf "$1" >f; "$2" --in-place --no-warn "${@:3}" f; sescape --whole --raw c <f; }; crlf='a\r\nb\r\n'
> try $crlf sreplace --whole -e '\r\n' '\n'; try $crlf sreplace --whole -Ee '\r?\n' '\n'; try 'a\r\nb\n' sappend -e '\n'; try $crlf sreplace --raw -e a '\n'; try $crlf sappend --eol keep -e '\n'
a\nb\r\n
a\nb\r\n
a\n\r\nb\n\n
\n\r\nb\r\n
a\n\r\nb\n\r\n
$ printf 'a\r\n' | iconv -t utf-16 >f; sappend --in-place -e '\nb' f; iconv -f utf-16 f | cat -v
a^M
b^M

# A file that is UTF-8 already is not converted again.
$ printf 'caf\351\n' >f; echo café >g; for _ in 1 2; do srecode --in-place --encoding cp1252 --to utf-8 f g; done; cat f g; srecode --in-place --raw --encoding cp1252 --to utf-8 g; cat g; rm g
srecode: warning: g: the file is valid UTF-8, and is read as that, not as cp1252; add --raw to convert it all the same
srecode: warning: f: the file is valid UTF-8, ...
café
café
cafÃ©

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
$ seq 3000000 >f; sreplace --in-place --threads 1 -E '(.)(.*)' '$2$1' f &
> until compgen -G '.strbox-*' >/dev/null; do :; done
> kill -STOP $!; echo theirs >g; mv g f; kill -CONT $!; wait; cat f; ls -A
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

# An ACL is kept, also in a backup that is a copy. If it cannot be, the file stays.
# needs: native setfacl strace
$ faulty() { strace -fo /dev/null -e inject="$1" "${@:2}"; }
> echo a >acl; chown 1234:5678 acl; chmod 600 acl; setfacl -m u:99:rw acl; getfacl -cn acl >rights
> faulty fsetxattr:error=ENOSPC supper --in-place acl; faulty fgetxattr:error=EIO supper --in-place acl; cat acl
> faulty linkat:error=EPERM supper --in-place --backup .bak acl; for f in acl acl.bak; do getfacl -cn $f | cmp - rights; stat -c %u:%g $f; done; cat acl acl.bak
supper: cannot edit acl: its ACL cannot be kept: no space left on device
supper: cannot edit acl: its ACL cannot be kept: input/output error
a
1234:5678
1234:5678
A
a
$ mkdir inherits; echo a >inherits/f; setfacl -dm u:99:rw inherits; strace -fo /dev/null -e inject=fremovexattr:error=EIO supper --in-place inherits/f
> supper --in-place inherits/f; getfacl -cn inherits/f | smatch -c 99
supper: cannot edit inherits/f: its ACL cannot be kept: input/output error
0
[1]

# What a file system cannot do, and need not
$ faulty() { strace -fo /dev/null -e inject="$1" sappend --in-place "$2" plain; }; echo a >plain; chmod 600 plain
> faulty fchmod:error=EPERM b; faulty fsync:error=EINVAL c; faulty fsync:error=EOPNOTSUPP d; faulty fgetxattr,flistxattr:error=EOPNOTSUPP e
> faulty fsync:error=EIO x; chmod 644 plain; faulty fchmod:error=EPERM y; faulty /^rename:error=EBUSY z; cat plain
sappend: cannot edit plain: input/output error
sappend: cannot edit plain: its mode cannot be kept: operation not permitted
sappend: cannot edit plain: it is a mount point, so no new file can take its place; edit a copy and write that back with cat copy >file, ...
abcde
