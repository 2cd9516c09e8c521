# The stream jobs give what they do on Linux, from a file and from a pipe
$ seq 60000 | sformat --eol crlf ' Größe %d,МИР the,"東京" ' >input; for call in upper trim 'split -f 3,1 ,' 'split --csv --no-warn -f 2' 'join ;' 'format -d , %-12s' 'replace -i GRÖSSE x' 'match -nC1 777' 'lines -3-' 'wrap 9' 'recode --to utf-16' 'chain trim then uniq then rev'; do strbox $call <input >want; w $call <input | cmp - want; cat input | w $call | cmp - want; done
$ w upper straße; w match x y
STRASSE
[1]
$ w upper <input | head -n 1 | strim; echo "${PIPESTATUS[0]}"
GRÖSSE 1,МИР THE,"東京"
141

# Globs take a backslash, and ignore case
$ mkdir -p src/gen; for name in src/a.go src/gen/g.go a.txt B.TXT .c.txt '[d].txt' plain; do echo old >"$name"; done
$ w match -Rl --exclude 'src\gen' --include '*.GO' old .; w match -Rl --include 'SRC\**\g.go' old .
src\a.go
src\gen\g.go
$ w match --files -l old '*.txt' 's?c\*\*.go' '[d]*'; w match --files -l old 'p*.*'; w upper '*.txt'; w upper --files '*.none'
B.TXT
[d].txt
a.txt
src\gen\g.go
[d].txt
plain
*.TXT
supper: cannot read *.none: ...
[2]
$ w path base 'C:\a\b.txt'; w path dir 'C:\a\b.txt'; Greeting=hi w template -- '$GREETING $greeting'
b.txt
C:\a
hi hi

# A diff has slashes
$ w replace -R --diff old new 'src\gen' | tee change | head -n 2; patch -p0 <change; cat src/gen/g.go
--- src/gen/g.go
+++ src/gen/g.go
patching file src/gen/g.go
new

# An edit keeps the attributes, and leaves nothing behind
$ "$ROOT/.ci/wine" attrib +h 'src\a.go'; w replace --in-place --backup .bak old new 'src\a.go'; "$ROOT/.ci/wine" attrib 'src\a.go' | sreplace -E ' +\w:.*' '' | strim -s; cat src/a.go src/a.go.bak; ls -A src
A H
new
old
a.go
a.go.bak
gen
$ w replace --in-place old new plain; "$ROOT/.ci/wine" attrib plain | sreplace -E ' +\w:.*' '' | strim
A
$ mkdir slow; for _ in $(seq 40); do cat input; done >slow/f; cksum <slow/f >before; env --default-signal w title --threads 1 --in-place slow/f & until ls -A slow | grep -q tmp; do sleep 0.01; done; kill -INT $!; wait $!; echo $?; ls -A slow; cksum <slow/f | cmp - before
130
f

# An upgrade renews its own links, and leaves another program's file alone
$ mkdir bin; built=$(command -v w | spath dir)/strbox.exe; cp "$built" bin; "$ROOT/.ci/wine" bin/strbox.exe --install bin; rm bin/strbox.exe bin/srev.exe; echo other >bin/srev.exe; cp "$built" bin
$ "$ROOT/.ci/wine" bin/strbox.exe --install bin; test bin/supper.exe -ef bin/strbox.exe && "$ROOT/.ci/wine" bin/supper.exe a; cat bin/srev.exe
strbox: warning: bin\srev.exe belongs to another program, and stays; call the applet as strbox srev
A
other

# A console gets colour
$ script -qec 'env -u NO_COLOR TERM=xterm w match b abc' /dev/null | grep -c '31m'
1

# An edit in doubt keeps the old text, also that of a file on a path with a drive
$ echo old | tee kept >src/kept; w replace --in-place old 'a\n' kept "Z:$PWD/src/kept" 2>told; folder=$(smatch -E --group 1 'kept in C:(.*) \(' <told | stranslate '\\' /)
> folder=${XDG_CACHE_HOME:-$HOME/.cache}/strbox-wine/drive_c$folder; cat kept "$folder/kept" "$folder/Z$PWD/src/kept"; rm -r "${folder%/strbox-old-*}"/strbox-old-*
a\n
old
old

# A file is edited once, and keeps its name, in whatever case it is named
$ mkdir case; echo a >case/one.txt; echo a >case/x.bak; w append -R --in-place --backup .BAK b 'case\ONE.TXT' CASE; w append --in-place c 'case\One.txt' 'CASE\onE.txt'; cat case/one.txt case/x.bak; ls -A case
abc
a
one.txt
one.txt.BAK
x.bak
$ w upper --files case; w match -f case a
supper: cannot read case: is a directory
smatch: cannot read case: is a directory
[2]

# Edits of one file take turns
$ seq 8 | sformat 'a%d.' | tee case/f >case/g; for i in $(seq 8); do w replace --in-place "a$i." "b$i" 'case\f' 'case\g' || echo failed & done; wait; cat case/f case/g | smatch -c b; ls -A case | wc -l
16
5

# The system's file of Git for Windows lies beside the git.exe of PATH
$ mkdir -p Git/{cmd,etc} repo/.git; touch Git/cmd/git.exe; echo x | tee repo/a >repo/b; echo a >rules; printf '[core]\nexcludesFile = Z:%s/rules\n' "$PWD" >Git/etc/gitconfig
> WINEPATH="Z:$PWD/Git/cmd" w match -Rl x repo
repo\b

# An edit is undone, unless its file has changed since
$ export STRBOX_UNDO=always; echo a | tee undone >later; w upper --in-place undone "Z:$PWD/later"; echo b >later; w undo 2>&1 | slines -1; cat undone later
> echo A >later; w undo 2>/dev/null; cat later; w undo
strbox: cannot put back later: it has changed since that edit; its copy stays in C:...
a
b
a
strbox: there is no edit to undo from this folder; ...
[1]
