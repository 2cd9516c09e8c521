package vector

import "bytes"

// OffsetsWidth is the number of bytes that Offsets.Find looks at.
const OffsetsWidth = 2 << 10

// Offsets is room for the places of a byte.
type Offsets struct{ room *[OffsetsWidth + 4]uint16 }

// Find returns the offset of each b among the first OffsetsWidth bytes of text.
// The result is valid until the next call.
func (o *Offsets) Find(text []byte, b byte) []uint16 {
	if o.room == nil {
		o.room = new([OffsetsWidth + 4]uint16)
	}
	text = text[:min(OffsetsWidth, len(text))]
	found, done := 0, 0
	if len(text) >= MarksWidth && accelerated() {
		done = len(text) &^ (MarksWidth - 1)
		found = offsetsKernel(&o.room[0], text[:done], b)
	}
	return appendOffsets(o.room[:found], text, done, b)
}

func appendOffsets(offsets []uint16, text []byte, from int, b byte) []uint16 {
	for ; from < len(text); from++ {
		skipped := bytes.IndexByte(text[from:], b)
		if skipped < 0 {
			break
		}
		from += skipped
		offsets = append(offsets, uint16(from))
	}
	return offsets
}

// LastIndex is bytes.LastIndexByte, but quick over long stretches without b.
func LastIndex(text []byte, b byte) int {
	// Beyond the length of most lines, a search forwards passes more quickly over a stride without b.
	const stride = 1 << 10
	for end, passed := len(text), 0; end > 0; passed += MarksWidth {
		for passed%stride == stride/2 && end >= stride && bytes.IndexByte(text[end-stride:end], b) < 0 {
			end -= stride
		}
		start := max(end-MarksWidth, 0)
		if marks := Mark(text[start:end], b); marks != 0 {
			return start + marks.Last()
		}
		end = start
	}
	return -1
}
