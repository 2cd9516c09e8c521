# What the walk takes, and in which order
$ mkdir -p p/.git/info p/b p/vendor; cd p; echo '*.log' >.gitignore; echo secret >.git/info/exclude
> for f in a.go b/c.md b.go .dot .git/config x.log secret vendor/v.go .strbox-1.tmp; do echo x >$f; done
> printf 'x\0' >binary; ln -s a.go link; ln -s b folder-link; mkfifo pipe; smatch -Rl x . | sjoin ' '
a.go b/c.md b.go vendor/v.go
$ cd p; for flags in --hidden --no-ignore --raw '--include *.md' '--exclude vendor --exclude b*'; do (set -f; smatch -Rl $flags x . | sjoin ' '); done
.dot a.go b/c.md b.go vendor/v.go
a.go b/c.md b.go secret vendor/v.go x.log
a.go b/c.md b.go binary vendor/v.go
b/c.md
a.go

# A named file is always taken, and none is taken twice.
$ cd p; sappend -R --in-place --verbose ! ./b// x.log . link b/c.md folder-link; cat a.go b/c.md
sappend: changed b/c.md
sappend: changed x.log
sappend: changed a.go
sappend: changed b.go
sappend: changed vendor/v.go
sappend: 1 file skipped as binary
sappend: 5 of 5 files changed
x!
x!

