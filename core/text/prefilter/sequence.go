package prefilter

import (
	"unicode/utf8"

	"strbox/core/text/chars"
)

// A Sequence has the bytes that can stand at each offset of some text.
type Sequence []chars.ByteSet

// Spellings returns, for each size in UTF-8, the Sequence of the characters of that size in some
// ranges, which are pairs of first and last. It may allow more than those. One is nil if there is none.
func Spellings(ranges []rune) (bySize [utf8.UTFMax]Sequence) {
	for i := 0; i < len(ranges); i += 2 {
		first, last := ranges[i], ranges[i+1]
		for _, greatest := range [...]rune{0x7F, 0x7FF, 0xD7FF, 0xDFFF, 0xFFFF, utf8.MaxRune} {
			if first > min(last, greatest) {
				continue
			}
			if isSurrogate := greatest == 0xDFFF; !isSurrogate {
				size := utf8.RuneLen(first)
				if bySize[size-1] == nil {
					bySize[size-1] = make(Sequence, size)
				}
				bySize[size-1].addChars(first, min(last, greatest))
			}
			first = greatest + 1
		}
	}
	return bySize
}

// addChars adds characters that are all as long as the Sequence.
func (s Sequence) addChars(first, last rune) {
	var low, high [utf8.UTFMax]byte
	utf8.EncodeRune(low[:], first)
	utf8.EncodeRune(high[:], last)
	differs := false
	for i := range s {
		if differs {
			s[i].AddRange(0x80, 0xBF)
		} else {
			s[i].AddRange(low[i], high[i])
		}
		differs = differs || low[i] != high[i]
	}
}
