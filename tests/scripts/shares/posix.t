# A file that is open elsewhere is edited.
$ echo a >open; exec 3<open; supper --in-place open; exec 3<&-; cat "$SERVER/open"
A

# The name is never missing on the server.
$ echo >f; { for _ in 1 2; do for _ in 1 2 3; do sappend --in-place x f; done & done; wait; } &
> while kill -0 $! 2>/dev/null; do [ -e "$SERVER/f" ] || echo missing; done | suniq; wait; cat f
xxxxxx

# The subvolumes one and two repeat their inode numbers. Each file counts, and counts once.
$ echo a | tee one/f >two/f; stat -c %d:%i one/f two/f | suniq | smatch -c ''
> sappend -R --in-place 1 one two one/f; sappend --in-place 2 one/f two/f ./one/f; sinsert --in-place --from one/f two/f; cat one/f two/f | sjoin ' '
1
a12 a12 a12
$ smatch -Rc a two >one/f; smatch --files a two/f >>one/f; cat one/f | sjoin ' '
two/f:2 a12 a12
