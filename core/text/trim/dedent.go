package trim

import (
	"bytes"
	"unicode"

	"strbox/core/text/chars"
)

// A Dedenter takes off the indent that all lines with text share. A text may have several lines.
type Dedenter struct {
	indent []byte
	// hasText says that such a line has been seen.
	hasText bool
}

func isIndent(r rune) bool { return r == '\t' || unicode.Is(unicode.Zs, r) }

func isBlank(line []byte) bool { return chars.WhiteSpace.RunEnd(line, 0) == len(line) }

// Measure must get all texts before Append gets the first.
func (d *Dedenter) Measure(text []byte) error {
	for line := range bytes.Lines(text) {
		if d.hasText && bytes.HasPrefix(line, d.indent) || isBlank(line) {
			continue
		}
		if !d.hasText {
			d.indent, d.hasText = bytes.Clone(line[:len(line)-len(bytes.TrimLeftFunc(line, isIndent))]), true
		}
		shared := 0
		for shared < min(len(line), len(d.indent)) && line[shared] == d.indent[shared] {
			shared++
		}
		d.indent = d.indent[:chars.BoundaryUpTo(d.indent, shared)]
	}
	return nil
}

// Append appends a text without the indent. Of a line of white space, only the line end stays.
func (d *Dedenter) Append(dst, text []byte) []byte {
	for line := range bytes.Lines(text) {
		switch {
		case !isBlank(line):
			dst = append(dst, line[len(d.indent):]...)
		case bytes.HasSuffix(line, []byte("\r\n")):
			dst = append(dst, "\r\n"...)
		case line[len(line)-1] == '\n':
			dst = append(dst, '\n')
		}
	}
	return dst
}
