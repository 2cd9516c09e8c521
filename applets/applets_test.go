package applets

import (
	"bytes"
	"fmt"
	"io"
	"log"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"strbox/core/cmdline/app"
	"strbox/core/cmdline/command"
	"strbox/core/engine/stdio"
	"strbox/tests/sample"
)

// TestMain lets garbage pile up a little, since each of the many small runs makes buffers for a large input.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	if err := os.Unsetenv("STRBOX_UNDO"); err != nil {
		log.Fatal(err)
	}
	m.Run()
}

type outcome struct {
	stdout, stderr string
	status         stdio.Status
}

func (o outcome) String() string {
	return fmt.Sprintf("%s(stderr %s, status %d)", o.stdout, o.stderr, o.status)
}

func run(input []byte, argv ...string) outcome {
	var stdout, stderr strings.Builder
	status := app.Run(&Catalog, argv, stdio.Console{In: bytes.NewReader(input), Out: &stdout, Err: &stderr})
	return outcome{stdout.String(), stderr.String(), status}
}

// calls has every applet, with the flags that lead to each kind of step and fast path.
// Fuzz seeds pick calls by their index, so a new one goes last.
var calls = [][]string{
	// Case and normal forms.
	{"supper"}, {"slower"}, {"stitle"}, {"scasefold"}, {"supper", "--lang", "el"}, {"slower", "--lang", "lt"},
	{"snorm", "nfd"}, {"snorm", "--strip-marks", "nfkc"}, {"scase", "camel"},

	// Trimming, splitting, joining and formatting.
	{"strim"}, {"strim", "-l"}, {"strim", "-r"}, {"ssplit", "-f", "2-3", " "}, {"ssplit", "-f", "1", ","},
	{"strim", "-sn"}, {"strim", "-i", "--suffix", "ss"},
	{"ssplit", ","}, {"ssplit", "-w"}, {"ssplit", "-f", "2,1", ","}, {"ssplit", "--reverse", ","},
	{"ssplit", "--json", ""}, {"ssplit", `\r`},
	{"sjoin", ","}, {"sjoin", "-n", ","}, {"sjoin", ""}, {"sjoin", `+\n`}, {"sjoin", "--every", "3", " "},
	{"sformat", "%5.3q"}, {"sformat", "-w", "%[2]s"},

	// Searching and comparing.
	{"sreplace", "a", "bb"}, {"sreplace", "-e", "a", `\n`}, {"sreplace", "-e", `\r`, "R"},
	{"sreplace", "-i", "ss", "x"}, {"sreplace", "--word", "a", ""}, {"sreplace", "-E", "[a-z]+", "<$0>"},
	{"sreplace", "-E", `\s+`, "_"}, {"sreplace", "-m1", "--must-match", "a", "b"},
	{"sreplace", "--changed", "k", "K"}, {"sremove", "--ansi"},
	{"smatch", "a"}, {"smatch", "-i", "ß"}, {"smatch", "-c", "--word", "a"}, {"smatch", "-m2", "b"},
	{"smatch", "-v", "a"}, {"smatch", "--ends", "z"}, {"smatch", "-g", "*a?"}, {"smatch", "-oE", "^a|[kz]$"},
	{"smatch", "-E", `\s`}, {"smatch", "--bool", ""},
	{"scompare", "--lt", "b"}, {"smin"}, {"smax", "-i"}, {"sindex", "-ri", "s"},

	// Measuring, cutting and building.
	{"slen"}, {"ssub", "1..-1"}, {"sleft", "3"}, {"sright", "-ucolumns", "3"}, {"sget", "--code", "0"},
	{"sset", "-1", "x"},
	{"spad", "9"}, {"spad", "auto"}, {"sshorten", "5"}, {"swrap", "4"}, {"srev"},
	{"srepeat", "2"}, {"sappend", "-e", `\r`}, {"sprepend", "> "},

	// Converting and counting.
	{"sconvert", "bool"}, {"ssize"}, {"sescape", "c"}, {"sunescape", "html"}, {"supper", "--in-field", "2"},
	{"stranslate", "a-z,", "A-Z"}, {"stranslate", "-c", "[:alpha:]", "é"},
	{"stranslate", "-d", `k\r`, "-s", "[:space:]a"}, {"stemplate", "--at", "--keep-unset", "--set=a=b"},
	{"suniq", "-i"}, {"suniq", "-c", "--in-field", "1"}, {"scount", "a"}, {"scount", "--total", "-E", "^.|b"},
	{"spath", "stem"}, {"srecode"},

	// Rarer flags.
	{"stitle", "--first"}, {"stitle", "--keep-upper"}, {"scase", "permalink"}, {"snorm", "--ascii", "nfc"},
	{"swrap", "--fill", "6"}, {"swrap", "--keep-words", "--keep-indent", "--tabs", "4", "6"},
	{"slen", "-ucolumns", "--tabs", "4"}, {"sshorten", "-l", "--tabs", "4", "5"},
	{"spad", "-aright", "--tabs", "4", "9"}, {"scolumn", "--field-sep", ",", "--tabs", "4"}, {"ssize", "--parse"},
	{"sescape", "form"}, {"sunescape", "base64url"}, {"sindex", "-rE", "[a-z]+"},

	// Scopes, conditions and tables.
	{"srev", "--in-match", "[a-z]+"}, {"slines", "2-3,5"}, {"slines", "-v", "-2"},
	{"slines", "--since", "a", "--until", "b"}, {"sremove", "--line", "a"},
	{"supper", "--if", "b"}, {"srev", "--unless", "k"}, {"scolumn"}, {"scolumn", "--markdown"},
	{"ssplit", "--complement", "-f", "2", ","}, {"smatch", "--in-field", "2", "a"}, {"smax", "--natural"},
	{"sescape", "spreadsheet"}, {"slen", "--header"}, {"ssplit", "--header", "--json", ","},

	// Labels, parts of matches, and context.
	{"smatch", "-n", "a"}, {"smatch", "-nvH", "-m2", "a"}, {"smatch", "-l", "k"}, {"smatch", "-cH", "a"},
	{"smatch", "-noE", "[ab]"}, {"smatch", "-oE", "[a-k]+"}, {"smatch", "-oi", "ss"},
	{"smatch", "-E", "--group", "1", "a([bk])?"},
	{"sreplace", "--nth", "-1", "a", "b"}, {"sreplace", "-E", "([a-z]+)", "${1:upper}"},
	{"sreplace", "--each-case", "a", "b_c"},
	{"smatch", "-nC1", "k"}, {"smatch", "-A2", "-m1", "a"}, {"smatch", "-vB2", "a"}, {"smatch", "-L", "ak"},
	{"sjoin", "--if", "a", ","}, {"smatch", "-n", "--before", "k", "a"},

	// Inserting, and the rest.
	{"sinsert", "x"}, {"sinsert", "--top", "--if-missing", ""}, {"sinsert", "--instead", "a", "x"},
	{"sinsert", "--instead", "^z", "--before", "k", "x"},
	{"strim", "--dedent"}, {"sformat", "-E", "-d", "[a-k]+", "%s"},

	// Text that looks the same, and one group.
	{"smatch", "-i", "--ignore-accents", "e"}, {"sreplace", "--ignore-accents", "α", "x"},
	{"ssplit", "-r", "-i", "--lang", "tr", "ı"}, {"suniq", "--ignore-accents"}, {"smax", "--ignore-accents"},
	{"strim", "--ignore-accents", "-sc", "ea"}, {"scasefold", "--lang", "tr"},
	{"sreplace", "-E", "--group", "1", "a([bk])?", "$"},
}

