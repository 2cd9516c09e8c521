// Package translate maps, deletes and squeezes characters, as tr does with bytes.
package translate

import (
	"encoding/binary"
	"slices"
	"unicode/utf8"

	"strbox/core/text/ansi"
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// Growth is the most by which a Translator multiplies the size of a text.
const Growth = utf8.UTFMax

// A Translator applies a Rule. It keeps what it has worked out, so it serves one goroutine.
type Translator struct {
	Rule Rule
	// Raw treats terminal escape sequences as text.
	Raw bool
	// OnlyASCII says that the Rule keeps all other characters as they are.
	OnlyASCII bool

	forRecords, forLines *tables
}

// An entry has the bytes of a result in its low half, then their number, and then whether to squeeze it.
// It is 0 until it is known.
type entry uint64

const (
	sizeShift = 32
	squeezed  = 1 << 40
	known     = 1 << 41
)

func (e entry) size() int { return int(e >> sizeShift & 7) }

// asciiToSqueeze returns the result if it is such a character, and otherwise a byte beyond ASCII.
func (e entry) asciiToSqueeze() byte {
	if e&squeezed == 0 {
		return utf8.RuneSelf
	}
	return byte(e)
}

const pageSize = 0x800

// partSize keeps all passes over a part in the first-level cache.
const partSize = 16 << 10

// tables has the results of a Rule.
type tables struct {
	rule Rule
	// short has the characters of one or two bytes, and pages the others.
	short [pageSize]entry
	pages map[rune]*[pageSize]entry
	// bytes is not nil if the rule turns all ASCII into ASCII.
	bytes     *vector.Table
	onlyASCII bool
	patcher   *patcher
	remover   *remover
}

func newTables(rule Rule, onlyASCII bool) *tables {
	t := &tables{rule: rule, pages: map[rune]*[pageSize]entry{}, bytes: new(vector.Table), onlyASCII: onlyASCII}
	for r := rune(0); r < utf8.RuneSelf && t.bytes != nil; r++ {
		if result, action := rule(r); result < utf8.RuneSelf && action == Keep {
			t.bytes.Set(byte(r), byte(result))
		} else {
			t.bytes = nil
		}
	}
	if t.bytes == nil {
		t.remover = newRemover(rule)
	}
	return t
}

func (t *tables) entryOf(r rune) entry {
	page := &t.short
	if r >= pageSize {
		if page = t.pages[r/pageSize]; page == nil {
			page = new([pageSize]entry)
			t.pages[r/pageSize] = page
		}
	}
	e := &page[r%pageSize]
	if *e == 0 {
		result, action := t.rule(r)
		var encoded [utf8.UTFMax]byte
		size := len(chars.Append(encoded[:0], result))
		*e = known | entry(size)<<sizeShift | entry(binary.LittleEndian.Uint32(encoded[:]))
		if action == Delete {
			*e = known
		} else if action == Squeeze {
			*e |= squeezed
		}
	}
	return *e
}

// Append appends a record, translated.
func (t *Translator) Append(dst, record []byte) []byte {
	if t.forRecords == nil {
		t.forRecords = newTables(t.Rule, t.OnlyASCII)
	}
	return t.appendWith(t.forRecords, dst, record)
}

// AppendLines is Append for each of some lines, which always have the same terminator.
// It declines if it would change the CR of a line end.
func (t *Translator) AppendLines(dst []byte, lines block.Lines) (extended []byte, ok bool) {
	if result, action := t.Rule('\r'); lines.CRLF && (result != '\r' || action != Keep) {
		return dst, false
	}
	if t.forLines == nil {
		t.forLines = newTables(func(r rune) (rune, Action) {
			if r == rune(lines.Terminator) {
				return r, Keep
			}
			return t.Rule(r)
		}, t.OnlyASCII)
	}
	return t.appendWith(t.forLines, dst, lines.Text), true
}

func (t *Translator) appendWith(tables *tables, dst, text []byte) []byte {
	if t.Raw {
		return tables.append(dst, text)
	}
	for len(text) > 0 {
		before, sequence, after := ansi.Cut(text)
		dst = append(tables.append(dst, before), sequence...)
		text = after
	}
	return dst
}

func (t *tables) append(dst, text []byte) []byte {
	if t.bytes != nil && t.onlyASCII {
		dst = slices.Grow(dst, len(text))
		t.bytes.Map(dst[len(dst):cap(dst)], text)
		return dst[:len(dst)+len(text)]
	}
	var last entry
	for len(text) > 0 {
		part := text[:chars.BoundaryUpTo(text, partSize)]
		text = text[len(part):]
		dst = slices.Grow(dst, Growth*len(part))
		if t.patch(dst[len(dst):cap(dst)], part) {
			dst = dst[:len(dst)+len(part)]
			last = known
			continue
		}
		var size int
		room := dst[len(dst):cap(dst)]
		if t.remover == nil || !t.onlyASCII && vector.ASCIIPrefix(part) < len(part) {
			size, last = t.translate(room, part, last)
		} else if size = t.remover.remove(room, part, last.asciiToSqueeze()); size > 0 {
			last = t.entryOf(rune(min(room[size-1], utf8.RuneSelf)))
		}
		dst = dst[:len(dst)+size]
	}
	return dst
}

// translate writes to room, which has four bytes for each of text. last is the latest result that was not deleted.
func (t *tables) translate(room, text []byte, last entry) (written int, _ entry) {
	for at := 0; at < len(text); {
		var e entry
		size := 1
		if b := text[at]; b < utf8.RuneSelf {
			e = t.short[b]
		} else if b-0xC2 <= 0xDF-0xC2 && at+1 < len(text) && text[at+1]&0xC0 == 0x80 {
			e, size = t.short[int(b&0x1F)<<6|int(text[at+1]&0x3F)], 2
		}
		if e == 0 {
			var r rune
			r, size = chars.First(text[at:])
			e = t.entryOf(r)
		}
		at += size
		if e&squeezed != 0 && e == last {
			continue
		}
		binary.LittleEndian.PutUint32(room[written:], uint32(e))
		written += e.size()
		if e != known {
			last = e
		}
	}
	return written, last
}
