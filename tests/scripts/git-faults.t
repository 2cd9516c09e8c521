# An edit keeps out of what rules that it cannot read may cover. A search reports the fault, and goes on.
# needs: git
$ export HOME=$PWD XDG_CONFIG_HOME=; git init -q r; mkdir plain; echo a | tee r/f r/g >plain/f; printf '[alias]\nx = !grep \\d\n' >.gitconfig
> supper -R --in-place r plain r/g; echo $?; cat r/f r/g plain/f; smatch -Rl a r; supper -R --check --no-ignore r
supper: cannot read .../.gitconfig: line 2 is no setting of Git; no file that it may cover is edited, unless it is named or --no-ignore is given
2
a
A
A
smatch: cannot read .../.gitconfig: line 2 is no setting of Git
r/f
r/f
[1]
$ export HOME=$PWD XDG_CONFIG_HOME=; { echo '[include]'; yes 'path = ~/.gitconfig' | head -n 9; } >.gitconfig; timeout 60 smatch -Rq z r
smatch: cannot read .../.gitconfig: it includes itself, or is included too deeply
[2]
$ export HOME=$PWD XDG_CONFIG_HOME=; for path in '~nobody-at-all/x' '%(prefix)/x'; do printf '[core]\nexcludesFile = %s\n' "$path" >.gitconfig; supper -R --check r; smatch -Rl a r; done
> rm .gitconfig; GIT_CONFIG_PARAMETERS="'a" supper -R --check r
supper: cannot read ~nobody-at-all/x: its home folder is unknown; ...
r/f
supper: cannot read %(prefix)/x: it lies where Git is installed, ...
r/f
supper: cannot read GIT_CONFIG_PARAMETERS: it is not quoted as Git does it; ...
[2]

# The settings of git -c reach an alias.
$ export HOME=$PWD XDG_CONFIG_HOME=; echo f >"it's!"; git -C r -c core.excludesFile="$PWD/it's!" -c alias.s='!smatch -Ril a .' s
g

# needs: root setpriv
$ export HOME=$PWD XDG_CONFIG_HOME=; chmod 755 .. .; mkdir r/sub closed; echo a >r/sub/f; touch r/sub/.gitignore .gitconfig; chown -R 1234 r; chmod 700 closed
> try() { setpriv --reuid 1234 --regid 1234 --clear-groups supper -R --check "$@" 2>&1 | ssplit -f 1 ';'; }
> for file in r/sub/.gitignore r/.git/info/exclude r/.git/config .gitconfig; do chmod 0 $file; try r; chmod 644 $file; done
> chmod 0 r/sub/.gitignore; mkdir r/sub/deep; echo a >r/sub/deep/f; try r/sub/deep; rm -r r/sub; HOME=$PWD/closed try r
r/f
supper: cannot read r/sub/.gitignore: permission denied
supper: cannot read r/.git/info/exclude: permission denied
supper: cannot read r/.git/config: permission denied
supper: cannot read .../.gitconfig: permission denied
supper: cannot read .../r/sub/.gitignore: permission denied
r/f