// withFlags returns a call with flags before its own.
func withFlags(call []string, flags ...string) []string {
	return slices.Concat(call[:1], flags, call[1:])
}

func randomRecords(random sample.Source) (records []string) {
	for range 1 + random.IntN(12) {
		start, middle := "."[:random.IntN(2)], string(random.Record(15))
		records = append(records, start+middle+random.Pick("", "", "", "\r.", "\x00."))
	}
	return records
}

// STRINGs take the simple path, one record at a time.
func TestBlocksEqualSingleRecords(t *testing.T) {
	random := sample.New(1)
	for _, call := range calls {
		for range sample.Rounds(150) {
			records, eol := randomRecords(random), random.Pick("lf", "crlf")
			var input []byte
			for _, record := range records {
				input = append(input, record+map[string]string{"lf": "\n", "crlf": "\r\n"}[eol]...)
			}
			// The lines keep their ends, which the STRINGs are then given; or all get LF.
			linesFlag, stringsFlag := "--eol=keep", "--eol="+eol
			if random.IntN(2) == 0 {
				linesFlag, stringsFlag = "--eol=lf", "--eol=lf"
			}
			got := run(input, withFlags(call, "--no-warn", linesFlag)...)
			want := run(nil, slices.Concat(withFlags(call, "--no-warn", stringsFlag), []string{"--"}, records)...)
			if got.stdout != want.stdout || got.status != want.status {
				t.Fatalf("%q %s on %q: got %q, want %q", call, linesFlag, input, got, want)
			}
		}
	}
}

