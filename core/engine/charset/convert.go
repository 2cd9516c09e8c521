package charset

import (
	"fmt"
	"slices"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"

	"strbox/core/text/chars"
)

// A codePage converts by tables, each built when it is first needed.
type codePage struct {
	definition
	decoding, reversibleDecoding func() *decodeTable
	encoding                     func() *encodeTable
	// byteEncoding returns nil if the code page has no such fast path.
	byteEncoding func() *byteEncoder
	lacked       lackedBytes
}

func newCodePage(d definition) *codePage {
	p := &codePage{definition: d}
	p.decoding = sync.OnceValue(func() *decodeTable { return p.newDecodeTable().withFastPath() })
	p.encoding = sync.OnceValue(func() *encodeTable { return p.newEncodeTable(p.decoding()) })
	p.reversibleDecoding = sync.OnceValue(func() *decodeTable {
		return p.newReversibleTable(p.encoding()).withFastPath()
	})
	p.byteEncoding = sync.OnceValue(func() *byteEncoder {
		if p.decoding().single == nil {
			return nil
		}
		return newByteEncoder(p.encoding())
	})
	return p
}

func (e *Encoding) decodeCodePage(dst, src []byte, atEnd, reversible bool) (extended []byte, taken int, err error) {
	page := e.page
	tableOf := page.decoding
	if reversible {
		tableOf = page.reversibleDecoding
	}
	table := tableOf()
	computed := fourByteCodes{page: page}
	// No byte becomes more than one char.
	dst = slices.Grow(dst, (len(src)+1)*utf8.UTFMax)
	for {
		if table.single != nil {
			written, read := table.single.decode(dst[len(dst):cap(dst)], src[taken:])
			dst, taken = dst[:len(dst)+written], taken+read
		}
		written, read := decodeShort(dst[len(dst):cap(dst)], src[taken:], table.short)
		dst = dst[:len(dst)+written]
		taken += read
		rest := src[taken:]
		if len(rest) == 0 {
			return dst, taken, nil
		}
		size, final := page.layout.codeSize(rest)
		if !final && !atEnd {
			return dst, taken, nil
		}
		source := rest[:size]
		decoded := table.get(codeOf(source))
		if decoded.size == 0 && size == 4 {
			decoded = computed.decode(source, reversible)
		}
		switch {
		case decoded.size > 0:
			dst = append(dst, decoded.text[:decoded.size]...)
		case reversible:
			return dst, taken, fmt.Errorf("%s cannot give back the bytes % X as they are; "+
				"convert the file to UTF-8 first", e.Name, source)
		case !atEnd && endsInsideUTF8(rest, size):
			return dst, taken, nil
		default:
			dst = page.appendLacked(dst, rest, size)
		}
		taken += size
	}
}

// decodeShort is the fast path. It stops at the first code that short lacks.
func decodeShort(dst, src []byte, short []char) (written, read int) {
	for read < len(src) {
		c := int(src[read])
		decoded := &short[c]
		if decoded.size == 0 {
			if read+1 == len(src) {
				break
			}
			c = c<<8 | int(src[read+1])
			if c >= len(short) || short[c].size == 0 {
				break
			}
			decoded = &short[c]
			read++
		}
		*(*[utf8.UTFMax]byte)(dst[written:]) = decoded.text
		written += int(decoded.size)
		read++
	}
	return written, read
}

// fourByteCodes converts the codes of GB 18030 that are too many for the tables.
type fourByteCodes struct {
	page             *codePage
	decoder, encoder transform.Transformer
	scratch          *char
}

func (f *fourByteCodes) prepare() {
	if f.scratch == nil {
		f.decoder = f.page.base.NewDecoder()
		f.encoder = f.page.base.NewEncoder()
		f.scratch = new(char)
	}
}

func (f *fourByteCodes) decode(source []byte, reversible bool) char {
	f.prepare()
	decoded := decodeOne(f.decoder, source, f.scratch)
	if reversible && decoded.size > 0 {
		if _, hasOtherCode := f.page.encoding().get(decoded); hasOtherCode {
			return char{}
		}
	}
	return decoded
}

func (f *fourByteCodes) encode(text []byte) (c code, found bool) {
	f.prepare()
	size, _, _ := f.encoder.Transform(f.scratch.text[:], text, true)
	source := f.scratch.text
	// For a character without a code, x/text gives that of another.
	back := f.decode(source[:size], false)
	return codeOf(source[:size]), string(back.text[:back.size]) == string(text)
}

func (e *Encoding) encodeCodePage(dst, text []byte) ([]byte, error) {
	table := e.page.encoding()
	computed := fourByteCodes{page: e.page}
	var fast *byteEncoder
	if len(text) >= 4<<10 { // which repays its table
		fast = e.page.byteEncoding()
	}
	for retry := len(text); len(text) > 0; {
		if fast != nil && len(text) <= retry {
			dst = slices.Grow(dst, len(text)+8)
			written, read := fast.encode(dst[len(dst):cap(dst)], text)
			dst, text = dst[:len(dst)+written], text[read:]
			retry = len(text) - 8
			continue
		}
		r, size := chars.First(text)
		if chars.IsStray(r) {
			return dst, e.cannotHold(text[:size])
		}
		// Big5 has single codes for these two with a mark.
		if (r == 'Ê' || r == 'ê') && len(text) >= 4 {
			if c, found := table.other[char{[4]byte(text), 4}]; found {
				dst = c.appendTo(dst)
				text = text[4:]
				continue
			}
		}
		c, found := table.getRune(r)
		if !found && e.page.layout == gb18030Layout {
			c, found = computed.encode(text[:size])
		}
		if found {
			dst = c.appendTo(dst)
		} else if e.page.decomposes {
			dst, found = table.appendDecomposed(dst, r)
		}
		if !found {
			return dst, e.cannotHold(text[:size])
		}
		text = text[size:]
	}
	return dst, nil
}

// appendDecomposed appends r as a letter and one mark, or else as all its parts.
func (t *encodeTable) appendDecomposed(dst []byte, r rune) (extended []byte, found bool) {
	parts := []rune(norm.NFD.String(string(r)))
	for i := len(parts) - 1; i > 0; i-- {
		letter := []rune(norm.NFC.String(string(parts[:i]) + string(parts[i+1:])))
		if len(letter) > 1 {
			continue
		}
		if extended, found = t.appendAll(dst, letter[0], parts[i]); found {
			return extended, true
		}
	}
	return t.appendAll(dst, parts...)
}

func (t *encodeTable) appendAll(dst []byte, runes ...rune) (extended []byte, found bool) {
	extended = dst
	for _, r := range runes {
		c, found := t.getRune(r)
		if !found {
			return dst, false
		}
		extended = c.appendTo(extended)
	}
	return extended, true
}
