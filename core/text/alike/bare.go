package alike

import (
	"encoding/binary"
	"slices"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A bareChar is what a character of two bytes becomes without accents: up to six bytes, below their count.
type bareChar uint64

const (
	unasked bareChar = 0
	// isOdd is for a mark, whose result depends on its neighbours.
	isOdd bareChar = 1
)

const sizeShift = 56

// appendBare is the fast path of the normalizer. It looks up the characters of two bytes, which Latin, Greek and
// Cyrillic have, and leaves it only the stretches with others or with marks.
func (k *Keyer) appendBare(dst, text []byte) []byte {
	// The latest character starts at offset last, and its result at offset lastResult.
	last, lastResult := 0, len(dst)
	for at := 0; at < len(text); {
		if text[at] < utf8.RuneSelf {
			size := 1
			if at+1 < len(text) && text[at+1] < utf8.RuneSelf {
				size = vector.ASCIIPrefix(text[at:])
			}
			dst, at = vector.Append(dst, text[at:at+size]), at+size
			last, lastResult = at-1, len(dst)-1
			continue
		}
		if bare := k.bareOf(text[at:]); bare != isOdd {
			last, lastResult, at = at, len(dst), at+2
			dst = binary.LittleEndian.AppendUint64(slices.Grow(dst, 8), uint64(bare))[:lastResult+int(bare>>sizeShift)]
			continue
		}
		for at < len(text) && text[at] >= utf8.RuneSelf {
			at++
		}
		dst = k.normalizer.Append(dst[:lastResult], text[last:at])
	}
	return dst
}

// bareOf takes a text that starts beyond ASCII. It gives isOdd for all that it does not know.
func (k *Keyer) bareOf(text []byte) bareChar {
	if len(text) < 2 || text[0]&0xE0 != 0xC0 || text[1]&0xC0 != 0x80 {
		return isOdd
	}
	bare := &k.bare[int(text[0]&0x1F)<<6|int(text[1]&0x3F)]
	if *bare == unasked {
		*bare = k.learn(text[:2])
	}
	return *bare
}

func (k *Keyer) learn(char []byte) bareChar {
	if r, _ := chars.First(char); chars.IsStray(r) || chars.Is(r, chars.Mark) {
		return isOdd
	}
	var room [8]byte
	size := copy(room[:], k.normalizer.Append(nil, char))
	return bareChar(binary.LittleEndian.Uint64(room[:])) | bareChar(size)<<sizeShift
}
