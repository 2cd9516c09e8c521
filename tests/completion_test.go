package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"strbox/applets"
)

// Each script prints, one on a line, what its shell offers for the command line in $LINE.
var completers = map[string]string{
	"bash": `. "$ROOT/completions/strbox.bash"
		compopt() { compgen -f -- "${COMP_WORDS[COMP_CWORD]}"; }
		read -ra COMP_WORDS <<<"${LINE//=/ = }"
		[[ $LINE == *' ' ]] && COMP_WORDS+=('')
		COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
		complete -p "${COMP_WORDS[0]}" >/dev/null && _strbox && printf '%s\n' "${COMPREPLY[@]}"`,
	"fish": `HOME=$PWD fish -c 'source $ROOT/completions/strbox.fish; complete -C "$LINE"' | cut -f 1 | sed 's/.*=//; s,/$,,'`,
	// Zsh completes only at a prompt, so it gets a terminal, and a compadd that reports.
	"zsh": `cat >rc <<-'END'
			fpath=($ROOT/completions $fpath)
			autoload -U compinit && compinit -u -D
			compadd() {
			  local -a found
			  (( ${@[(I)-[OAD]]} )) || { builtin compadd -O found "$@"; print -rl -- $found >>offered }
			  builtin compadd "$@"
			}
			finish() { print DONE$((1 + 1)); exit }
			comppostfuncs=(finish)
		END
		: >offered
		zsh -fc 'zmodload zsh/zpty; zpty shell zsh -fi; zpty -w shell "source ./rc"
			zpty -w -n shell "$LINE"$'"'\t'"'; zpty -r shell seen "*DONE2*"; zpty -d shell'
		cat offered`,
}

func TestCompletionsInRealShells(t *testing.T) {
	for shell, script := range completers {
		t.Run(shell, func(t *testing.T) {
			t.Parallel()
			needs(t, shell)
			for _, c := range []struct{ line, want, unwanted string }{
				{"strbox sup", "supper", "slower"},
				{"strbox up", "upper", "lower"},
				{"strbox --", "--list --install", "--null"},
				{"strbox help coo", "cookbook", "tables"},
				{"strbox help sj", "sjoin", "ssplit"},
				{"strbox completion ", "bash zsh fish", "supper"},
				{"supper --l", "--lang --literal", "--left"},
				{"strbox trim --l", "--left", "--lang"},
				{"spad -a ", "left right center", "auto"},
				{"slen --unit=g", "graphemes", "bytes"},
				{"strbox sjoin --eol ", "lf crlf nul keep", "--json"},
				{"sescape ", "shell make-recipe base64", "snake"},
				{"strbox case --strip-marks k", "kebab", "snake"},
				{"schain --raw tr", "trim", "upper"},
				{"schain trim then up", "upper", "trim"},
				{"schain trim then pad --a", "--align", "--at"},
				{"supper --i", "--if --in-lines --in-field --in-match --in-place", "--ignore-case"},
				{"slines --i", "--if --invert --in-place", "--in-field"},
				{"strbox column --", "--csv --header --markdown", "--in-match"},
				{"smax --", "--in-field --numeric --csv", "--in-place"},
				{"slen --in", "--in-field --in-lines", "--in-place"},
				{"schain --", "--csv --if --files", "--lang"},
				{"schain trim then upper --", "--csv --unless --lang", "--files"},
				{"strbox chain trim then lines --i", "--if", "--in-match"},
				{"sreplace a b ", "", "notes"},
				{"sreplace -R a b ", "notes", "--diff"},
				{"smatch -nR a ", "notes", "--diff"},
				{"strbox upper --recursive s", "src", "notes"},
				{"supper --diff n", "notes", "src"},
				{"schain --check trim n", "notes", "src"},
				{"supper --exclude s", "src", "notes"},
			} {
				offered := strings.Fields(bash(t, t.TempDir(), "mkdir src; touch notes; export LINE='"+c.line+"'\n"+script))
				missing := func(word string) bool { return !slices.Contains(offered, word) }
				if slices.ContainsFunc(strings.Fields(c.want), missing) || !missing(c.unwanted) {
					t.Errorf("%q: got %q; want %s, and not %s", c.line, offered, c.want, c.unwanted)
				}
			}
		})
	}
}

// Each script tries what its shell offers after every line of the file lines, and prints only what goes wrong.
var quietCompleters = map[string]string{
	"bash": `. "$ROOT/completions/strbox.bash"
		while read -ra COMP_WORDS; do
		  COMP_WORDS+=(''); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _strbox || echo "${COMP_WORDS[*]}"
		done <lines`,
	"fish": `HOME=$PWD fish -c 'source $ROOT/completions/strbox.fish; while read -l line; complete -C "$line " >/dev/null; end <lines'`,
	"zsh": `cat >rc <<-'END'
			fpath=($ROOT/completions $fpath)
			autoload -U compinit && compinit -u -D
			try_all() {
			  for line in ${(f)"$(<lines)"}; do
			    words=(${=line} '') CURRENT=$#words; _strbox
			  done 2>errors
			  print DONE$((1 + 1)); exit
			}
			compdef try_all start
		END
		zsh -fc 'zmodload zsh/zpty; zpty shell zsh -fi; zpty -w shell "source ./rc"
			zpty -w -n shell "start "$'"'\t'"'; zpty -r shell seen "*DONE2*"; zpty -d shell'
		cat errors`,
}

func TestCompletionAfterEveryFlagIsQuiet(t *testing.T) {
	lines, tried := "", map[string]bool{}
	for _, applet := range applets.Catalog.All() {
		for _, flag := range applet.AllFlags() {
			for _, spelling := range []string{flag.String(), "-" + string(flag.Short)} {
				if key := spelling + flag.Value; !tried[key] && spelling != "-\x00" {
					tried[key] = true
					lines += fmt.Sprintf("%s %s\nstrbox chain trim then %[1]s %[2]s\n", applet.Name, spelling)
				}
			}
		}
	}
	for shell, script := range quietCompleters {
		t.Run(shell, func(t *testing.T) {
			t.Parallel()
			needs(t, shell, "native", "no-race") // the binary has no part in this
			folder := t.TempDir()
			if err := os.WriteFile(filepath.Join(folder, "lines"), []byte(lines), 0o666); err != nil {
				t.Fatal(err)
			}
			if printed := bash(t, folder, script); printed != "" {
				t.Errorf("%.2000s", printed)
			}
		})
	}
}
