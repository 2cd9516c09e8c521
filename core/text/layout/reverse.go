package layout

import (
	"slices"

	"strbox/core/text/ansi"
	"strbox/core/text/units"
)

// AppendReversed appends the items of text, last first. Unless the ruler is
// raw or counts bytes, an escape sequence is one item.
func AppendReversed(dst, text []byte, ruler units.Ruler) []byte {
	dst = slices.Grow(dst, len(text))[:len(dst)+len(text)]
	keepSequences := !ruler.Raw && ruler.Unit != units.Bytes
	for end := len(dst); len(text) > 0; {
		size := 0
		if keepSequences && text[0] == ansi.Escape {
			size = ansi.Length(text)
		}
		if size == 0 {
			size, _ = ruler.Next(text)
		}
		end -= size
		if size <= 2 { // copies one byte or two, with no call and no further branch
			dst[end], dst[end+size-1] = text[0], text[size-1]
		} else {
			copy(dst[end:], text[:size])
		}
		text = text[size:]
	}
	return dst
}
