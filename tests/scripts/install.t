# needs: native mandoc

# Twice, into a prefix with a space where another program has a name
$ mkdir -p 'my prefix/bin'; echo theirs >'my prefix/bin/smatch'; echo theirs >theirs
> "$ROOT/install.sh" --prefix 'my prefix' >/dev/null 2>&1
> PATH=$(dirname "$(command -v go)"):/usr/bin:/bin "$ROOT/install.sh" --prefix 'my prefix' 2>&1 | smatch -v shadowed
install.sh: warning: .../my prefix/bin/smatch belongs to another program, and stays
Installed strbox and ... applets in .../my prefix/bin.
install.sh: .../my prefix/bin is not on PATH; ...
$ cd 'my prefix'; bin/supper straße; cat bin/smatch; ls share/man/man1/s{upper,match}.1 share/*/*/{supper,_strbox,supper.fish} 2>/dev/null
STRASSE
theirs
share/bash-completion/completions/supper
share/fish/vendor_completions.d/supper.fish
share/man/man1/supper.1
share/zsh/site-functions/_strbox
[2]
$ mandoc -T lint -W warning 'my prefix'/share/man/man?/*; ls 'my prefix/share/man/man7'
strbox-cookbook.7
strbox-editing.7
strbox-languages.7
strbox-tables.7
strbox-undo.7
strbox-upgrading.7

# The links between the documents work as the archives and the packages hold them.
$ "$ROOT/.ci/release" --docs "$PWD/docs"; find docs -name '*.md' | while read -r page; do
>   smatch -E --group 1 '\]\(([\w./-]+\.md)' <"$page" | while read -r link; do realpath -e --relative-to docs "${page%/*}/$link"; done
> done | sort -u
man/cookbook.md
man/languages.md
man/reference.md
tests/bench/README.md

# Uninstalling leaves what others have put there, before or since.
$ rm 'my prefix/bin/sget'; cp theirs 'my prefix/bin/sget'; cp theirs 'my prefix/share/man/man1/other.1'
> "$ROOT/install.sh" --prefix 'my prefix' --uninstall; cd 'my prefix'; find . -mindepth 1 | sort
Removed strbox from .../my prefix.
./bin
./bin/sget
./bin/smatch
./share
./share/man
./share/man/man1
./share/man/man1/other.1

# Staging, and a shadowed name
$ DESTDIR=$PWD/stage "$ROOT/install.sh" --prefix=/usr; readlink stage/usr/bin/slen; DESTDIR=$PWD/stage "$ROOT/install.sh" --prefix /usr --uninstall; find stage
Installed strbox and ... applets in .../stage/usr/bin.
strbox
Removed strbox from .../stage/usr.
stage
stage/usr
$ mkdir first; install theirs first/srev; PATH=$PWD/first:$PWD/p/bin:$PATH "$ROOT/install.sh" --prefix p
Installed strbox and ... applets in .../p/bin.
install.sh: warning: srev is shadowed by .../first/srev, which comes first on PATH

# Go is missing, or too old.
$ mkdir tools; ln -s "$(command -v sed)" "$(command -v dirname)" tools; PATH=$PWD/tools "$ROOT/install.sh" --prefix q
> printf '#!/bin/sh\necho go version go1.19.8 linux/amd64\n' >tools/go; chmod +x tools/go; PATH=$PWD/tools "$ROOT/install.sh" --prefix q
install.sh: Go is missing; install Go 1.26 or newer, and put it on PATH
install.sh: Go is too old (1.19); install Go 1.26 or newer
[2]

# If the Go of go.mod cannot be fetched, the installed one is asked.
$ sed -i '2i [ "$GOTOOLCHAIN" = local ] || exit 1' tools/go; GOTOOLCHAIN=auto PATH=$PWD/tools "$ROOT/install.sh" --prefix q
install.sh: warning: the Go that go.mod names cannot be fetched, so the installed one builds; ...
install.sh: Go is too old (1.19); install Go 1.26 or newer
[2]

# go install, and the links of the binary itself
$ (cd "$ROOT" && GOBIN=$OLDPWD/gobin go install ./cmd/strbox); mkdir links; cp theirs links/sget; ln -s /gone/strbox links/slen
> gobin/strbox --install links; gobin/strbox --install links 2>/dev/null; links/slen abc; cat links/sget; gobin/strbox --install gobin; readlink gobin/slen
strbox: warning: links/sget belongs to another program, and stays; call the applet as strbox sget
3
theirs
strbox
$ for shell in bash:strbox.bash zsh:_strbox fish:strbox.fish; do strbox completion ${shell%:*} | cmp - "$ROOT/completions/${shell#*:}"; done

# A clone has all that is needed, and can go afterwards. It is built as a release is, which compiles everything anew.
# needs: all git
$ mkdir source; tar -C "$ROOT" --exclude .git --exclude .dist -c . | tar -C source -x
> (cd source && git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm copy)
> git clone -q "file://$PWD/source" clone
> GOFLAGS=-trimpath PATH=$(dirname "$(command -v go)"):/usr/bin:/bin clone/install.sh --prefix cloned 2>&1 | smatch -v shadowed
> rm -rf source clone; cloned/bin/supper straße; diff -r -x manifest cloned/share p/share
Installed strbox and ... applets in .../cloned/bin.
install.sh: .../cloned/bin is not on PATH; ...
STRASSE

# The documents of a release have the licence of Go and of each module that is linked.
$ "$ROOT/.ci/release" --docs "$PWD/shipped"; notices=shipped/THIRD-PARTY-LICENSES.txt; smatch -c 'standard library of Go' <$notices
> (cd "$ROOT"; go list -deps -tags urfave_cli_no_docs -f '{{with .Module}}{{.Path}}{{end}}' ./cmd/strbox) | smatch / | sort -u |
>   while read -r module; do slines --after "^== \Q$module " --before '^== ' <$notices | smatch -qi copyright && echo has; done | suniq -c
1
8	has
