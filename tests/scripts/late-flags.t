# Flags may follow the names of files, and count.
$ echo old >f; sreplace --in-place old new f --diff; sreplace --in-place old new f --check; cat f
--- f
+++ f
@@ -1 +1 @@
-old
+new
f
old
$ mkdir d; echo old | tee d/a >d/b; sreplace -R --backup .bak old new d --in-place --exclude b; cat d/a d/a.bak d/b
new
old
old
$ smatch --files OLD f -in d/b -H; schain --in-place upper then append ! f --diff | tail -n 1
f:1:old
d/b:1:old
+OLD!

# They may stand for an operand.
$ printf 'a,b\n' >t; ssplit --files -f 2 t --csv; slines --files f --if old
b
old

# A word that is unknown, or follows --, stops the call before any file is touched.
$ sreplace --in-place old new f --dif; sreplace --in-place old new f -Z; sreplace --in-place -- old new f --check; sreplace --in-place old new f -- --check
> sreplace --in-place old new f --backup; schain --in-place upper then trim f -l; cat f
sreplace: unknown flag --dif; did you mean --diff? Otherwise check the name, since no file has it
sreplace: unknown flag -Z; ...
sreplace: --check is no file, and no flag can follow --; put flags before that
sreplace: --check is no file, ...
sreplace: --backup needs a value: --backup SUFFIX
schain: unknown flag -l; ...
old

# A word that names a file is that file.
$ echo old | tee ./--diff >./-x; sreplace --in-place old new f --diff; supper --in-place -- -x; cat f ./--diff ./-x; smatch --files new f -- --diff
sreplace: warning: --diff is taken as a file, since one has that name; ...
sreplace: warning: the old text of 2 files is kept in ...
new
new
OLD
new
new
