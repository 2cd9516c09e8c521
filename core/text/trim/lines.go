package trim

import (
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// AppendLines is Append for each of some lines, which keep their terminator. It declines unless all that it takes off is white space at the ends.
func (t *Trimmer) AppendLines(dst []byte, lines block.Lines) (extended []byte, ok bool) {
	if t.Class != chars.WhiteSpace || t.Prefix != nil || t.Suffix != nil || t.Squeeze || lines.CRLF {
		return dst, false
	}
	// Most lines start with plain spaces at most, and end with none. The others take the simple way.
	var suspectFirst, suspectLast [256]bool
	for b := range 256 {
		isSpace := b < 0x80 && chars.WhiteSpace.Has(rune(b)) && b != int(lines.Terminator)
		suspectFirst[b] = t.Left && (isSpace || b == 0xC2 || 0xE1 <= b && b <= 0xE3)
		suspectLast[b] = t.Right && (isSpace || 0x80 <= b && b <= 0xAF)
	}
	text, start := lines.Text, 0
	for end := range lines.Terminators(&t.offsets) {
		first := start
		if t.Left {
			first += (^vector.Mark(text[start:], ' ')).First()
		}
		if suspectFirst[text[first]] || first < end && suspectLast[text[end-1]] {
			dst = append(t.Append(dst, text[start:end]), lines.Terminator)
		} else {
			dst = block.AppendLine(dst, text[first:end+1])
		}
		start = end + 1
	}
	return dst, true
}