func checkChainEqualsPipe(t *testing.T, picks, input []byte) {
	if len(picks) == 0 || len(picks) > 5 {
		return
	}
	// In a pipe, each applet would look for a byte order mark again.
	hasMark := bytes.ContainsAny(input, "\uFEFF\x00") || bytes.Contains(input, []byte{0xFE})
	if hasMark || bytes.Contains(input, []byte("&#")) {
		return
	}
	chain, want, failed := []string{"schain", "--no-warn"}, outcome{stdout: string(input)}, false
	for _, pick := range picks {
		call := calls[int(pick)%len(calls)]
		chain = append(append(chain, call...), "then")
		want = run([]byte(want.stdout), withFlags(call, "--no-warn")...)
		failed = failed || want.status == stdio.Failed
	}
	got := run(input, chain[:len(chain)-1]...)
	if got.stdout != want.stdout || got.status != want.status && !(failed && got.status == stdio.Failed) {
		t.Fatalf("%q on %q: got %q, want %q", chain, input, got, want)
	}
}

func TestChainsEqualPipes(t *testing.T) {
	random := sample.New(2)
	for range sample.Rounds(5000) {
		picks := make([]byte, 4)
		for i := range picks {
			picks[i] = byte(random.Uint32())
		}
		picks = picks[:1+random.IntN(len(picks))]
		input := strings.Join(randomRecords(random), random.Pick("\n", "\r\n")) + random.Pick("", "\n")
		checkChainEqualsPipe(t, picks, []byte(strings.ReplaceAll(input, "\x00", "")))
	}
}

func FuzzChain(f *testing.F) {
	f.Add([]byte{9, 12, 18, 0}, []byte(" a,b \r\nß,\xE9"))
	f.Fuzz(checkChainEqualsPipe)
}

// mayNameFiles reports whether an argument could be a flag that reads or writes files.
func mayNameFiles(argument string) bool {
	if !strings.HasPrefix(argument, "--") {
		return strings.HasPrefix(argument, "-") && strings.ContainsAny(argument, "Rf")
	}
	name, _, _ := strings.Cut(argument, "=")
	return slices.Contains([]string{
		"--patterns", "--from", "--files", "--recursive", "--in-place", "--diff", "--check", "--backup",
	}, name)
}

// FuzzArguments covers the command line of every applet, and with schain that of chains.
func FuzzArguments(f *testing.F) {
	for _, call := range calls {
		f.Add(strings.Join(call, "\x00"), []byte("a,b c\n"))
	}
	f.Add("schain\x00-z\x00--\x00trim\x00-lr\x00then\x00replace\x00--max=1\x00then\x00else\x00--\x00x", []byte{})
	f.Add("spad\x00-aright\x00--in-field\x00-1\x00--field-sep=,\x009223372036854775807", []byte("1,2"))
	f.Fuzz(func(t *testing.T, line string, input []byte) {
		argv := strings.Split(line, "\x00")
		if Catalog.Named(argv[0]) == nil {
			return
		}
		// No file is to be touched, and no result to be large.
		if slices.ContainsFunc(argv, mayNameFiles) || strings.Contains(line, "--max-record") {
			return
		}
		got := run(input, slices.Insert(argv, 1, "--no-warn", "--max-record=4K")...)
		failed, isSigned := got.status == stdio.Failed, strings.HasPrefix(got.stderr, argv[0]+": ")
		if failed && !isSigned || !failed && got.stderr != "" {
			t.Fatalf("%q: got %q", argv, got)
		}
	})
}

