# A preview changes nothing, also beside --in-place.
$ echo a >f; echo B >g; supper --diff --in-place --backup .b f g; echo "$?"; supper --check --in-place f g; echo "$?"; supper --check g; cat f; ls
--- f
+++ f
@@ -1 +1 @@
-a
+A
0
f
1
a
f
g
$ supper --diff --check f | wc -l; echo "${PIPESTATUS[0]}"; supper --check -z f | cat -v; echo; supper --check f gone
5
1
f^@
f
supper: cannot edit gone: no such file or directory
[2]
$ sreplace --diff --must-match x y f g; echo "$?"; sreplace --check --must-match B B f g
1

# Backups
$ supper --in-place --backup .b f g; cat f f.b; ls; slower --in-place --backup .b f g; cat f f.b g g.b
A
a
f
f.b
g
slower: cannot edit f: its backup f.b exists already, and both stay; ...
A
a
b
B
$ rm f g.b; echo c >h; supper -R --in-place --backup .b .; cat f.b g h h.b; rm ./*
a
B
C
c
$ supper --backup .b f; supper --in-place --backup '' f; supper --in-place --backup a/b f
supper: --backup needs --in-place
supper: --backup needs a suffix for the file's name, such as .bak, not ""
supper: --backup needs a suffix ...
[2]

# The size limit holds for the old text and for the new, and only if they differ.
$ srepeat 34000000 a >large; echo ab >small; sreplace --diff x y large; supper --diff large; srepeat --diff 17000000 small; supper --check large; rm large small
supper: cannot edit large: it would change, but a diff is made only of texts up to 32 MiB; use --check to list it
srepeat: cannot edit small: it would change, but a diff ...
large

# needs: patch
$ mkdir old; cd old; printf 'a\r\nb\r\n' >crlf; printf 'b\na' >open; seq 30 | sappend a >'two words'; echo a >'"ü	"'; echo a | iconv -t utf-16 >wide; cd ..
> for call in 'sreplace a x' 'sremove --line 1' 'slines 1' 'sjoin ,' 'supper -N' 'sappend --eol crlf !' 'schain split a then pad auto'; do
>   cp -r old patched; cp -r old edited; set -- $call
>   (cd patched; $1 -R --diff "${@:2}" . >../changes; patch -s -p0 --binary <../changes)
>   $1 -R --in-place "${@:2}" edited; diff -r patched edited; rm -r patched edited
> done

# needs: script
$ echo a >f; NO_COLOR= script -qec 'supper --diff f' /dev/null | tail -n 2 | cat -v; NO_COLOR=1 script -qec 'supper --diff f' /dev/null | tail -n 1 | cat -v
^[[31m-a^[[...m^M
^[[32m+A^[[...m^M
+A^M

# Progress shows while the diff waits for its reader, and is then wiped.
# The log may come after the command starts, and its heading quotes the command, which the pattern must not match.
$ seq 100000 >f; script -qfec 'sappend --diff ! f | { until grep -qs "[0-9] MB" log; do sleep 0.1; done; cat >/dev/null; }' log | cat -v
^Msappend: 0 files done, 0 changed, 0 MB^[[K...^M^[[K(no newline)
