// Package charset converts between UTF-8 and other encodings without losing a byte.
package charset

import (
	"bytes"
	"fmt"
)

// An Encoding is a way to store text. The zero value is UTF-8.
type Encoding struct {
	Name string
	// unit is the size of a code unit of UTF-16 or UTF-32, and 0 otherwise.
	unit      int
	bigEndian bool
	// unordered says that only a byte order mark can tell the order.
	unordered bool
	page      *codePage
}

// IsUTF8 reports whether text in e needs no conversion.
func (e Encoding) IsUTF8() bool { return e.unit == 0 && e.page == nil }

// IsWide reports whether e is a form of UTF-16 or UTF-32.
func (e Encoding) IsWide() bool { return e.unit != 0 }

// IsCodePage reports whether e is none of UTF-8, UTF-16 and UTF-32.
func (e Encoding) IsCodePage() bool { return e.page != nil }

// NeedsMark reports whether e leaves the byte order to a byte order mark.
func (e Encoding) NeedsMark() bool { return e.unordered }

// Sniff returns the encoding that the byte order mark at the start of head
// names, with the mark's size; or else assumed and 0. final is false if more
// input could change the answer.
func Sniff(head []byte, assumed Encoding) (found Encoding, markSize int, final bool) {
	if len(head) > 0 && 0 < head[0] && head[0] < 0xEF {
		return assumed, 0, true
	}
	marks := [...]struct {
		mark string
		Encoding
	}{
		{"\xEF\xBB\xBF", Encoding{}},
		{"\xFF\xFE\x00\x00", wide(4, false)},
		{"\x00\x00\xFE\xFF", wide(4, true)},
		{"\xFF\xFE", wide(2, false)},
		{"\xFE\xFF", wide(2, true)},
	}
	final = true
	for _, m := range &marks {
		shared := min(len(head), len(m.mark))
		switch {
		case string(head[:shared]) != m.mark[:shared], m.unit == 4 && assumed.unit == 2:
		case shared < len(m.mark):
			final = false
		default:
			return m.Encoding, shared, final
		}
	}
	return assumed, 0, final
}

// LooksLikeUTF16 returns the offset of the first 16 bytes of which every other is NUL, or -1.
func LooksLikeUTF16(head []byte) int {
	const needed = 16
	if bytes.IndexByte(head, 0) < 0 {
		return -1
	}
	for at, run := 1, 1; at < len(head); at++ {
		run++
		if (head[at] == 0) == (head[at-1] == 0) {
			run = 1
		}
		if run == needed {
			return at + 1 - needed
		}
	}
	return -1
}

// AppendDecoded appends the text of the whole characters of src, and tells how
// many bytes they took. A byte that a code page lacks is copied, or becomes a
// stand-in if it would pass for text; see FirstLacked and RestoreLacked.
// If reversible, bytes that AppendEncoded would not give back are an error.
func (e Encoding) AppendDecoded(dst, src []byte, atEnd, reversible bool) (extended []byte, taken int, err error) {
	switch {
	case e.page != nil:
		return e.decodeCodePage(dst, src, atEnd, reversible)
	case e.unit == 0:
		return append(dst, src...), len(src), nil
	}
	dst, taken, err = e.decodeWide(dst, src)
	if err == nil && atEnd && taken < len(src) {
		err = fmt.Errorf("the input ends inside a character of %s; it is cut off, or in another encoding", e.Name)
	}
	return dst, taken, err
}

// AppendEncoded appends text in the encoding.
func (e Encoding) AppendEncoded(dst, text []byte) ([]byte, error) {
	switch {
	case e.page != nil:
		return e.encodeCodePage(dst, text)
	case e.unit == 0:
		return append(dst, text...), nil
	}
	return e.encodeWide(dst, text)
}

func (e Encoding) cannotHold(char []byte) error {
	return fmt.Errorf("%s cannot hold %q; convert the file to UTF-8 first", e.Name, char)
}
