package wordlist

import (
	"math/bits"
	"unicode/utf8"

	"strbox/core/text/casing"
	"strbox/core/text/chars"
)

// A Finder searches for the words of a List. It serves one goroutine.
type Finder struct {
	*List
	// Rank is the index of the word of the latest match.
	Rank int32
	// current is the state after so many symbols have been read.
	current int32
	read    int
	// ends is a ring with the offsets at which the latest symbols end, or -1 within a character.
	ends []int
	// found has the best match for each start before offset searched, the rightmost first.
	found    []match
	searched int
	// window is how many bytes are searched next, and reach the most that a match takes.
	window, reach int
}

type match struct {
	start, end int
	rank       int32
}

// NewFinder returns a Finder for one goroutine.
func (l *List) NewFinder() *Finder {
	return &Finder{List: l, ends: make([]int, 1<<bits.Len(uint(l.longest))), reach: utf8.UTFMax * l.longest}
}

// Matches reports whether text has a match.
func (f *Finder) Matches(text []byte) bool {
	f.found = f.found[:0]
	f.search(text, 0, len(text), true)
	return len(f.found) > 0
}

// Find returns the bounds of the leftmost match at or after the character boundary from, or -1, -1.
func (f *Finder) Find(text []byte, from int) (start, end int) {
	f.found, f.searched, f.window = f.found[:0], from, f.reach+64
	return f.FindNext(text, from)
}

// FindNext is Find for the same text as in the last call of either, and from no earlier offset.
// Those calls together take linear time.
func (f *Finder) FindNext(text []byte, from int) (start, end int) {
	for {
		for last := len(f.found) - 1; last >= 0; last-- {
			if m := f.found[last]; m.start >= from {
				f.Rank = m.rank
				return m.start, m.end
			}
			f.found = f.found[:last]
		}
		if from = max(from, f.searched); from == len(text) {
			return -1, -1
		}
		f.searched = f.boundary(text, from+f.window)
		f.search(text, from, f.searched, false)
		f.window = min(2*f.window, 8*f.reach+4<<10)
	}
}

// boundary returns the first at or after an offset, or else the end of text.
func (f *Finder) boundary(text []byte, offset int) int {
	for offset < len(text) && f.reading != Bytes && !chars.IsBoundary(text, offset) {
		offset++
	}
	return min(offset, len(text))
}

// search adds to found the matches that start from offset low to before limit, or with justOne, any of them.
func (f *Finder) search(text []byte, low, limit int, justOne bool) {
	if f.AtStart {
		limit = min(limit, 1)
	}
	if f.AtEnd {
		low = max(low, f.boundary(text, max(len(text)-f.reach, 0)))
	}
	if low >= limit {
		return
	}
	f.current, f.read = 0, 0
	for at := f.boundary(text, limit+f.reach); at > low; {
		var hasStepped bool
		if at, hasStepped = f.skim(text[low:at], low); !hasStepped && at > low {
			at = f.step(text, low, at)
		}
		if longest := f.states[f.current].word; longest != 0 && at < limit && f.choose(text, at, longest) && justOne {
			return
		}
		if f.current == 0 && f.AtEnd {
			return
		}
	}
}

// skim reads text, which starts at offset low, from its end for as long as that needs only the table.
// It returns the offset at which it stops, and whether its last step has led to a state that needs more.
// It calls nothing, so all stays in registers.
func (f *Finder) skim(text []byte, low int) (offset int, hasStepped bool) {
	at, current, read := len(text), f.current, f.read
	if current >= f.tableStates {
		return low + at, false
	}
	symbols, table, ends, shift := (*[shortChars]int32)(f.symbols), f.table, f.ends, f.shift&31
	for at > 0 && current >= 0 {
		ends[read&(len(ends)-1)] = low + at
		b := text[at-1]
		symbol := symbols[b]
		if b >= utf8.RuneSelf {
			if b >= 0xC0 || at < 2 || text[at-2]-0xC2 >= 0xE0-0xC2 || f.reading == Bytes {
				break
			}
			if symbol = symbols[int(text[at-2]&0x1F)<<6|int(b&0x3F)]; symbol == several {
				break
			}
			at--
		}
		at--
		read++
		current = table[current<<shift+symbol]
	}
	f.current, f.read = max(current, ^current), read
	return low + at, current < 0 || at == 0
}

// step reads the character that ends at an offset, and returns its start.
func (f *Finder) step(text []byte, low, at int) int {
	r, size := rune(text[at-1]), 1
	if r >= utf8.RuneSelf && f.reading != Bytes {
		r, size = chars.Last(text[low:at])
	}
	folded, count := [3]rune{r}, 1
	if f.symbolOf(r) == several {
		folded, count = casing.Fold.Of(r)
	}
	for end := at; count > 0; end = -1 {
		count--
		f.current, f.ends[f.read&(len(f.ends)-1)] = f.next(f.current, f.symbolOf(folded[count])), end
		f.read++
	}
	return at - size
}

// choose adds the best match among the words that start at an offset, and reports whether there is one.
func (f *Finder) choose(text []byte, start int, longest int32) bool {
	if f.CanStart != nil && !f.CanStart(text, start) {
		return false
	}
	bestEnd, bestRank := -1, int32(0)
	for index := longest; index != 0 && (bestEnd < 0 || f.FirstWins); index = f.words[index].shorter {
		w := &f.words[index]
		switch end := f.ends[(f.read-int(w.symbols))&(len(f.ends)-1)]; {
		case end < 0, bestEnd >= 0 && w.rank > bestRank:
		case f.AtEnd && end < len(text), f.CanEnd != nil && !f.CanEnd(text, end):
		default:
			bestEnd, bestRank = end, w.rank
		}
	}
	if bestEnd >= 0 {
		f.found = append(f.found, match{start, bestEnd, bestRank})
	}
	return bestEnd >= 0
}
