package charset

import (
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// A char is the text of one code: one character, or in Big5 a letter and its
// mark. The zero value stands for none.
type char struct {
	text [utf8.UTFMax]byte
	size uint32
}

func charOf(r rune) (c char) {
	c.size = uint32(utf8.EncodeRune(c.text[:], r))
	return c
}

// decodeOne returns what a decoder of x/text makes of one code.
func decodeOne(decoder transform.Transformer, source []byte, scratch *char) char {
	*scratch = char{}
	size, taken, _ := decoder.Transform(scratch.text[:], source, true)
	scratch.size = uint32(size)
	first, _ := utf8.DecodeRune(scratch.text[:size])
	const gb18030Replacement = 0x8431A437
	if taken < len(source) || first == utf8.RuneError && codeOf(source) != gb18030Replacement {
		return char{}
	}
	return *scratch
}

// A decodeTable gives the char of a code. It leaves out the four-byte codes
// of GB 18030, which x/text computes.
type decodeTable struct {
	// short has the codes of one and two bytes. It is empty for a lead byte.
	short []char
	// other has longer codes, and lead bytes that are characters when alone.
	other map[code]char
	// single is the fast path, or nil.
	single *byteDecoder
}

func (t *decodeTable) get(c code) char {
	if c < code(len(t.short)) && t.short[c].size > 0 {
		return t.short[c]
	}
	return t.other[c]
}

func (t *decodeTable) set(l layout, c code, to char) {
	if c > 0xFFFF || c <= 0xFF && l.isLead(byte(c)) {
		t.other[c] = to
	} else {
		t.short[c] = to
	}
}

// eachListedCode visits the codes that the tables hold.
func (d *definition) eachListedCode(visit func(c code, source []byte)) {
	d.layout.eachCode(0, 0xFF, visit)
	if d.layout != singleByteLayout {
		d.layout.eachCode(0x8100, 0xFEFF, visit)
	}
	if d.layout == eucJPLayout {
		d.layout.eachCode(0x8FA1A1, 0x8FFEFE, visit)
	}
}

func (d *definition) eachMapping(spans []span, visit func(c code, to char)) {
	for _, s := range spans {
		r := s.start
		d.layout.eachCode(s.first, s.last, func(c code, _ []byte) {
			visit(c, charOf(r))
			r++
		})
	}
}

func (d *definition) newDecodeTable() *decodeTable {
	size := 1 << 16
	if d.layout == singleByteLayout {
		size = 1 << 8
	}
	t := &decodeTable{short: make([]char, size), other: map[code]char{}}
	decoder := d.base.NewDecoder()
	scratch := new(char)
	d.eachListedCode(func(c code, source []byte) {
		if found := decodeOne(decoder, source, scratch); found.size > 0 {
			t.set(d.layout, c, found)
		}
	})
	fillGap := func(c code, to char) {
		if c <= 0xFFFFFF && t.get(c).size == 0 {
			t.set(d.layout, c, to)
		}
	}
	d.eachMapping(d.userDefined, fillGap)
	d.eachMapping(d.added, fillGap)
	return t
}

// An encodeTable gives the code to write for a char.
type encodeTable struct {
	// basic has the characters up to U+FFFF, with 0 for none.
	basic [1 << 16]code
	other map[char]code
}

func (c char) basicRune() (r rune, ok bool) {
	r, size := utf8.DecodeRune(c.text[:c.size])
	return r, size == int(c.size) && r <= 0xFFFF
}

func (t *encodeTable) get(of char) (c code, found bool) {
	if r, ok := of.basicRune(); ok {
		return t.getRune(r)
	}
	c, found = t.other[of]
	return c, found
}

func (t *encodeTable) getRune(r rune) (c code, found bool) {
	if r <= 0xFFFF {
		return t.basic[r], t.basic[r] != 0 || r == 0
	}
	c, found = t.other[charOf(r)]
	return c, found
}

func (t *encodeTable) set(of char, c code) {
	if r, ok := of.basicRune(); ok {
		t.basic[r] = c
	} else {
		t.other[of] = c
	}
}

func (d *definition) newEncodeTable(decoding *decodeTable) *encodeTable {
	t := &encodeTable{other: map[char]code{}}
	duplicates := map[char][]code{}
	d.eachListedCode(func(c code, _ []byte) {
		decoded := decoding.get(c)
		if decoded.size == 0 {
			return
		}
		if earlier, found := t.get(decoded); found && earlier != c {
			duplicates[decoded] = append(duplicates[decoded], earlier, c)
		}
		t.set(decoded, c)
	})
	encoder := d.base.NewEncoder()
	for decoded, codes := range duplicates {
		usual := codes[0]
		if source, err := encoder.Bytes(decoded.text[:decoded.size]); err == nil {
			usual = codeOf(source)
		}
		t.set(decoded, usual)
		for _, c := range codes {
			if d.prefers != nil && d.prefers(c, usual) {
				t.set(decoded, c)
			}
		}
	}
	d.eachMapping(d.added, func(c code, of char) { t.set(of, c) })
	return t
}

// newReversibleTable returns a table with only the codes that are written back as they are.
func (d *definition) newReversibleTable(encoding *encodeTable) *decodeTable {
	t := d.newDecodeTable()
	d.eachListedCode(func(c code, _ []byte) {
		if decoded := t.get(c); decoded.size > 0 {
			if back, _ := encoding.get(decoded); back != c {
				t.set(d.layout, c, char{})
			}
		}
	})
	d.eachMapping(d.added, func(c code, to char) {
		if t.get(c).size == 0 {
			t.set(d.layout, c, to)
		}
	})
	return t
}

func (t *decodeTable) withFastPath() *decodeTable {
	t.single = newByteDecoder(t.short)
	return t
}
