package tests

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"strbox/applets"
	"strbox/tests/sample"
)

// After each line, a shell must offer all the words of want, and not the unwanted one.
var offerCases = []struct{ line, want, unwanted string }{
	{"strbox sup", "supper", "slower"},
	{"strbox up", "upper", "lower"},
	{"strbox --", "--list --install", "--null"},
	{"strbox help coo", "cookbook", "tables"},
	{"strbox help sj", "sjoin", "ssplit"},
	{"strbox completion ", "bash zsh fish", "supper"},
	{"strbox un", "undo uniq", "upper"},
	{"strbox undo --", "--diff", "--in-place"},
	{"strbox help un", "undo", "tables"},
	{"supper --l", "--lang --literal", "--left"},
	{"strbox trim --l", "--left", "--lines"},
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
	{"supper --if a --i", "--if --in-field", "--ignore-case"},
	{"supper -R --include a --exclude b --", "--include --exclude", "notes"},
	{"smatch -f notes -", "-f --patterns", "notes"},
	{"scompare --ne a --n", "--ne --numeric", "notes"},
	{"schain upper --lang tr then lower --l", "--lang", "--left"},
	{"schain --files trim ", "then notes", "--left"},
	{"schain --files trim notes --", "--diff --if", "--left"},
	{"schain replace a ", "", "then"},
}

// Each is a line, and what the first Tab adds to it.
var tabCases = []struct{ line, added string }{
	// Redirections.
	{"supper < na", "mes "},
	{"supper <na", "mes "},
	{"supper > na", "mes "},
	{"supper >> na", "mes "},
	{"supper 2> na", "mes "},
	{"strbox sup 2>na", "mes "},
	{"supper --lang < na", "mes "},
	{"supper < sr", "c/"},
	{"supper < notes --lit", "eral "},
	{"supper <notes 2>>log --lit", "eral "},
	{"strbox <notes upper --lit", "eral "},
	{"sreplace --files a > log na", ""},
	{"sreplace --files '>' '<' na", "mes "},

	// Values of flags.
	{"smatch -f na", "mes "},
	{"smatch -wf na", "mes "},
	{"smatch -wfna", "mes "},
	{"smatch --patterns na", "mes "},
	{"smatch --patterns=na", "mes "},
	{"smatch --patterns=sr", "c/"},
	{"smatch -f notes -f na", "mes "},
	{"sinsert --from na", "mes "},
	{"sinsert --from=na", "mes "},
	{"strbox insert --from=na", "mes "},
	{"schain trim then match -f na", "mes "},
	{"ssplit -f na", ""},
	{"ssplit --files -f na", ""},
	{"slen --unit=gr", "aphemes "},
	{"spad -ace", "nter "},

	// Words with = or :.
	{"stemplate --set A=b --files na", "mes "},
	{"stemplate --set=A=b --files na", "mes "},
	{"sreplace --in-place a=b c:d na", "mes "},
	{"sinsert --in-place --instead ^PORT= PORT=81 na", "mes "},
	{"ssplit --files -f 2 : na", "mes "},
	{"supper --field-sep=: --in-field 1 --files na", "mes "},
	{"supper --field-sep = --fil", "es "},
	{"supper --field-sep= --fil", "es "},
	{"supper --files key=v", "alue "},
	{"supper --files 12:3", "0 "},
	{"supper --files host:d", "ir/"},
	{"supper --files host:dir/i", "nner "},
	{"supper < 12:3", "0 "},
	{"smatch --patterns=12:3", "0 "},

	// Quotes, spaces and folders.
	{"supper --files my", `\ file `},
	{`supper --files my\ f`, "ile "},
	{`supper --files "my f`, `ile" `},
	{"supper --files 'my f", "ile' "},
	{"supper --files at:t", `wo\ words `},
	{"supper --files sr", "c/"},
	{"supper --files ~/na", "mes "},
	{`sreplace --files 'a b' "c d" na`, "mes "},
	{`sreplace --files é\ ü '' na`, "mes "},
	{"sreplace --files 'a b' na", ""},
	{"sreplace --files $(echo a b) na", ""},

	// Flags that stand in place of operands, and values that look like flags.
	{"smatch --files -f notes na", "mes "},
	{"stranslate --files -d x na", "mes "},
	{"ssplit --files -w na", "mes "},
	{"slines --files --if a na", "mes "},
	{"schain --files --csv split -f 2 na", "mes "},
	{"sleft --files -3 na", "mes "},
	{"supper --if --files na", ""},
	{"sreplace a b -R na", ""},

	// Flags after the names of files.
	{"sreplace --in-place a b notes --di", "ff "},
	{"sreplace --in-place a b --di", "ff "},
	{"smatch -nR a src --hid", "den "},
	{"smatch --files a notes -f na", "mes "},
	{"supper --check notes --eol cr", "lf "},
	{"supper --files notes --eol lf na", "mes "},
	{"strbox replace --diff a b notes --verb", "ose "},
	{"schain --in-place trim then replace a b notes --di", "ff "},
	{"strbox chain --files trim notes --raw na", "mes "},
	{"sreplace a b notes --di", ""},
	{"sreplace --in-place a --di", ""},
	{"sreplace --in-place -- a b notes --di", ""},
	{"sreplace --in-place a b notes -- --di", ""},
	{"sreplace --in-place a b -- na", "mes "},
	{"schain --in-place replace -- a b notes --di", ""},

	// Unique words.
	{"sreplace --in-pl", "ace "},
	{"strbox replace --in-pl", "ace "},
	{"schain --in-pl", "ace "},
	{"schain trim --lef", "t "},
	{"schain replace then b th", "en "},
	{"schain --files trim th", "en "},
	{"true | supper --lit", "eral "},
}

