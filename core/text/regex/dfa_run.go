package regex

import (
	"encoding/binary"
	"unicode/utf8"
)

// run is the hot loop. It follows the table from s over text[at:], up to the first character whose
// transition is below least, or that it cannot decode. Those are unknown, matches and the first rows.
func (d *dfa) run(a *alphabet, text []byte, at int, s, least state) (int, state) {
	// stretch is how far other characters are expected after one that is not ASCII.
	const stretch = 256
	for {
		at, s = runASCII(d.table, &a.ofByte, text, at, s, least)
		if at >= len(text) || text[at] < utf8.RuneSelf || a.ofPair == nil {
			return at, s
		}
		limit := min(at+stretch, len(text))
		start := at
		at, s = runMixed(d.table, a, text[:limit], at, s, least)
		if at == start || at < limit-utf8.UTFMax {
			return at, s
		}
	}
}

func runASCII(table []state, ofByte *[256]class, text []byte, at int, s, least state) (int, state) {
	row := int(s)
	for ; at < len(text); at++ {
		// The column does not depend on the state, so only one load stands between two states.
		column := table[ofByte[text[at]]:]
		next := int(column[row])
		if next < int(least) {
			break
		}
		row = next
	}
	return at, state(row)
}

func runMixed(table []state, a *alphabet, text []byte, at int, s, least state) (int, state) {
	for ofPair := a.ofPair; at+1 < len(text); {
		code, size := pairCode(text[at], text[at+1])
		c := ofPair[code]
		if c == undecoded {
			start := at
			if at, s = runTriples(table, a.pages, text, at, s, least); at == start {
				break
			}
			continue
		}
		next := table[int(s)+int(c)]
		if next < least {
			break
		}
		s = next
		at += size
	}
	return at, s
}

// runTriples reads characters of three bytes whose pages are there. Those of surrogates never are.
func runTriples(table []state, pages []*[pageSize]class, text []byte, at int, s, least state) (int, state) {
	for ; at+4 <= len(text); at += 3 {
		word := binary.BigEndian.Uint32(text[at : at+4])
		r := tripleOf(word)
		page := int(r / pageSize)
		if word&0xF0C0C000 != 0xE0808000 || r < 0x800 || page >= len(pages) || pages[page] == nil {
			break
		}
		next := table[int(s)+int(pages[page][r%pageSize])]
		if next < least {
			break
		}
		s = next
	}
	return at, s
}
