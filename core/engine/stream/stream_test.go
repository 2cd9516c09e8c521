package stream

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/tests/sample"
)

// A choppyReader gives its text in reads of random sizes.
type choppyReader struct {
	text   []byte
	random sample.Source
}

func (r *choppyReader) Read(p []byte) (int, error) {
	if len(r.text) == 0 {
		return 0, io.EOF
	}
	n := copy(p, r.text[:1+r.random.IntN(min(len(r.text), 1<<r.random.IntN(18)))])
	r.text = r.text[n:]
	return n, nil
}

// bracket fails on a record that is !, and otherwise shows where each record starts and ends.
func bracket(dst, record []byte) ([]byte, error) {
	if string(record) == "!" {
		return append(dst, "junk"...), errors.New("bang")
	}
	return append(append(append(dst, '<'), record...), '>'), nil
}

// An outcome is all that a user sees of a run.
type outcome struct{ output, warnings, err string }

func runSteps(build func() []Stage, options Options, source io.Reader) outcome {
	var output bytes.Buffer
	var got outcome
	options.Warnings = &Warnings{Emit: func(message string) { got.warnings += message + "\n" }}
	options.MaxRecord = cmp.Or(options.MaxRecord, 256<<20)
	run := NewRun(build(), func() ([]Stage, error) { return build(), nil }, &options, &output)
	fed := run.Feed(Open("", source, &options), false)
	if _, err := run.Close(); cmp.Or(err, fed) != nil && cmp.Or(err, fed) != ErrDone {
		got.err = cmp.Or(err, fed).Error()
	}
	got.output = output.String()
	return got
}

// naiveRun is the contract for the step bracket, on input that is all in memory.
func naiveRun(input string, options Options, edits bool) (output string, failedAt int) {
	standard, lineEnd := "\n", `\r?\n`
	switch {
	case options.Null:
		standard, lineEnd = "\x00", `\x00`
	case options.LoneCR:
		lineEnd = `\r\n|\r|\n`
	case options.Raw:
		lineEnd = `\n`
	}
	if !options.Null && !options.Raw {
		input = strings.TrimPrefix(input, "\uFEFF")
	}
	if options.Whole {
		if lineEnd = `(?:` + lineEnd + `)\z`; options.Raw {
			lineEnd = `\z`
		}
	}
	next, ending := regexp.MustCompile(lineEnd+`|\z`), ""
	for line := 1; input != "" || options.Whole && line == 1; line++ {
		at := next.FindStringIndex(input)
		record := input[:at[0]]
		result, err := bracket(nil, []byte(record))
		if options.Strict && !utf8.ValidString(record) || max(len(record), len(result)) > int(options.MaxRecord) || err != nil {
			failedAt = line
			break
		}
		if ending = standard; options.Ending != NoEnding {
			ending = endingText[options.Ending]
		} else if edits {
			ending = input[at[0]:at[1]]
		}
		output, input = output+string(result)+ending, input[at[1]:]
	}
	if options.NoFinalEnding {
		output = strings.TrimSuffix(output, ending)
	}
	return output, failedAt
}

func checkAgainstNaive(t *testing.T, input []byte, flags uint16, seed uint64) {
	has := func(bit int) bool { return flags>>bit&1 != 0 }
	options := Options{Null: has(0) && has(1), LoneCR: has(2), Whole: has(3) && has(4), Raw: has(5) && has(6), Strict: has(7), NoFinalEnding: has(8), MaxRecord: 1 << 20}
	if has(9) {
		options.MaxRecord = 12
	}
	if has(10) && has(11) {
		options.Ending = CRLF
	}
	// The naive reader knows no UTF-16 or UTF-32.
	if regexp.MustCompile(`\A\x00\x00|([^\x00]\x00){7}`).Match(bytes.ToValidUTF8(input, []byte("?"))) || len(input) > 0 && input[0] >= 0xFE {
		return
	}
	build := func() []Stage { return []Stage{{Step: Map{Func: bracket}, Edits: has(12)}} }
	got := runSteps(build, options, &choppyReader{input, sample.New(seed)})
	want, failedAt := naiveRun(string(input), options, has(12))
	if got.output != want || (got.err != "") != (failedAt > 0) || failedAt > 0 && !options.Whole && !strings.Contains(got.err, fmt.Sprint(" ", failedAt, ":")) {
		t.Fatalf("%.200q with %+v, editing %v: got %.200q; want %.200q, failing at %d", input, options, has(12), got, want, failedAt)
	}
}

