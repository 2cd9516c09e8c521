# An edit in doubt keeps the old bytes in a private folder, under the path of the file.
$ mkdir t d; printf '\uFEFFa\r\n' | iconv -t utf-16le >d/1; cp d/1 old; echo a >d/2; echo z >d/3; TMPDIR=t sreplace -R --in-place a 'b\n' d
> cmp old t/*/d/1; cat d/2; cd t/*; find . -type f | sort; stat -c %a . d d/1
sreplace: warning: \n in NEW stays as typed; ...
sreplace: warning: the old text of 2 files is kept in /.../t/strbox-old-...
b\n
./.strbox-list
./d/1
./d/2
700
700
600

# A path that leads out of the current folder starts at the root. No copy takes the place of another.
$ rm -r t/* d; top=$PWD; mkdir -p "d$top"; cd d; echo 1 >../x; echo 2 >../y; echo 3 >".$top/y"; TMPDIR=../t sappend --in-place --threads 1 '\n' ../x "$top/y" ".$top/y" 2>/dev/null
> cat ../t/*"$top/x"; cat ../t/*"$top/y" ../t/*/'~2'"$top/y" | sort; ls ../t | wc -l; cd ..; rm -r t/* d x y
1
2
3
1

# Nothing is kept if nothing changes, or if the user has said how to go on.
$ export TMPDIR=t; echo a >f; { sreplace --in-place z '\n' f; sreplace --diff a '\n' f; sappend --in-place --backup .bak '\n' f; } >/dev/null 2>&1
> sappend --in-place --no-warn '\n' f; sappend --in-place --raw '\n' f; ls -A t; cat f
a\n\n\n

# Bad bytes, hard links and skipped files are no doubts, but --fatal-warnings counts them.
$ export TMPDIR=t; printf 'a\351\n' >f; ln f hard; mkdir .git; supper -R --in-place --fatal-warnings .git f; echo $?; ls -A t; cat -v f; rm -r hard .git
supper: warning: .git is the store of a repository, ...
supper: warning: f: line 1: bytes that are not UTF-8; ...
supper: warning: f has other hard links, ...
2
AM-i
$ supper --fatal-warnings --no-warn a; supper --raw --fatal-warnings a; supper --fatal-warnings a
supper: --fatal-warnings and --no-warn cannot go together; leave one out
supper: --fatal-warnings and --raw cannot go together; leave one out
A

# A warning is given once, but each file that it concerns is kept or left, with any number of threads.
$ export TMPDIR=t; fill() { rm -rf d t/*; mkdir d; for i in $(seq 10 69); do if ((i % 3)); then echo a,b; else echo 'a,"b,c"'; fi >d/$i; done; }
> for threads in 1 8; do
>   fill; ssplit -R --in-place --threads $threads -f 2 , d 2>&1 | wc -l; cat t/*/d/* | suniq -c
>   fill; ssplit -R --in-place --threads $threads --fatal-warnings -f 2 , d 2>/dev/null; cat d/* | suniq -c; ls t
> done | suniq
2
20	a,"b,c"
40	b
$ export TMPDIR=t; { seq 2000000; echo 'a,"b,c"'; } >d/10; cp d/10 d/11; cp d/10 old; ssplit --in-place -f 1,2 , d/10 d/11; cmp old t/*/d/10; cmp old t/*/d/11; rm -r d old t/*
ssplit: warning: d/10: line 2000001: a field starts with a quote ...
ssplit: warning: the old text of 2 files is kept in ...

# A doubt about the whole input is known only at its end.
$ export TMPDIR=t; echo 'a b' | tee f >g; schain --in-place --fatal-warnings remove '^a' then upper f g; cat f g; schain --in-place remove '^a' then upper f g; cat f t/*/f t/*/g; rm -r t/*
schain: warning: TEXT matched nowhere, and looks like a regex; ...
schain: cannot edit f: the edit is in doubt, and --fatal-warnings leaves the file as it is
schain: cannot edit g: the edit is in doubt, ...
a b
a b
schain: warning: TEXT matched nowhere, ...
schain: warning: the old text of 2 files is kept in ...
A B
a b
a b
$ export TMPDIR=t; echo 'a b' >f; echo '^a b' >g; schain --in-place --fatal-warnings --verbose remove '^a' then upper f g; cat f g; ls t
schain: changed g
schain: changed f
schain: 2 of 2 files changed
A B
 B

# -R takes up no folder of copies, unless it is named.
$ rm f* g; echo a >z; for _ in 1 2; do TMPDIR=t sappend -R --in-place '\n' . 2>/dev/null; done; cat z; smatch -Rc a .; smatch -Rc a t/* | wc -l; rm -r t/*
a\n\n
z:1
2

# If there is no room for a copy, the edit goes on and says so.
$ mkdir d; for i in $(seq 10 21); do echo a >d/$i; done; TMPDIR=none sappend -R --in-place '\n' d; cat d/* | suniq; rm -r d
sappend: warning: \n in TEXT stays as typed; ...
sappend: warning: there is no copy of the old text of d/10, d/11, ..., d/19 and 2 more (no folder can be made in none: no such file or directory); ...
a\n
$ seq 99999 >f; seq 2 >g; (ulimit -f 100; TMPDIR=t slines --in-place --unless '' f g); cat f g; find t -type f | spath base | sort; rm -r t/*
slines: warning: --unless is '', which matches everywhere; ...
slines: warning: f: nothing of its text is left after the edit; ...
slines: warning: the old text of 1 file is kept in ...; there is no copy of the old text of f (file too large); ...
.strbox-list
g
$ { seq 9999; } >f; truncate -s 257M f; TMPDIR=t slines --in-place --unless '^' --in-lines 1 f 2>&1 | tail -n 1; ls t
slines: warning: there is no copy of the old text of f (a run keeps only up to 256 MiB); ...

# A signal does not keep the place of the copies a secret.
$ echo 1 >f; seq 3000000 >g; set -m; TMPDIR=t sreplace --in-place --threads 1 -E '(.)(.*)' '$2\n$1' f g 2>e &
> until grep -qF '\n' f; do sleep 0.01; done; kill -TERM $!; wait $! 2>/dev/null; tail -n 1 e; ls -A t/*
sreplace: warning: the old text of 1 file is kept in ...
.strbox-list
f

# A copy that a signal has cut short is not kept, and is not told of.
# needs: native strace
$ rm -r t/* calls 2>/dev/null; echo a >f; TMPDIR=t strace -Dfo calls -e inject=fsync:delay_enter=2s sappend --in-place '\n' f 2>told &
> until grep -qs fsync calls; do sleep 0.01; done; kill -TERM $!; wait $! 2>/dev/null; cat f; ls -A t; smatch warning <told
a
sappend: warning: \n in TEXT stays as typed; ...
