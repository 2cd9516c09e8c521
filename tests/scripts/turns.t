# Edits of one file take turns, also if two runs name the same files in opposite order.
$ seq 24 | sformat 'a%d.' | tee f >g; for i in $(seq 24); do
>   if ((i % 2)); then files='f g'; else files='g f'; fi; sreplace --in-place "a$i." "b$i" $files || echo failed &
> done; wait; cat f g | smatch -c b; ls -A
48
f
g
$ mkdir d; for i in $(seq 30); do echo >d/$i; done; for i in 1 2 3 4; do sappend -R --in-place --threads 4 x d & done; wait; cat d/* | suniq -c
30	xxxx

# The lock of another program neither stops an edit nor makes it wait.
# needs: flock perl
$ echo a >f; flock f timeout 60 sappend --in-place b f; flock . timeout 60 sappend --in-place c f; cat f
abc
# needs: native
$ for kind in F_RDLCK F_WRLCK; do
>   perl -MFcntl -e 'open(F, "+<f") && fcntl(F, F_SETLK, $all = pack("s x254", '$kind')) or die $!; exit(system(@ARGV) != 0)' timeout 60 sappend --in-place d f
> done; cat f
abcdd

# Nor does it hide those of other edits, be it on the files or on their folder.
$ mkdir held; for i in $(seq 200); do echo s >held/$i; done; for locked in 'held/*' held; do
>   perl -MFcntl -e 'for (glob shift) { open($held{$_}, "<", $_) && fcntl($held{$_}, F_SETLK, $all = pack("s x254", F_RDLCK)) or die $! }
>     system("for _ in 1 2 3 4; do sappend --in-place x held/* & done; wait")' "$locked"
> done; cat held/* | suniq
sxxxxxxxx

# Where locks do not work, the edit goes on.
# needs: strace
$ strace -fo calls -e inject=fcntl:error=ENOLCK -P "$PWD" sappend --in-place e f; cat f; smatch -Ec 'F_OFD_SETLK.*INJECTED' <calls
abcdde
1

# An edit that waits for long says so once, and that is no warning. A preview does not wait.
$ echo a >f; rm -f calls; strace -Dfo calls -e inject=fsync:signal=STOP:when=1 sappend --in-place b f & first=$!
> until grep -qs 'stopped by SIGSTOP' calls; do sleep 0.01; done; supper --check f; sappend --in-place --fatal-warnings c f 2>told & second=$!
> until [ -s told ]; do sleep 0.1; done; while kill -CONT $first 2>/dev/null; do sleep 0.01; done; wait $second; echo $?; cat told f; rm told
f
0
sappend: waiting for another edit of f, which may be a stopped job
abc

# The backup of another edit is no hard link to warn of.
$ echo a >f; for i in $(seq 12); do sappend --in-place --backup .$i b f & done; wait; slen <f; rm f.*
13

# While a run looks at the names, other edits may give a file a new inode, and the old one to the next file.
# Each file is still edited once, and the FILE of a flag is not edited.
$ meanwhile() { rm -f calls; strace --quiet=all -Dfo calls -P f -e inject=%%stat:signal=STOP:when=1 "${@:2}" &
>   until grep -qs 'stopped by SIGSTOP' calls; do sleep 0.01; done; eval "$1"
>   while kill -CONT $! 2>/dev/null; do sleep 0.01; done; cat f g | sjoin ' '; }
> echo a | tee f >g; meanwhile 'mv f g; echo a >f' sappend --in-place b f g
> ln -s f link; meanwhile 'cp f new; mv new f' sappend --in-place c f link
> meanwhile 'cp f new; mv new f' sinsert --in-place --from f f g
ab ab
abc ab
sinsert: warning: f is the FILE of a flag too, and so is not edited; ...
abc ab abc

# A file behind a bind mount is edited once: from two roots, within one, and if it is also named.
# needs: mounts
$ mkdir -p m/a/s 'm/b c' n; echo x | tee m/a/f >m/a/s/g; unshare -m sh -c 'mount --bind m/a "m/b c" && mount --bind m/a/s n &&
>   sappend -R --in-place 1 m/a "m/b c" && sappend -R --in-place 2 m && sappend -R --in-place 3 n m && sappend -R --in-place 4 "m/b c/f" m/a n/g'; cat m/a/f m/a/s/g
x1234
x1234
$ echo x >own; touch mounted; unshare -m sh -c 'mount --bind own mounted && sappend --in-place 1 own mounted'; cat own
x1

# On tmpfs, an edit moves a name within its folder. Other runs still find each file once.
$ mkdir busy; unshare -m bash -c 'mount -t tmpfs none busy && cd busy && for i in {1..3000}; do echo >$i; done &&
>   for i in 1 2 3 4 5 6; do sappend -R --in-place x . & sleep 0.01; done; wait; cat * | suniq -c'
3000	xxxxxx
