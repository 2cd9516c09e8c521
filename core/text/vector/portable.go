package vector

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"unicode/utf8"
)

func surveyPortable(text []byte, terminator byte) Facts {
	return Facts{
		Terminators: bytes.Count(text, []byte{terminator}),
		CR:          bytes.IndexByte(text, '\r') >= 0,
		NonASCII:    ASCIIPrefix(text) < len(text),
	}
}

func shiftPortable(dst, src []byte, first, last, delta byte) (ascii bool) {
	var all uint64
	if last < utf8.RuneSelf {
		reachFirst, passLast := lowBits*uint64(0x80-first), lowBits*uint64(0x7F-last)
		for ; len(src) >= 8 && len(dst) >= 8; dst, src = dst[8:], src[8:] {
			word := binary.LittleEndian.Uint64(src)
			all |= word
			low := word &^ highBits
			inRange := (low + reachFirst) &^ (low + passLast) &^ word & highBits
			add := inRange >> 7 * uint64(delta)
			// The top bits are added apart, so that no carry leaves its byte.
			binary.LittleEndian.PutUint64(dst, (low+add&^highBits)^(word^add)&highBits)
		}
	}
	for i, b := range src {
		all |= uint64(b)
		if b-first <= last-first {
			b += delta
		}
		dst[i] = b
	}
	return all&highBits == 0
}

func countValidPortable(text []byte) (count int, valid bool) {
	const pieceSize = 48
	for len(text) > 0 {
		size, chars := shortCharPrefix(text)
		text = text[size:]
		count += chars
		// Package utf8 checks the character that stopped the fast path, and a few more.
		size = min(pieceSize, len(text))
		for size < len(text) && !utf8.RuneStart(text[size]) {
			size++
		}
		if !utf8.Valid(text[:size]) {
			return 0, false
		}
		for _, b := range text[:size] {
			count += int(^b>>7 | b>>6&1) // 1 unless b is a continuation byte, with no branch
		}
		text = text[size:]
	}
	return count, true
}

// shortCharPrefix measures a start of text that has only valid characters of one or two bytes.
func shortCharPrefix(text []byte) (size, count int) {
	var tailDue uint64
	for ; size+8 <= len(text); size += 8 {
		word := binary.LittleEndian.Uint64(text[size:])
		leads, tails := word&(word<<1)&highBits, word&^(word<<1)&highBits
		longer, overlong := word<<2, ^(word&(0x1E*lowBits) + 0x7F*lowBits)
		if leads&(longer|overlong) != 0 || tails != leads<<8|tailDue {
			break
		}
		tailDue = leads >> 56
		count += 8 - bits.OnesCount64(tails)
	}
	if tailDue != 0 {
		return size - 1, count - 1
	}
	return size, count
}

func (s *Set) indexPortable(text []byte) int {
	for i, b := range text {
		if s.Has(b) {
			return i
		}
	}
	return -1
}

func (s *Set) maskPortable(masks []uint64, text []byte) {
	skipASCII := s.rows[0] == [16]byte{}
	for i := range masks {
		part := text[i*64 : min(i*64+64, len(text))]
		start := 0
		if skipASCII {
			start = ASCIIPrefix(part)
		}
		var mask uint64
		for at := len(part) - 1; at >= start; at-- {
			mask = mask<<1 | uint64(s.member[part[at]])
		}
		masks[i] = mask << start
	}
}

func (p *ByteProbe) indexPortable(text []byte, starts int) int {
	for i := 0; i < starts; i++ {
		skip := bytes.IndexByte(text[p.Offsets[0]:][i:starts], p.Bytes[0])
		if skip < 0 {
			break
		}
		i += skip
		if text[i+p.Offsets[1]] == p.Bytes[1] && text[i+p.Offsets[2]] == p.Bytes[2] {
			return i
		}
	}
	return -1
}

func (p *SetProbe) indexPortable(text []byte, starts int) int {
	if starts <= 0 {
		return -1
	}
	a, b, c := text[p.Offsets[0]:][:starts], text[p.Offsets[1]:][:starts], text[p.Offsets[2]:][:starts]
	inA, inB, inC := &p.Sets[0].member, &p.Sets[1].member, &p.Sets[2].member
	for i := range a {
		if inA[a[i]]&inB[b[i]]&inC[c[i]] != 0 {
			return i
		}
	}
	return -1
}
