package applets

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"strbox/core/engine/stdio"
)

// An edit is a call that is made in place on two files with the same text.
type edit struct {
	call        []string
	text, stdin string
	// markers are the lines of text that the call goes by.
	markers []string
}

const (
	prose    = "Hello old World\n  the second line is long \nÉcole_name 12\n"
	numbers  = "1024\n77\n3000000\n"
	fields   = "ann,red,7\nbob,blue,12\ncy,red,9\n"
	sheet    = "name,colour\nann,red\nbob,blue\n"
	ini      = "[db]\nport=1\nhost=a\n\n[web]\nport=1\nhost=b\n\n[log]\nport=1\nlevel=3\n"
	yaml     = "db:\n  port: 1\nweb:\n  port: 1\n  host: b\nlog:\n  port: 1\n"
	env      = "A.B=1\nAxB=2\nPORT=80\n#MODE=x\n"
	markdown = "Title\n<!-- usage -->\nold\nolder\n<!-- end -->\nmine, old\n## Notes\nfirst, old\n## Thanks\nall\n"
	script   = "keep\nBEGIN\nx\nEND\nmine x\n"
)

// words parts a call at each |, or else at spaces.
func words(call string) []string {
	if strings.Contains(call, "|") {
		return strings.Split(call, "|")
	}
	return strings.Fields(call)
}

func rightEdits() (edits []edit) {
	add := func(text string, markers []string, calls ...string) {
		for _, call := range calls {
			edits = append(edits, edit{call: words(call), text: text, stdin: "new\n", markers: markers})
		}
	}
	add(prose, nil,
		"supper", "slower --lang tr", "stitle", "scasefold", "scase snake", "snorm nfd", "srev",
		"strim -r", "strim -c H2", "strim --prefix Hello", "sappend ;", `sappend -e \tx`, "sprepend >",
		"sleft 9", "sright 9", "ssub 1..9", "sget 3", "sset 0 X",
		"spad 30", "sshorten 12", "swrap 12", "srepeat 2", "sescape json",
		"stranslate lo 01", "stranslate -d lo", `stranslate _ \t`,
		"sreplace old new", "sreplace -i -w OLD new", `sreplace -E (\d+) <$1>`, `sreplace -E \s+$ .`,
		"sreplace --each-case old brand_new", "sreplace --backup .bak old new",
		"sreplace --unless Hello e E", "sreplace --if Hello o 0", `sreplace --whole -e World\n World`,
		"sremove old", `sremove -E \d`, "sremove --line second", "sremove --line -E ^Hello", `sremove --line -E \d$`,
		"slines 1-2", "slines -v 1", "supper --in-lines 2", `supper --in-match \bo\w+`,
		"sjoin ,", `sjoin \t`, "sformat <%s>", `sformat %s\t1`,
		"sinsert last", "sinsert --top first", "sinsert --if-missing last", "sinsert --from -",
		"srecode --to utf-16", "schain trim then replace old new")
	add(numbers, nil, "ssize", "sformat %09d")
	add("0x10\n1e3\n", nil, "sconvert int")
	add("a%20b\nc%21\n", nil, "sunescape url")
	add("src/a.c\nlib/b.h\n", nil, "spath base")
	add("host=$HOST\nport=1\n", nil, "stemplate --set HOST=a")
	add("a\nb\na\n", nil, "suniq")
	add(fields, nil,
		"ssplit -f 2,3 ,", "ssplit -f 1,2 ,", "ssplit ,",
		"supper --in-field 2 --field-sep ,", "suniq --in-field 2 --field-sep ,",
		"sremove --line --in-field 2 --field-sep , blue", "sformat -d , %[2]s=%[1]s", "scolumn --field-sep ,")
	add(sheet, nil, "ssplit --csv -f colour", "supper --csv --in-field name")
	add(ini, []string{"[web]", "[log]"},
		`sreplace --after ^\[web] --before ^\[ 1 2`,
		`sinsert --after ^\[web\] --before ^\[ --instead ^port= port=2`,
		`sinsert --after \[web\] --before ^\[ --instead ^tls= tls=on`,
		`slines -v --since ^\[web] --until ^$`,
		`sreplace --after ^\[log] --before ^\[ 1 2`)
	add(yaml, []string{"web:", "log:"},
		`sreplace --after ^web: --before ^\S 1 2`,
		`sinsert|--after|^log:|--before|^\S|--instead|^  port:|  port: 2`)
	add(env, nil,
		"sinsert --instead ^PORT= PORT=81", `sinsert --instead ^A\.B= A.B=3`,
		"sinsert --instead ^#?MODE= MODE=y", "sinsert --instead ^TZ= TZ=UTC")
	add(markdown, []string{"<!-- usage -->", "<!-- end -->"},
		"sinsert|--after|^<!-- usage -->$|--before|^<!-- end -->$|--from|-",
		"sinsert|--begin|<!-- usage -->|--end|<!-- end -->|--from|-",
		"sreplace|--after|^<!-- usage|--before|^<!-- end|old|new")
	add(markdown, []string{"## Notes", "## Thanks"},
		"sinsert|--after|^## Notes|--before|^## |none",
		"slines|-v|--after|^## Thanks|--before|^## ")
	add(script, []string{"BEGIN", "END"},
		"slines -v --since BEGIN --until END", "slines --since BEGIN --until END", "slines --after BEGIN --before END",
		"supper --since BEGIN --until END",
		"sinsert --after BEGIN y", "sinsert --before END y", "sinsert --begin BEGIN --end END y")
	return edits
}