# The file that the standard output goes to
$ mkdir o; cd o; echo x >a; echo x >z; smatch -R x . >>z; supper -R --check . >>z; supper --diff z >>z; cat z
supper: cannot edit z: it is also the standard output; send that elsewhere
x
a:x
a
$ supper -R; supper --hidden o; supper -R --include '[' o; supper --check o; supper --diff -; supper -R gone o/a
supper: --recursive: no folder or file is named; write . for the current folder
supper: --hidden needs --recursive
supper: bad glob "[": a [ is never closed
supper: cannot edit o: not a regular file, but a folder; use -R for the files below it
supper: cannot edit -: --diff needs a file, not the standard input
supper: cannot read gone: no such file or directory
X
[2]

# The file that the standard error goes to
$ mkdir e; cd e; echo x >a; echo x >log; supper -R --in-place --verbose . 2>>log; cat log
x
supper: changed a
supper: 1 of 1 file changed

# An edit keeps out of the store of a repository, and a walk that takes nothing says why.
$ mkdir -p s/.hg s/.git/refs; cd s; echo x | tee .hg/f .git/HEAD .git/refs/r >.env; supper -R --in-place .git .hg .env .git/refs; cat .hg/f .git/HEAD .git/refs/r .env
supper: warning: .git is the store of a repository, and is skipped; to edit a file in it, name that file
supper: warning: .hg is the store of a repository, ...
x
x
X
X
$ cd s; sjoin -R , .; echo a >.git/../a; echo a >.gitignore; smatch -R --include a x .
sjoin: warning: -R found no file to take, but skipped some; add --hidden for names that start with a dot
smatch: warning: -R found no file to take, but skipped some; add --no-ignore for what Git ignores
[1]

# A file that was only found gets no warning about its bytes, unless it matters.
$ mkdir q; printf 'caf\351\n' >q/a; printf 'b\rc' >q/b; echo x >q/c; smatch -R x q; smatch -Rc x q; scount -R --total x q; sreplace -R --check x y q; slines -R --if x q
q/c:x
q/a:0
q/b:0
q/c:1
1
q/c
x
$ { smatch -R caf q; smatch -R é q; smatch -R x q/a; sreplace -R --check b y q; scount -R --total b q; } >/dev/null
smatch: warning: q/a: line 1: bytes that are not UTF-8; ...
smatch: warning: q/a: line 1: bytes that are not UTF-8; ...
smatch: warning: q/b: the input has CR but no LF, ...
smatch: warning: q/a: line 1: bytes that are not UTF-8; ...
sreplace: warning: q/b: the input has CR but no LF, ...
scount: warning: q/b: the input has CR but no LF, ...

# A name with control characters is quoted in messages, and in results on a terminal.
$ mkdir c; printf 'x\351\n' >c/$'a\e[31m'; supper -R --check --verbose c >out; cat -v out; sconvert -R --no-warn int c; supper --files $'no\nsuch'
supper: warning: "c/a\x1b[31m": line 1: bytes that are not UTF-8; ...
supper: would change "c/a\x1b[31m"
supper: 1 of 1 file would change
c/a^[[31m
sconvert: "c/a\x1b[31m": line 1: ...
supper: cannot read "no\nsuch": no such file or directory
[2]
# needs: script
$ NO_COLOR=1 script -qec 'smatch -Rl --no-warn x c; supper -R --no-warn --check c' /dev/null | strim
"c/a\x1b[31m"
"c/a\x1b[31m"

# Messages come in the order of the files, though the first takes longest.
$ mkdir order; cd order; { seq 200000; echo x; } >a; echo 1 >b; echo y >c
> for n in 1 2 8; do sformat -R --check --verbose --threads $n %03d . 2>&1; done | sort | uniq -c | ssplit -w -f 1 | sjoin ' '
> sformat -R --check --verbose --threads 8 %03d .
3 3 3 3 3
sformat: cannot edit a: line 200001: %03d: "x" is not a number
b
sformat: would change b
sformat: cannot edit c: line 1: %03d: "y" is not a number
sformat: 1 of 3 files would change
[2]

# Few file descriptors, a closed pipe, and files that may not grow
$ mkdir many; for i in $(seq 600); do echo a >many/$i; done
> (ulimit -n 64; sappend -R --in-place --threads 64 b many); cat many/* | uniq -c | strim
600 ab
$ yes ab | head -n 100000 >many/0; supper -R --diff many | head -n 1; echo "${PIPESTATUS[0]}"; smatch -R a many | head -n 1
--- many/0
141
many/0:ab
$ (ulimit -f 100; supper -R --in-place many); cat many/* | uniq -c | strim; ls -A many | wc -l; rm many/0
supper: cannot edit many/0: ...file too large
100000 ab
600 AB
601

# After a signal, each file is wholly old or wholly new, and just the new ones have a backup.
$ set -m; for signal in TERM INT HUP; do
>   rm -rf busy; mkdir busy; yes a | head -n 2000000 | split -l 5000 - busy/
>   sreplace -R --in-place --backup '~' --threads 8 -E '(.)(.*)' '$2$1$1' busy &
>   until compgen -G 'busy/*~' >/dev/null; do :; done; kill -$signal $!; wait $!
>   find busy -name '.*' -o -type f ! -size 10000c ! -size 15000c
>   diff <(find busy -size 15000c | sort) <(find busy -name '*~' | sremove '~' | sort)
> done 2>/dev/null

# needs: root setpriv
$ chmod 755 .. .; mkdir -p u/{a,b,c}; echo x | tee u/a/f u/b/f u/c/e >u/c/f; chown -R 1234:1234 u; chmod 0 u/b u/c/e
> setpriv --reuid 1234 --regid 1234 --clear-groups supper -R --in-place u; echo "$?"; cat u/*/f
supper: cannot read u/b: permission denied
supper: cannot edit u/c/e: permission denied
2
X
x
X
$ mkdir -p shut/r/{.git,sub}; cd shut/r; echo '*.log' >.gitignore; echo x | tee sub/a >sub/b.log; cd sub; chmod 700 ../..
> setpriv --reuid 1234 --regid 1234 --clear-groups smatch -Rl x . ../sub
a

# Braces may be nested deeply, but not without end
$ mkdir nested; echo x >nested/a; for depth in 1024 1025; do smatch -R --include "$(srepeat $depth {)a$(srepeat $depth })" x nested 2>&1 | sright 40; done
nested/a:x
ts braces are nested more than 1024 deep

# --verbose counts the files that look binary.
$ mkdir mixed; echo a >mixed/text; printf 'a\0' >mixed/one; printf '\0a' >mixed/two; supper -R --in-place --verbose mixed
supper: changed mixed/text
supper: 2 files skipped as binary
supper: 1 of 1 file changed
