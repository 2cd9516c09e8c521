package charset

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"strbox/core/chars"
)

// replacement is what the decoders of x/text put for bytes that they lack.
const replacement = string(utf8.RuneError)

func (e *Encoding) decodeLegacy(dst, src []byte, atEnd, reversible bool) (extended []byte, taken int, err error) {
	decoder := e.legacy.NewDecoder()
	dst = slices.Grow(dst, len(src)*len(replacement))
	room := dst[len(dst):cap(dst)]
	// With that much room, the only error is a character that the next read will complete.
	size, taken, _ := decoder.Transform(room, src, atEnd)
	if !bytes.Contains(room[:size], []byte(replacement)) && (!reversible || e.givesBack(room[:size], src[:taken])) {
		return dst[:len(dst)+size], taken, nil
	}
	// The slow way goes in steps so small that a U+FFFD comes alone.
	var step [utf8.UTFMax]byte
	for taken = 0; taken < len(src); {
		size, used, err := decoder.Transform(step[:len(replacement)], src[taken:], atEnd)
		if used == 0 && err == transform.ErrShortDst {
			size, used, _ = decoder.Transform(step[:], src[taken:], atEnd)
		}
		if used == 0 {
			break
		}
		text, source := step[:size], src[taken:taken+used]
		lacking := string(text) == replacement
		if (reversible || lacking) && !e.givesBack(text, source) {
			if reversible {
				return dst, taken, fmt.Errorf("%s cannot give back the bytes % X as they are; convert the file to UTF-8 first", e.Name, source)
			}
			text = source
		}
		dst, taken = append(dst, text...), taken+used
	}
	return dst, taken, nil
}

func (e *Encoding) givesBack(text, source []byte) bool {
	encoded, err := e.encodeLegacy(nil, text)
	return err == nil && bytes.Equal(encoded, source)
}

func (e *Encoding) encodeLegacy(dst, text []byte) ([]byte, error) {
	var taken int
	var err error
	if chars.IsValid(text) {
		if dst, taken, err = transform.Append(e.legacy.NewEncoder(), dst, text); err == nil {
			return dst, nil
		}
	} else {
		taken = chars.ValidPrefix(text)
	}
	_, size := chars.First(text[taken:])
	return dst, e.cannotHold(text[taken : taken+size])
}