// Each is a line that ends in the start of a flag with a value, and the rest of that flag.
var valueFlagCases = []struct{ line, added string }{
	{"supper --lan", "g"},
	{"supper --unless a --unl", "ess"},
	{"sinsert --aft", "er"},
	{"schain trim then upper --lan", "g"},
}

func TestCompletionsInRealShells(t *testing.T) {
	t.Parallel()
	for _, shell := range shells {
		t.Run(shell.name, func(t *testing.T) {
			t.Parallel()
			terminal := shell.start(t)
			for _, c := range offerCases {
				offered := terminal.offers(c.line)
				missing := func(word string) bool { return !slices.Contains(offered, word) }
				if slices.ContainsFunc(strings.Fields(c.want), missing) || !missing(c.unwanted) {
					t.Errorf("%q: got %q; want %s, and not %s", c.line, offered, c.want, c.unwanted)
				}
			}
			for _, c := range tabCases {
				if got := terminal.afterTab(c.line); got != c.line+c.added {
					t.Errorf("%q: got %q; want %q", c.line, got, c.line+c.added)
				}
			}
			for _, c := range valueFlagCases {
				if got, want := terminal.afterTab(c.line), c.line+c.added+shell.beforeValue; got != want {
					t.Errorf("%q: got %q; want %q", c.line, got, want)
				}
			}
		})
	}
}

func TestCompletionInZshOffersOtherFlagsOnce(t *testing.T) {
	t.Parallel()
	terminal := zshShell.start(t)
	for _, c := range []struct{ line, given string }{
		{"sinsert --from notes --", "--from"},
		{"smatch -nw --", "--line-number"},
		{"smatch --line-number -", "-n"},
		{"schain --files trim notes --", "--files"},
	} {
		if offered := terminal.offers(c.line); len(offered) == 0 || slices.Contains(offered, c.given) {
			t.Errorf("%q: got %q; want flags, but not %s", c.line, offered, c.given)
		}
	}
}

// Each script tries what its shell offers after every line of the file lines, and prints only what goes wrong.
var quietCompleters = map[string]string{
	"bash": `. "$ROOT/completions/strbox.bash"
		while read -r line; do
		  COMP_LINE="$line " COMP_POINT=$((${#line} + 1)); _strbox "${line%% *}" '' || echo "$line"
		done <lines`,
	"fish": `HOME=$PWD fish --no-config -c 'source $ROOT/completions/strbox.fish
		while read -l line; complete -C "$line " >/dev/null; end <lines'`,
}

func TestCompletionAfterEveryFlagIsQuiet(t *testing.T) {
	t.Parallel()
	var calls []string
	tried := map[string]bool{}
	for _, applet := range applets.Catalog.All() {
		for _, flag := range applet.AllFlags() {
			for _, spelling := range []string{flag.String(), "-" + string(flag.Short)} {
				if key := spelling + flag.Value; !tried[key] && spelling != "-\x00" {
					tried[key] = true
					calls = append(calls, applet.Name+" "+spelling)
				}
			}
		}
	}
	lines := ""
	for _, call := range calls[:sample.Rounds(len(calls))] {
		lines += fmt.Sprintf("%s\nstrbox chain trim then %[1]s\n", call)
	}
	for shell, script := range quietCompleters {
		t.Run(shell, func(t *testing.T) {
			t.Parallel()
			needs(t, shell, "native", "no-race") // the binary has no part in this
			folder := t.TempDir()
			write(t, folder, "lines", []byte(lines))
			if printed := bash(t, folder, script); printed != "" {
				t.Errorf("%.2000s", printed)
			}
		})
	}
	// Zsh completes only at a prompt.
	t.Run("zsh", func(t *testing.T) {
		t.Parallel()
		needs(t, "native", "no-race")
		terminal := zshShell.start(t)
		for line := range strings.Lines(lines) {
			terminal.afterTab(strings.TrimSuffix(line, "\n") + " ")
		}
	})
}
