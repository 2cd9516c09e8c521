package number

import (
	"bytes"
	"fmt"
	"math"
	"strconv"

	"strbox/core/text/chars"
)

func isWord(text []byte, word string) bool {
	return len(text) == len(word) && bytes.EqualFold(text, []byte(word))
}

// ParseBool reads true or false in any case, or 1 or 0.
func ParseBool(text []byte) (bool, error) {
	switch word := chars.WhiteSpace.Trim(text); {
	case isWord(word, "1"), isWord(word, "true"):
		return true, nil
	case isWord(word, "0"), isWord(word, "false"):
		return false, nil
	}
	return false, fmt.Errorf("%s is not true, false, 1 or 0", chars.Quote(text))
}

// AppendAsBool appends false for empty text, 0 and false in any case, and true for all else.
func AppendAsBool(dst, text []byte) []byte {
	return strconv.AppendBool(dst, len(text) > 0 && !isWord(text, "0") && !isWord(text, "false"))
}

// AppendAsInteger appends the integer that text holds, in plain decimal digits.
func AppendAsInteger(dst, text []byte) ([]byte, error) {
	n, err := ParseInteger(text)
	if n.Negative {
		dst = append(dst, '-')
	}
	return n.AppendDigits(dst, 10), err
}

// AppendAsFloat appends the shortest decimal form of the float that text holds,
// with an exponent only from 1e21 or below 1e-6.
func AppendAsFloat(dst, text []byte) ([]byte, error) {
	value, err := ParseFloat(text)
	switch size := math.Abs(value); {
	case err != nil:
		return dst, err
	case math.IsInf(value, 0), math.IsNaN(value):
		return dst, fmt.Errorf("%s is not a finite number", chars.Quote(text))
	case size == 0, 1e-6 <= size && size < 1e21:
		return strconv.AppendFloat(dst, value, 'f', -1, 64), nil
	}
	dst = strconv.AppendFloat(dst, value, 'e', -1, 64)
	// strconv writes 1e-07 for 1e-7.
	if end := len(dst); string(dst[end-4:end-1]) == "e-0" {
		dst = append(dst[:end-2], dst[end-1])
	}
	return dst, nil
}