// A slip is a right edit with one mistake. meant turns the right result into the one that is right now.
type slip struct {
	edit
	name  string
	meant func(result string) string
}

func (e edit) describe(rule string) string {
	text := rule + ":"
	for _, word := range e.call {
		if word == "" || strings.Contains(word, " ") {
			word = "'" + word + "'"
		}
		text += " " + word
	}
	return text
}

func (e edit) slips() []slip { return slices.Concat(e.slipsInCall(), e.slipsInInput()) }

func (e edit) slipsInCall() (slips []slip) {
	add := func(rule string, call ...[]string) {
		slipped := e
		slipped.call = slices.Concat(call...)
		slips = append(slips, slip{slipped, slipped.describe(rule), strings.Clone})
	}
	applet := Catalog.Named(e.call[0])
	flagSize := func(word string) int {
		for _, flag := range applet.AllFlags() {
			if word == flag.String() || word == "-"+string(flag.Short) {
				return 1 + min(len(flag.Value), 1)
			}
		}
		return 0
	}
	operands := 1
	for operands < len(e.call) && flagSize(e.call[operands]) > 0 {
		operands += flagSize(e.call[operands])
	}
	for i := 1; i < len(e.call); i++ {
		before, word, after := e.call[:i], e.call[i], e.call[i+1:]
		if size := flagSize(word); size > 0 && operands < len(e.call) {
			add("moved flag", before, e.call[i+size:operands+1], e.call[i:i+size], e.call[operands+1:])
		} else if size == 0 && word != "then" {
			add("empty", before, []string{""}, after)
			add("missing", before, after)
		}
		if strings.Contains(word, `\`) {
			add("lost backslashes", before, []string{strings.ReplaceAll(word, `\`, "")}, after)
		}
		// The right result of a preview is the old text.
		add("moved flag", before, []string{"--diff"}, e.call[i:])
		slips[len(slips)-1].meant = func(string) string { return e.text }
	}
	return slips
}

func (e edit) slipsInInput() (slips []slip) {
	add := func(rule string, change func(text string) string) {
		slipped := e
		slipped.text = change(e.text)
		slips = append(slips, slip{slipped, e.describe(rule), change})
	}
	for _, marker := range e.markers {
		add("lost marker "+marker, strings.NewReplacer(marker+"\n", "").Replace)
		add("repeated marker "+marker, func(text string) string { return marker + "\nearlier, old 1 x\n" + text })
	}
	if e.text == fields || e.text == sheet {
		add("semicolons", strings.NewReplacer(",", ";").Replace)
	}
	if e.call[0] != "srecode" { // its result is no UTF-8
		add("CRLF", strings.NewReplacer("\n", "\r\n").Replace)
		add("CR", strings.NewReplacer("\n", "\r").Replace)
	}
	if slices.Contains(e.call, "-") {
		add("empty pipe", strings.Clone)
		slips[len(slips)-1].stdin = ""
	}
	return slips
}

var editedFiles = []string{"a.txt", "b.txt"}

// try makes the edit in a new folder.
// It returns the new texts, and whether each that has changed has a copy of the old.
func (e edit) try(t *testing.T, flags ...string) (got outcome, texts []string, isKept bool) {
	t.Chdir(t.TempDir())
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	writeFiles(t, editedFiles, []string{e.text, e.text})
	got = run([]byte(e.stdin), slices.Concat(e.call[:1], []string{"--in-place"}, flags, e.call[1:], editedFiles)...)
	isKept = true
	for _, name := range editedFiles {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(text))
		kept, _ := filepath.Glob(filepath.Join(temporary, "*", name))
		backups, _ := filepath.Glob(name + "?*")
		hasOldText := func(path string) bool {
			old, _ := os.ReadFile(path)
			return string(old) == e.text
		}
		isTold := len(kept) == 1 && strings.Contains(got.stderr, filepath.Dir(kept[0]))
		if string(text) != e.text && !(isTold && hasOldText(kept[0])) && !slices.ContainsFunc(backups, hasOldText) {
			isKept = false
		}
	}
	return got, texts, isKept
}

func TestEverySlipIsRightRefusedOrKept(t *testing.T) {
	validSlips := readValidSlips(t)
	counts, unseen := map[string]int{}, maps.Clone(validSlips)
	untried := slices.DeleteFunc(Catalog.Names(), func(name string) bool { return !Catalog.Named(name).CanEdit() })
	for _, right := range rightEdits() {
		untried = slices.DeleteFunc(untried, func(name string) bool { return name == right.call[0] })
		got, results, _ := right.try(t, "--fatal-warnings")
		if got.status != stdio.Done || got.stderr != "" || results[0] == right.text {
			t.Errorf("%q is a right edit, but gives %q and %q", right.call, got, results)
			continue
		}
		for _, s := range right.slips() {
			got, texts, isKept := s.try(t)
			areAll := func(want string) bool { return texts[0] == want && texts[1] == want }
			switch delete(unseen, s.name); {
			case areAll(s.meant(results[0])):
				counts["right"]++
			case areAll(s.text):
				counts["refused or without effect"]++
			case isKept:
				counts["kept"]++
			case validSlips[s.name]:
				counts["a valid call"]++
				continue
			default:
				t.Errorf("%s loses text: %q becomes %q, with %q", s.name, s.text, texts, got)
			}
			if validSlips[s.name] {
				t.Errorf("%s is listed as a valid call, but does no harm", s.name)
			}
		}
	}
	if len(untried) > 0 || len(unseen) > 0 {
		t.Errorf("no edit is tried with %q, and no rule makes %v", untried, unseen)
	}
	t.Log(len(rightEdits()), "right edits, and their slips:", counts)
}

// readValidSlips returns those that no rule can tell from a right call.
func readValidSlips(t *testing.T) map[string]bool {
	text, err := os.ReadFile("testdata/valid-slips.txt")
	if err != nil {
		t.Fatal(err)
	}
	slips := map[string]bool{}
	for line := range strings.SplitSeq(string(text), "\n") {
		if line != "" && line[0] != '#' {
			slips[line] = true
		}
	}
	return slips
}
