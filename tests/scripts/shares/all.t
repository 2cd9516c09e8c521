# An edit of a file that has just been written, with a backup, in doubt, and of a folder
$ mkdir d; echo a | tee f g h d/1 >d/2; supper --in-place f; supper --in-place --backup .bak g; supper -R --in-place d
> mkdir /tmp/kept; TMPDIR=/tmp/kept sappend --in-place '\n' h 2>/dev/null; cd "$SERVER"; cat f g g.bak d/* h /tmp/kept/*/h | sjoin ' '; rm -r /tmp/kept
A A a A A a\n a

# Edits take turns, beside runs that only look at the file.
$ echo >f; for _ in 1 2 3; do for _ in 1 2; do sappend --in-place x f; sremove --in-place absent f; done & done; wait; cat "$SERVER/f"
xxxxxx

# A change by another program is noticed, even if the file keeps its size and its time.
$ echo a >f; touch -d 2001-01-01 f; rm -f /tmp/calls; strace -Dfo /tmp/calls -e inject=fsync:signal=STOP:when=1 supper --in-place f &
> until grep -qs 'stopped by SIGSTOP' /tmp/calls; do sleep 0.1; done; echo b >f; touch -d 2001-01-01 f
> while kill -CONT $! 2>/dev/null; do sleep 0.1; done; cat "$SERVER/f"; find "$SERVER" -name '.strbox*'
supper: cannot edit f: another program changed the file meanwhile, ...
b

# An undo replaces a file as an edit does.
$ export STRBOX_UNDO=always; echo a | tee f >g; supper --in-place f g; strbox undo; cat "$SERVER"/f "$SERVER"/g
strbox: undoing the edit of 2 files by supper --in-place f g
a
a
