# At a terminal, every edit is kept in silence. In a script, only one in doubt is, unless STRBOX_UNDO says otherwise.
# needs: script
$ mkdir t; export TMPDIR=$PWD/t; echo a >f; chmod 751 f; script -qec "sreplace --in-place a 'b c' f" /dev/null; chmod 750 f; strbox undo; cat f; stat -c %a f; ls -A t
strbox: undoing the edit of 1 file by sreplace --in-place a 'b c' f
a
750
$ export TMPDIR=$PWD/t; supper --in-place f; STRBOX_UNDO=never script -qec 'slower --in-place f' /dev/null; STRBOX_UNDO=never sappend --in-place '\n' f
> STRBOX_UNDO=maybe sleft --in-place 1 f; STRBOX_UNDO=maybe sleft --check 1 f; ls -A t; strbox undo
sappend: warning: \n in TEXT stays as typed; ...
sleft: STRBOX_UNDO is "maybe"; set it to always or never, or leave it empty
f
strbox: there is no edit to undo from this folder; ...
[1]

# It goes back step by step, from this folder only, and finds files outside it and behind links.
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; mkdir -p d/e; ln -s d/e deep; echo 0 | tee f d/g >$'odd\n\xff name'; ln -s f link
> sappend --in-place 1 link deep/../g odd*; sappend --in-place --raw 2 f; (cd d; sappend --in-place 3 ../f; strbox undo --diff | slines 3-; strbox undo)
> for _ in 1 2; do (cd -P deep/../..; strbox undo); cat f d/g odd* | sjoin ' '; done; readlink link; ls -A t; rm -r d deep link odd*
strbox: would undo the edit of 1 file by sappend --in-place 3 ../f
@@ -1 +1 @@
-0123
+012
strbox: undoing the edit of 1 file by sappend --in-place 3 ../f
strbox: undoing the edit of 1 file by sappend --in-place --raw 2 f
01 01 01
strbox: undoing the edit of 3 files by "sappend --in-place 1 link deep/../g 'odd\n\xff name'"
0 0 0
f

