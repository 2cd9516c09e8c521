package charset

import (
	"io"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A UTF8Test is a writer that tells whether all that it has got is valid UTF-8 with a character beyond ASCII.
// A text in a code page hardly ever is. A write never fails.
type UTF8Test struct {
	invalid, beyondASCII bool
	// cut is the start of a character that the next write may complete.
	cut []byte
}

func (t *UTF8Test) Write(text []byte) (int, error) {
	rest := text
	for len(t.cut) > 0 && len(rest) > 0 {
		t.cut, rest = append(t.cut, rest[0]), rest[1:]
		if utf8.FullRune(t.cut) {
			t.invalid = t.invalid || !utf8.Valid(t.cut)
			t.cut = t.cut[:0]
		}
	}
	if rest = rest[vector.ASCIIPrefix(rest):]; !t.invalid && len(rest) > 0 {
		t.beyondASCII = true
		rest = rest[chars.ValidPrefix(rest):]
		if t.invalid = utf8.FullRune(rest); !t.invalid {
			t.cut = append(t.cut, rest...)
		}
	}
	return len(text), nil
}

// Passes gives the answer, after the last write.
func (t *UTF8Test) Passes() bool { return t.beyondASCII && !t.invalid && len(t.cut) == 0 }

// IsUTF8BeyondASCII runs a UTF8Test on source, as far as is needed.
func IsUTF8BeyondASCII(source io.Reader) bool {
	var test UTF8Test
	buffer := make([]byte, 32<<10)
	for !test.invalid {
		n, err := source.Read(buffer)
		_, _ = test.Write(buffer[:n])
		if err != nil {
			return err == io.EOF && test.Passes()
		}
	}
	return false
}
