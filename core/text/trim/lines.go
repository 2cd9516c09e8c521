package trim

import (
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// AppendLines is Append for each of some lines, which keep their terminator.
// It declines unless all that it takes off is white space at the ends.
func (t *Trimmer) AppendLines(dst []byte, lines block.Lines) (extended []byte, ok bool) {
	if t.Class != chars.WhiteSpace || t.Prefix != nil || t.Suffix != nil || t.Squeeze || lines.CRLF {
		return dst, false
	}
	// Most lines start with plain spaces at most, and end with none. The others take the simple way.
	const atStart, atEnd = 1, 2
	var suspect [256]uint8
	for b := range 256 {
		isSpace := b < 0x80 && chars.WhiteSpace.Has(rune(b)) && b != int(lines.Terminator)
		if t.Left && (isSpace || b == 0xC2 || 0xE1 <= b && b <= 0xE3) {
			suspect[b] |= atStart
		}
		if t.Right && (isSpace || 0x80 <= b && b <= 0xAF) {
			suspect[b] |= atEnd
		}
	}
	text, start := lines.Text, 0
	for end := range lines.Terminators(&t.offsets) {
		first := start
		if t.Left {
			first += (^vector.Mark(text[start:], ' ')).First()
		}
		// One test serves both ends, and empty lines too, since each branch here would often be guessed wrong.
		if suspect[text[first]]&atStart|suspect[text[max(end-1, 0)]]&atEnd != 0 {
			dst = append(t.Append(dst, text[start:end]), lines.Terminator)
		} else {
			dst = block.AppendLine(dst, text[first:end+1])
		}
		start = end + 1
	}
	return dst, true
}
