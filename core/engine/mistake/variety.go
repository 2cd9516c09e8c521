package mistake

import (
	"bytes"
	"hash/maphash"
	"io"

	"strbox/core/engine/record"
)

// A Variety is a writer that finds out whether a text has two different lines of text. Once it knows, it costs nothing.
type Variety struct {
	lineEnds string
	// lines counts those with text, of which the first has that hash.
	lines    int
	first    uint64
	isVaried bool
	// line is the hash of the current line so far.
	line    maphash.Hash
	hasText bool
}

// NewVariety returns the Variety of a text with some framing.
func NewVariety(framing record.Framing) *Variety {
	if framing.LoneCR {
		return &Variety{lineEnds: "\n\r"}
	}
	return &Variety{lineEnds: string(framing.Terminator)}
}

func (v *Variety) Write(text []byte) (int, error) {
	for rest := text; len(rest) > 0 && !v.isVaried; {
		end := bytes.IndexAny(rest, v.lineEnds)
		if end < 0 {
			v.extendLine(rest)
			break
		}
		v.extendLine(rest[:end])
		v.endLine()
		rest = rest[end+1:]
	}
	return len(text), nil
}

func (v *Variety) extendLine(part []byte) {
	v.hasText = v.hasText || len(bytes.TrimSpace(part)) > 0
	_, _ = v.line.Write(bytes.TrimSuffix(part, []byte("\r"))) // it never fails
}

func (v *Variety) endLine() {
	if v.hasText {
		if v.lines++; v.lines == 1 {
			v.first = v.line.Sum64()
		}
		v.isVaried = v.isVaried || v.line.Sum64() != v.first
	}
	v.line.Reset()
	v.hasText = false
}

// DoubtBeside comes after the last write. It returns a warning if nothing is left of an old text that was varied.
func (v *Variety) DoubtBeside(old func() io.Reader) (doubt Warning, isDue bool) {
	v.endLine()
	if v.isVaried || v.lines == 1 {
		return doubt, false
	}
	before, source, buffer := &Variety{lineEnds: v.lineEnds}, old(), make([]byte, 16<<10)
	for err := error(nil); err == nil && !before.isVaried; { // the edit has read the same text without an error
		var n int
		n, err = source.Read(buffer)
		_, _ = before.Write(buffer[:n])
	}
	before.endLine()
	doubt = Warning{Kind: "nothing left", Message: "nothing of its text is left after the edit"}
	if v.lines > 1 {
		doubt.Message += ", since all its lines become the same"
	}
	doubt.Message += "; look at the edit with --diff, and add --no-warn if that is meant"
	return doubt, before.isVaried
}
