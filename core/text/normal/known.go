package normal

import (
	"bytes"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// knownChars has the result of each character that starts a segment. Most segments are just that character.
type knownChars struct {
	// seen is the size of all text so far. entries is nil until that repays it.
	seen    int
	entries *[1 << 16]entry
	results []byte
}

// An entry is one of the constants, or else the start of a result above its size in the low byte.
type entry uint32

const (
	unasked entry = iota << 8
	unchanged
	// combines is for a character that starts no segment, and for any that has no entry.
	combines
)

// entryOf takes a text that starts beyond ASCII.
func (n *Normalizer) entryOf(text []byte) (e entry, size int) {
	r, size := chars.First(text)
	k := &n.known
	if int(r) >= len(k.entries) {
		return combines, size
	}
	if k.entries[r] == unasked {
		switch result := n.appendValid(nil, text[:size]); {
		case !startsSegment(text) || len(result) == 0:
			k.entries[r] = combines
		case bytes.Equal(result, text[:size]):
			k.entries[r] = unchanged
		default:
			k.entries[r] = entry(len(k.results)<<8 | len(result))
			k.results = append(k.results, result...)
		}
	}
	return k.entries[r], size
}

// appendKnown appends the results of the segments of one character that start text, and returns the rest.
func (n *Normalizer) appendKnown(dst, text []byte) (extended, rest []byte) {
	// text[:done] is in dst. The latest character starts at offset last, and its result at offset lastResult.
	done, last, lastResult := 0, 0, len(dst)
	for at := 0; at < len(text); {
		e, size := unchanged, 1
		if text[at] >= utf8.RuneSelf {
			e, size = n.entryOf(text[at:])
		} else if at+2 < len(text) && text[at+1]|text[at+2] < utf8.RuneSelf {
			at += vector.ASCIIPrefix(text[at:]) - 1
		}
		if e == combines {
			return append(dst, text[done:at]...)[:lastResult], text[last:]
		}
		last, lastResult = at, len(dst)+at-done
		if e != unchanged {
			dst, done = vector.Append(vector.Append(dst, text[done:at]), n.known.results[e>>8:][:e&0xFF]), at+size
		}
		at += size
	}
	return append(dst, text[done:]...), nil
}
