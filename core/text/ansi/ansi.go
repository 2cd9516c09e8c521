// Package ansi finds the terminal escape sequences of ECMA-48.
package ansi

import "bytes"

// Escape is the byte that starts every sequence.
const Escape = 0x1B

// Length returns the length of the complete sequence that starts text, or 0.
// A sequence holds no control byte but for its terminator, so it never spans a
// line end, and looking for sequences takes linear time.
func Length(text []byte) int {
	if len(text) < 2 || text[0] != Escape {
		return 0
	}
	switch text[1] {
	case '[':
		parameters := skip(text, 2, 0x30, 0x3F)
		return withFinal(text, skip(text, parameters, 0x20, 0x2F), 0x40)
	case ']', 'P', 'X', '^', '_':
		end := skip(text, 2, 0x20, 0xFF)
		switch {
		case text[1] == ']' && bytes.HasPrefix(text[end:], []byte("\a")):
			return end + 1
		case bytes.HasPrefix(text[end:], []byte("\x1b\\")):
			return end + 2
		}
		return 0
	}
	return withFinal(text, skip(text, 1, 0x20, 0x2F), 0x30)
}

func skip(text []byte, at int, first, last byte) int {
	for at < len(text) && first <= text[at] && text[at] <= last {
		at++
	}
	return at
}

// withFinal returns the offset after the final byte at text[at], or 0 if that is none.
func withFinal(text []byte, at int, least byte) int {
	if at < len(text) && least <= text[at] && text[at] <= 0x7E {
		return at + 1
	}
	return 0
}

// Cut splits text around its first sequence. With none, before is all of text.
func Cut(text []byte) (before, sequence, after []byte) {
	for at := 0; ; at++ {
		skipped := bytes.IndexByte(text[at:], Escape)
		if skipped < 0 {
			return text, nil, nil
		}
		at += skipped
		if size := Length(text[at:]); size > 0 {
			return text[:at], text[at : at+size], text[at+size:]
		}
	}
}

// AppendText appends text without its sequences.
func AppendText(dst, text []byte) []byte {
	for len(text) > 0 {
		before, _, after := Cut(text)
		dst = append(dst, before...)
		text = after
	}
	return dst
}

// AppendSequences appends only the sequences of text.
func AppendSequences(dst, text []byte) []byte {
	for len(text) > 0 {
		_, sequence, after := Cut(text)
		dst = append(dst, sequence...)
		text = after
	}
	return dst
}