func TestEqualsNaiveReader(t *testing.T) {
	random := sample.New(1)
	for range 10000 {
		input := random.Text(30, append([]string{"a", "é", "\uFEFF"}, sample.LineEnds...), []string{"\xE9", "!", "\n"})
		checkAgainstNaive(t, input, uint16(random.Uint32()), random.Uint64())
	}
}

func TestLongLinesEqualNaiveReader(t *testing.T) {
	const strict, editing = 1 << 7, 1 << 12
	random := sample.New(3)
	for range 40 {
		var input []byte
		for range 3 {
			filler := random.Pick("a", "я", "語", "😀")
			input = append(input, strings.Repeat(filler, random.IntN(blockSize*3/2)/len(filler))...)
			input = append(input, random.Pick("\n", "\r\n", "\r", "\x00", "\xD0", "\x80", "é", "")...)
		}
		checkAgainstNaive(t, append(input, '\n'), strict|uint16(random.Uint32())&(editing|7), random.Uint64())
	}
}

func FuzzEngine(f *testing.F) {
	f.Add([]byte("\uFEFFa\r\nb\rc\x00\xE9\n!\nd"), uint16(1<<12|1<<2), uint64(1))
	f.Fuzz(checkAgainstNaive)
}

func TestOutcomeDoesNotDependOnThreads(t *testing.T) {
	usualPace := slowPace
	slowPace = 0
	defer func() { slowPace = usualPace }()
	stopAtBang := func(out *Output, record []byte) error {
		if string(record) == "!" {
			return ErrDone
		}
		return out.Write(record)
	}
	amplify := func(dst, record []byte) ([]byte, error) {
		return limit.Bytes(1<<30).Repeat(dst, record, 1+20*min(len(record)%40, 1))
	}
	bracketing, copying := Stage{Step: Map{Func: bracket}}, Stage{Step: Each{Func: (*Output).Write}}
	chains := map[string][]Stage{
		"editing":    {{Step: Map{Func: bracket}, Edits: true}},
		"two steps":  {copying, {Step: Map{Func: bracket}, Label: "second"}},
		"joining":    {bracketing, {Step: Join{Separator: []byte(";\n;")}}, bracketing},
		"stopping":   {{Step: Each{Func: stopAtBang}}},
		"ordered":    {copying, {Step: Ordered{Func: stopAtBang}}},
		"amplifying": {{Step: Map{Func: amplify}}},
	}
	random, path := sample.New(2), filepath.Join(t.TempDir(), "input")
	var usual []byte
	for len(usual) < largeInput+2*blockSize {
		usual = append(append(usual, random.Text(60, sample.ASCII, sample.Scripts)...), random.Pick("\n", "\n", "\r\n", "\r")...)
	}
	for _, surprise := range []string{"", "\n!\n", "\xE9\n!\n\xE9", "\n!\n\xE9", strings.Repeat("x", 3*blockSize), strings.Repeat("y", memory.Huge+40-memory.Huge%40)} {
		input := bytes.Join([][]byte{usual, []byte(surprise), usual, []byte("end")}, []byte("\n"))
		if err := os.WriteFile(path, input, 0o666); err != nil {
			t.Fatal(err)
		}
		for _, name := range slices.Sorted(maps.Keys(chains)) {
			build := func() []Stage { return chains[name] }
			options := Options{Threads: 1, LoneCR: random.IntN(4) == 0, Strict: random.IntN(3) == 0, NoFinalEnding: random.IntN(3) == 0}
			want := runSteps(build, options, bytes.NewReader(input))
			file, err := os.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			options.Threads = 2 + random.IntN(30)
			for kind, source := range map[string]io.Reader{"file": file, "pipe": &choppyReader{input, sample.New(3)}} {
				if got := runSteps(build, options, source); got != want {
					t.Errorf("%s, %s, %.9q, %+v: got %d bytes, %q, %q; want %d, %q, %q", name, kind, surprise, options,
						len(got.output), got.warnings, got.err, len(want.output), want.warnings, want.err)
				}
			}
			if err := file.Close(); err != nil {
				t.Fatal(err)
			}
		}
	}
}
