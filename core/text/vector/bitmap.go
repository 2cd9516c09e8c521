package vector

import "slices"

// A Bitmap has a bit for each byte of a text, and a spare word at its end.
type Bitmap []uint64

// Bitmap returns the bytes of text that are in the set, in the room of an earlier Bitmap, which may be nil.
func (s *Set) Bitmap(room Bitmap, text []byte) Bitmap {
	words := len(text)/64 + 2
	room = slices.Grow(room[:0], words)[:words]
	clear(room[len(s.Mask(room, text)):])
	return room
}

// From returns the bits of 64 bytes from an offset on, which is not past the end of the text.
func (b Bitmap) From(at int) uint64 {
	word, shift := uint(at)/64, uint(at)%64
	return b[word]>>shift | b[word+1]<<(63-shift)<<1
}
