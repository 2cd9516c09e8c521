package format

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"unicode/utf8"

	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/core/text/jsontext"
	"strbox/core/text/number"
	"strbox/core/text/vector"
)

// appendVerb appends one value in at most room bytes.
func (s *Spec) appendVerb(dst []byte, v *verb, value []byte, room limit.Bytes) ([]byte, error) {
	text := s.scratch[:0]
	switch v.letter {
	case 's', 'v':
		return s.appendText(dst, v, s.cut(v, value), room)
	case 'q':
		text = jsontext.AppendString(memory.Reserve(text, len(value)), s.cut(v, value))
	case 't':
		truth, err := number.ParseBool(value)
		if err != nil {
			return dst, err
		}
		text = strconv.AppendBool(text, truth)
	case 'c', 'U':
		r, err := number.ParseCodePoint(value)
		if err != nil {
			return dst, err
		}
		text = v.appendCodePoint(text, r)
	case 'e', 'E', 'f', 'F', 'g', 'G':
		return s.appendFloat(dst, v, value, room)
	default:
		if !s.options.HexBytes || v.letter|0x20 != 'x' {
			return s.appendInteger(dst, v, value, room)
		}
		if v.precision >= 0 {
			value = value[:min(v.precision, len(value))]
		}
		if err := room.Check(2 * len(value)); err != nil {
			return dst, err
		}
		text = v.appendHexBytes(memory.Reserve(text, 2*len(value)), value)
	}
	s.scratch = text
	return s.appendText(dst, v, text, room)
}

func (s *Spec) cut(v *verb, text []byte) []byte {
	if v.precision < 0 {
		return text
	}
	size, _ := s.options.Ruler.Prefix(text, v.precision)
	return text[:size]
}

func (s *Spec) appendText(dst []byte, v *verb, text []byte, room limit.Bytes) ([]byte, error) {
	gap := 0
	if v.width > 0 {
		// Text that is wider than the verb need not be measured to its end.
		if size, length := s.options.Ruler.Prefix(text, v.width); size == len(text) {
			gap = v.width - length
		}
	}
	if v.zero && v.letter != 'U' {
		return v.appendField(dst, "", gap, text, 0, room)
	}
	return v.appendField(dst, "", 0, text, gap, room)
}

// appendField appends prefix, zeros and body. The spaces go before them, or after with the - flag.
func (v *verb) appendField(
	dst []byte, prefix string, zeros int, body []byte, spaces int, room limit.Bytes,
) ([]byte, error) {
	zeros, spaces = max(zeros, 0), max(spaces, 0)
	size := len(prefix) + zeros + len(body) + spaces
	if err := room.Check(size); err != nil {
		return dst, err
	}
	if !v.minus && spaces > 0 {
		dst = appendRun(dst, spaceRun, spaces)
	}
	if prefix != "" {
		dst = append(dst, prefix...)
	}
	if v.zero || v.precision > 0 || v.sharp {
		dst = appendRun(dst, zeroRun, zeros)
	}
	dst = vector.Append(dst, body)
	if v.minus {
		dst = appendRun(dst, spaceRun, spaces)
	}
	return dst, nil
}

var (
	spaceRun = []byte("                                ")
	zeroRun  = []byte("00000000000000000000000000000000")
)

func appendRun(dst, run []byte, count int) []byte {
	if count > len(run) {
		dst, _ = limit.Bytes(count).Repeat(dst, run[:1], count) // it fits that limit
		return dst
	}
	return vector.Append(dst, run[:count])
}

func (v *verb) appendCodePoint(dst []byte, r rune) []byte {
	switch {
	case v.letter == 'c':
		return utf8.AppendRune(dst, r)
	case v.sharp:
		return fmt.Appendf(dst, "%#U", r)
	}
	return fmt.Appendf(dst, "%U", r)
}

// appendHexBytes treats # and the space flag as package fmt does for a string.
func (v *verb) appendHexBytes(dst, value []byte) []byte {
	for i := range value {
		if v.space && i > 0 {
			dst = append(dst, ' ')
		}
		if v.sharp && (v.space || i == 0) {
			dst = append(dst, '0', 'x')
		}
		dst = hex.AppendEncode(dst, value[i:i+1])
	}
	if v.letter == 'X' {
		upperHex(dst)
	}
	return dst
}
