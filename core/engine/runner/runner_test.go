package runner

import (
	"bytes"
	"errors"
	"testing"

	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/tests/sample"
)

// Whatever abilities a step has, a block gives what its records give one by one, and fails at the same line.
func TestBlocksEqualRecords(t *testing.T) {
	random, f := sample.New(1), record.NewFraming(false, false, false)
	upper := func(dst, text []byte) ([]byte, error) {
		if bytes.Contains(text, []byte("a!")) {
			return append(dst, "junk"...), errors.New("bang")
		}
		return append(dst, bytes.ToUpper(text)...), nil
	}
	index := func(text []byte) int { return bytes.IndexByte(text, 'a') }
	for range 5000 {
		setup := Setup{Step: step.Step{Map: upper}, Matches: new(int64), Framing: f, Limit: 1 << 20}
		setup.KeepsEndings, setup.Ending = random.IntN(2) == 0, record.LF+record.Ending(random.IntN(2))
		switch random.IntN(3) {
		case 0:
			setup.Rewrite = func(dst []byte, lines step.Lines) ([]byte, bool) {
				dst, err := upper(dst, lines.Text)
				return dst, err == nil
			}
		case 1:
			hasA := step.Skimming(index, func(record []byte) bool { return index(record) >= 0 })
			setup.Choice = &step.Choice{
				Chooser: hasA,
				Invert:  random.IntN(2) == 0,
				Chosen:  step.Verdict(random.IntN(3)),
				Other:   step.Verdict(random.IntN(3)),
			}
		}
		b := f.Block(append(random.Text(20, []string{"a", "b", "b", "\n", "\n", "\r\n", "!"}), '\n'))
		fast, simple := New(setup, nil), New(setup, nil)
		err := fast.Take(&b)
		var wantErr error
		line := int64(0)
		for start := 0; start < len(b.Text) && wantErr == nil; start = b.EndOf(start) {
			single := f.Record(b.Text[start:b.EndOf(start)])
			if wantErr = simple.Take(&single); wantErr == nil {
				line++
			}
		}
		if !bytes.Equal(fast.Text, simple.Text) || (err == nil) != (wantErr == nil) || fast.LinesBefore() != line {
			t.Fatalf("%q: got %q after %d lines, %v; want %q after %d, %v",
				b.Text, fast.Text, fast.LinesBefore(), err, simple.Text, line, wantErr)
		}
	}
}