# Later work is never overwritten, even at the same size and time. The next undo goes on, or tries again if it can.
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; echo a | tee f g h i >j; supper --in-place j; sreplace --in-place a b f g h i
> cp -p f stamp; echo c >f; touch -r stamp f; rm g; echo a >h; strbox undo; echo $?; cat f h i j | sjoin ' '
> strbox undo; echo b >f; strbox undo; cat f j t/*/g; rm -r t/* h i j stamp
strbox: undoing the edit of 4 files by sreplace --in-place a b f g h i
strbox: cannot put back f: it has changed since that edit; its copy stays in /.../t/strbox-old-.../f
strbox: cannot put back g: it is gone, or is no regular file any more; its copy stays in /.../g
2
c a a A
strbox: undoing the edit of 1 file by supper --in-place j
strbox: undoing the edit of 2 files by sreplace --in-place a b f g h i
strbox: cannot put back g: it is gone, ...
a
a
a

# Files without a copy are told of, by the warning and by the undo.
$ export TMPDIR=$PWD/t; printf 'B\nx\nE\n' | tee f >h; printf 'B\nx\n' >g; supper --in-place --since B --until E f g h 2>&1 | slines -1; strbox undo; cat f g h | sjoin ''; ls t
supper: warning: the old text of 1 file is kept in ... (strbox undo puts it back); 2 files changed without a doubt, with no copy (...
strbox: undoing the edit of 1 file by ...
strbox: that edit also changed 2 files with no copy, which cannot be put back
BXEBxBXE
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; echo a >f; supper --in-place f; seq 99999 >g; (ulimit -f 100; slines --in-place --fatal-warnings 1-2 g; echo $?); strbox undo; cat f g; strbox undo; ls t
slines: warning: there is no copy of the old text of g (file too large); use --backup for such an edit
2
strbox: undoing the edit of 0 files by slines ...
strbox: that edit also changed 1 file with no copy, ...
A
1
2
strbox: undoing the edit of 1 file by supper --in-place f

# A full disk, a damaged or missing copy, and a damaged or newer list leave the file as it is.
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; after() { rm -rf t/*; seq 99999 >f; slines --in-place 7 f; kept=$(echo t/*); (eval "$1"; strbox undo $kept 2>&1 | slines -1); cat f; }
> after 'ulimit -f 100'; strbox undo 2>/dev/null; wc -l <f; after 'echo 2 | dd of=$kept/f conv=notrunc status=none'; after 'rm $kept/f'; after 'mv $kept/f old; ln -s ../../old $kept/f'
> after 'truncate -s -9 $kept/.strbox-list'; after ': >$kept/.strbox-list'; after 'sed -i 1s/2/3/ $kept/.strbox-list'; strbox undo; ls t/*; ls -A | smatch -c tmp; rm -r t/* old
strbox: cannot put back f: file too large; its copy stays in ...
7
99999
strbox: cannot put back f: its copy is not the text that was kept; its copy stays in ...
7
strbox: cannot put back f: its copy has been removed
7
strbox: cannot put back f: its copy cannot be used: it is a link, or is not yours, or others can write to it; ...
7
strbox: cannot undo the edit in t/strbox-old-...: its list is damaged; its copies are plain files, ...
7
strbox: cannot undo the edit in t/strbox-old-...: its list is damaged; ...
7
strbox: cannot undo the edit in t/strbox-old-...: its list is of a later version of strbox; ...
7
strbox: there is no edit to undo from this folder; ...
f
0

# A folder of format 1 is left as it is.
$ export TMPDIR=$PWD/t; mkdir -m 700 t/strbox-old-7; echo old >t/strbox-old-7/f; strbox undo t/strbox-old-7/; strbox undo -x; strbox undo a b; ls -A t/*; rm -r t/*
strbox: cannot undo the edit in t/strbox-old-7/: it has no list, as one of strbox 0.4.0 has none; ... cp t/strbox-old-7/FILE FILE, which keeps the mode of FILE
strbox: unknown flag -x; usage: strbox undo [--diff] [FOLDER]
strbox: undo takes the name of one folder, or none; ...
f

# Pruning removes what is old, but nothing that is named, that has no list, that others can write, or behind a link.
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; keep() { mkdir new; echo a >"$1"; TMPDIR=new sappend --in-place "$2" "$1" 2>/dev/null; mv new/* "t/strbox-old-$3"; rm -r new "$1"; }
> keep stale x 1; keep named '\n' 2; keep listless x 3; rm t/*-3/.strbox-list; keep open x 4; chmod g+w t/*-4; keep linked x 5; mv t/*-5 aside; ln -s ../aside t/strbox-old-5
> ln -s ../../aside t/strbox-old-1/inner; touch -d '25 hours ago' t/*; keep fresh x 6; touch -d '23 hours ago' t/*-6; supper --in-place f; echo x >f; supper --in-place f
> ls t/*/ | smatch -E '^[a-z]+$' | sort | sjoin ' '; strbox undo t/strbox-old-4; strbox undo t/strbox-old-5/; rm -r t/* aside
f fresh linked listless named open
strbox: cannot undo the edit in t/strbox-old-4: it is a link, or is not yours, or others can write to it
strbox: cannot undo the edit in t/strbox-old-5/: it is a link, ...

# The latest 200 stay, also if runs prune at once, and no more than 256 MiB.
# needs: native no-race
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; for n in 1 2; do echo >f$n; for i in $(seq 110); do sappend --in-place x f$n; done & done; wait
> supper --in-place f1; ls t | wc -l; for _ in 1 2 3; do strbox undo 2>/dev/null; done; cat f1 f2 | scount --total x; rm -r t/* f1 f2
200
218
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; for n in 1 2 3; do seq 3000 >f$n; truncate -s 100M f$n; slines --in-place 1 f$n; done; ls t/* | smatch -x -g 'f?' | sort | sjoin ' '; rm -r t/* f?
f2 f3

# A run that still goes on keeps its folder, and an undo waits for it.
# needs: strace
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; echo a | tee f >g; strace -Dfo calls -e inject=/^rename:signal=STOP:when=1 supper --in-place f & edit=$!
> until grep -qs 'stopped by SIGSTOP' calls; do sleep 0.01; done; touch -d '2 days ago' t/*; (mkdir d; cd d; supper --in-place ../g); ls t | wc -l
> strbox undo & sleep 0.2; while kill -CONT $edit 2>/dev/null; do sleep 0.01; done; wait; cat f g; rm -r t/* d calls
2
strbox: undoing the edit of 1 file by supper --in-place f
a
A

# After a signal or a kill at any call that changes something, each file is whole, and an undo brings all back.
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; mkdir d; points='mkdirat pwrite64 fsync /^rename unlinkat'
> cut_short() { strace -fo /dev/null -e inject="$point:signal=$signal:when=$count" "$@"; }
> for signal in KILL TERM; do for point in $points; do for count in 1 2 3; do
>   echo a | tee d/1 d/2 >d/3; cut_short supper -R --in-place d; cat d/? | smatch -vxi a; strbox undo; cat d/? | sjoin ''
>   supper -R --in-place d; cut_short strbox undo; cat d/? | smatch -vxi a; strbox undo; cat d/? | sjoin ''; rm -rf t/*
> done; done; done 2>/dev/null | suniq -c; rm -r d
60	aaa

# Another user's folder is neither trusted nor removed.
# needs: root
$ export TMPDIR=$PWD/t STRBOX_UNDO=always; echo a | tee f >g; supper --in-place f; chown -R 1234 t/*; touch -d 2001-01-01 t/*; strbox undo; supper --in-place g; ls t | wc -l
strbox: there is no edit to undo from this folder; ...
2
