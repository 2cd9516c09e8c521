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

	"strbox/core/engine/input"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/tests/sample"
)

const blockSize = input.BlockSize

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

// An outcome is all that a user sees of a s.
type outcome struct{ output, warnings, err string }

func runSteps(build func() []pipeline.Stage, options Options, source io.Reader) outcome {
	var output bytes.Buffer
	var got outcome
	options.Warnings = mistake.NewWarnings(func(warning mistake.Warning) { got.warnings += warning.Message + "\n" })
	options.MaxRecord = cmp.Or(options.MaxRecord, 256<<20)
	s := New(build(), func() ([]pipeline.Stage, error) { return build(), nil }, &options, &output)
	fed := s.Feed(input.Open("", source, input.Format{SeeksMark: !options.Raw && !options.Null}), false)
	if err := s.Close(); cmp.Or(err, fed) != nil && cmp.Or(err, fed) != step.ErrDone {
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
	case options.Framing.LoneCR:
		lineEnd = `\r\n|\r|\n`
	case options.Raw:
		lineEnd = `\n`
	}
	if !options.Null && !options.Raw {
		input = strings.TrimPrefix(input, "\uFEFF")
	}
	if options.Whole {
		lineEnd = `(?:` + lineEnd + `)\z`
		if options.Raw {
			lineEnd = `\z`
		}
	}
	next, ending := regexp.MustCompile(lineEnd+`|\z`), ""
	for line := 1; input != "" || options.Whole && line == 1; line++ {
		at := next.FindStringIndex(input)
		text := input[:at[0]]
		result, err := bracket(nil, []byte(text))
		isTooLong := max(len(text), len(result)) > int(options.MaxRecord)
		if options.Strict && !utf8.ValidString(text) || isTooLong || err != nil {
			failedAt = line
			break
		}
		ending = standard
		if options.Ending != record.NoEnding {
			ending = options.Ending.Text()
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
	options := Options{Null: has(0) && has(1), Whole: has(3) && has(4), Raw: has(5) && has(6), Strict: has(7)}
	options.Options = pipeline.Options{
		Framing:       record.NewFraming(options.Null, has(2), options.Raw),
		NoFinalEnding: has(8),
		MaxRecord:     1 << 20,
	}
	if has(9) {
		options.MaxRecord = 12
	}
	if has(10) && has(11) {
		options.Ending = record.CRLF
	}
	// The naive reader knows no UTF-16 or UTF-32.
	isLikeUTF16 := regexp.MustCompile(`\A\x00\x00|([^\x00]\x00){7}`).Match(bytes.ToValidUTF8(input, []byte("?")))
	if isLikeUTF16 || len(input) > 0 && input[0] >= 0xFE {
		return
	}
	build := func() []pipeline.Stage { return []pipeline.Stage{{Step: step.Step{Map: bracket}, Edits: has(12)}} }
	got := runSteps(build, options, &choppyReader{input, sample.New(seed)})
	want, failedAt := naiveRun(string(input), options, has(12))
	namesLine := failedAt == 0 || options.Whole || strings.Contains(got.err, fmt.Sprint(" ", failedAt, ":"))
	if got.output != want || (got.err != "") != (failedAt > 0) || !namesLine {
		t.Fatalf("%.200q with %+v, editing %v: got %.200q; want %.200q, failing at %d",
			input, options, has(12), got, want, failedAt)
	}
}

func TestEqualsNaiveReader(t *testing.T) {
	random := sample.New(1)
	for range sample.Rounds(10000) {
		input := random.Text(30, append([]string{"a", "é", "\uFEFF"}, sample.LineEnds...), []string{"\xE9", "!", "\n"})
		checkAgainstNaive(t, input, uint16(random.Uint32()), random.Uint64())
	}
}

func TestLongLinesEqualNaiveReader(t *testing.T) {
	const strict, editing = 1 << 7, 1 << 12
	random := sample.New(3)
	for range sample.Rounds(40) {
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
	stopAtBang := func(out step.Output, record []byte) error {
		if string(record) == "!" {
			return step.ErrDone
		}
		return out.Write(record)
	}
	number := func(out step.Output, record []byte) error {
		return out.Write(fmt.Appendf(nil, "%d:%d", out.Line(), len(record)))
	}
	amplify := func(dst, record []byte) ([]byte, error) {
		return limit.Bytes(1<<30).Repeat(dst, record, 1+20*min(len(record)%40, 1))
	}
	bracketing := pipeline.Stage{Step: step.Step{Map: bracket}}
	copying := pipeline.Stage{Step: step.Step{Each: step.Output.Write}}
	chains := map[string][]pipeline.Stage{
		"editing":   {{Step: step.Step{Map: bracket}, Edits: true}},
		"two steps": {copying, {Step: step.Step{Map: bracket}, Label: "second"}},
		"joining": {bracketing, {Step: step.Step{
			Map:       step.Copy,
			Remembers: step.AllInputs,
			AnyOrder:  true,
			Joiner:    []byte(";\n;"),
		}}, bracketing},
		"stopping":   {{Step: step.Step{Each: stopAtBang}}},
		"ordered":    {copying, {Step: step.Step{Remembers: step.AllInputs, Each: stopAtBang}}},
		"numbering":  {{Step: step.Step{Remembers: step.AllInputs, AnyOrder: true, Numbered: true, Each: number}}},
		"amplifying": {{Step: step.Step{Map: amplify}}},
	}
	random, path := sample.New(2), filepath.Join(t.TempDir(), "input")
	var usual []byte
	for len(usual) < largeInput+2*blockSize {
		usual = append(usual, random.Text(60, sample.ASCII, sample.Scripts)...)
		usual = append(usual, random.Pick("\n", "\n", "\r\n", "\r")...)
	}
	long, huge := strings.Repeat("x", 3*blockSize), strings.Repeat("y", memory.Huge+40-memory.Huge%40)
	surprises := []string{"\xE9\n!\n\xE9", long, "", "\n!\n", "\n!\n\xE9", huge}
	for _, surprise := range surprises[:max(2, sample.Rounds(len(surprises)))] {
		input := bytes.Join([][]byte{usual, []byte(surprise), usual, []byte("end")}, []byte("\n"))
		if err := os.WriteFile(path, input, 0o666); err != nil {
			t.Fatal(err)
		}
		for _, name := range slices.Sorted(maps.Keys(chains)) {
			build := func() []pipeline.Stage { return chains[name] }
			options := Options{Threads: 1, Strict: random.IntN(3) == 0}
			options.Framing = record.NewFraming(false, random.IntN(4) == 0, false)
			options.NoFinalEnding = random.IntN(3) == 0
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
