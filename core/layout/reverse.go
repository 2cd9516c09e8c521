package layout

import (
	"slices"

	"strbox/core/ansi"
	"strbox/core/units"
)

// AppendReversed appends the items of text, last first. Unless the ruler is
// raw or counts bytes, an escape sequence is one item.
func AppendReversed(dst, text []byte, ruler units.Ruler) []byte {
	dst = slices.Grow(dst, len(text))[:len(dst)+len(text)]
	keepSequences := !ruler.Raw && ruler.Unit != units.Bytes
	for end := len(dst); len(text) > 0; {
		size := ansi.Length(text)
		if size == 0 || !keepSequences {
			size, _ = ruler.Next(text)
		}
		if end -= size; size == 1 {
			dst[end] = text[0]
		} else {
			copy(dst[end:], text[:size])
		}
		text = text[size:]
	}
	return dst
}