func TestRecordsCostNoAllocation(t *testing.T) {
	input := bytes.Repeat([]byte("  Größe,мир,7,東京 the\r\n"), 20000)
	for _, call := range [][]string{
		{"supper"}, {"stitle"}, {"strim", "-s"}, {"slen", "-ucolumns"}, {"swrap", "9"},
		{"ssplit", "-w"}, {"ssplit", "-f", "-1", ","}, {"sjoin", ", "},
		{"sformat", "-d,", "%-9s %05[3]d %.1[3]f"}, {"sformat", "<%s>"},
		{"sreplace", "-i", "GRÖSSE", "x"}, {"smatch", "the"},
		{"ssplit", "--csv", "-f", "3,1"}, {"supper", "--csv"},
		{"slines", "-3-"}, {"supper", "--if", "the"}, {"schain", "trim", "then", "lower", "--in-field", "2"},
		{"schain", "--if", "the", "split", "-f", "2", ","},
	} {
		allocations := testing.AllocsPerRun(1, func() {
			console := stdio.Console{In: bytes.NewReader(input), Out: io.Discard, Err: io.Discard}
			if status := app.Run(&Catalog, call, console); status != stdio.Done {
				t.Fatalf("%q: status %d", call, status)
			}
		})
		if allocations > 1000 {
			t.Errorf("%q: %v allocations for 20000 records", call, allocations)
		}
	}
}

func TestDefinitions(t *testing.T) {
	for _, applet := range Catalog.All() {
		isCalled := slices.ContainsFunc(calls, func(call []string) bool { return call[0] == applet.Name })
		if applet.Chains == nil && !isCalled {
			t.Errorf("%s is not among the calls of these tests", applet.Name)
		}
		help, seen := run(nil, applet.Name, "--help").stdout, map[string]bool{}
		for _, flag := range applet.AllFlags() {
			if seen[flag.Long] || flag.Short != 0 && seen[string(flag.Short)] {
				t.Errorf("%s: %s is defined twice", applet.Name, flag.Forms())
			}
			seen[flag.Long], seen[string(flag.Short)] = true, true
		}
		for _, flag := range applet.Flags {
			if !strings.Contains(help, flag.Forms()) {
				t.Errorf("%s: %s is not in the help", applet.Name, flag.Forms())
			}
		}
		if len(applet.Examples) < 2 || !strings.Contains(help, "$ "+applet.Examples[1].Command) {
			t.Errorf("the help of %s has fewer than two examples", applet.Name)
		}
		if !slices.Contains(command.Purposes, applet.Purpose) {
			t.Errorf("%s has no purpose to be listed under", applet.Name)
		}
		for _, name := range applet.SeeAlso {
			if Catalog.Named(name) == nil {
				t.Errorf("%s refers to %s, which is no applet", applet.Name, name)
			}
		}
	}
}

// A flag may be listed only if some call works with it.
// And one that is not listed must be refused, unless it has no effect.
func TestHelpListsTheSharedFlagsThatWork(t *testing.T) {
	t.Chdir(t.TempDir()) // with no file, only a call can be wrong
	forms := append([][]string{
		{"scompare", "--bool", "--eq=a"}, {"sjoin", "--json", ","}, {"slines", "--if=a"}, {"ssplit", "--csv"},
	}, calls...)
	values := map[string]string{
		"GLOB": "*", "NAME": "latin1", "END": "lf", "WHEN": "never", "SUFFIX": "~",
		"LIST": "1", "SEP": ",", "REGEX": "1", "SIZE": "1M", "N": "1",
	}
	companions := map[string]string{"--backup": "--diff", "--verbose": "--diff", "--field-sep": "--csv"}
	works := func(call []string, flag *command.Param) bool {
		flags := strings.Fields("-R " + companions[flag.String()] + " " + flag.String() + " " + values[flag.Value])
		return runOnFiles(call, flags, ".").status != stdio.Failed
	}
	for _, applet := range Catalog.All() {
		for _, flag := range slices.Concat(command.RunFlags(), command.SharedStepFlags()) {
			isOwn := slices.ContainsFunc(applet.Flags, func(own *command.Param) bool { return own.Long == flag.Long })
			if applet.Chains != nil || isOwn || flag.Long == "color" {
				continue
			}
			got := slices.ContainsFunc(forms, func(call []string) bool {
				return call[0] == applet.Name && works(call, flag)
			})
			if listed := slices.Contains(applet.SharedFlagNames(), flag.String()); got != listed {
				t.Errorf("%s %s: it works: %v; it is listed: %v", applet.Name, flag, got, listed)
			}
		}
	}
}
