package search

import (
	"slices"

	"strbox/core/text/casing"
	"strbox/core/text/chars"
)

// A charFinder finds a literal character by character, folded or not, with the
// method of Knuth, Morris and Pratt. It folds the text as it reads, so
// positions are those of the original, and a match covers whole characters.
type charFinder struct {
	fold bool
	// canStart and canEnd are both nil, or neither is.
	canStart, canEnd  func(text []byte, offset int) bool
	forward, backward automaton
	// starts is nil if there is no probe.
	starts *probeFinder
	// edges is a ring of the offsets at which the latest symbols began, with -1
	// for those inside a character. Its length is a power of two.
	edges []int
}

type automaton struct {
	symbols []rune
	// fallback[i] is the length of the longest proper border of symbols[:i].
	fallback []int
}

func newAutomaton(symbols []rune) automaton {
	a := automaton{symbols, make([]int, len(symbols)+1)}
	for i := 1; i < len(symbols); i++ {
		a.fallback[i+1] = a.step(a.fallback[i], symbols[i])
	}
	return a
}

func (a *automaton) step(matched int, symbol rune) int {
	for matched == len(a.symbols) || a.symbols[matched] != symbol {
		if matched == 0 {
			return 0
		}
		matched = a.fallback[matched]
	}
	return matched + 1
}

// symbolsOf returns what r is compared as.
func symbolsOf(r rune, fold bool) (symbols [3]rune, count int) {
	if fold {
		return casing.Fold.Of(r)
	}
	return [3]rune{r}, 1
}

func newCharFinder(needle []byte, options Options) *charFinder {
	fold := options.IgnoreCase
	var all []rune
	for len(needle) > 0 {
		r, size := chars.First(needle)
		symbols, count := symbolsOf(r, fold)
		all = append(all, symbols[:count]...)
		needle = needle[size:]
	}
	reversed := slices.Clone(all)
	slices.Reverse(reversed)
	ring := 1
	for ring < len(all) {
		ring *= 2
	}
	f := &charFinder{fold: fold, starts: foldedProbe(all, fold), edges: make([]int, ring)}
	f.forward, f.backward = newAutomaton(all), newAutomaton(reversed)
	f.canStart, f.canEnd = options.edgeTests()
	return f
}

// foldedProbe returns the probe for every spelling that folds to symbols.
func foldedProbe(symbols []rune, fold bool) *probeFinder {
	if stray := slices.IndexFunc(symbols, chars.IsStray); stray >= 0 {
		symbols = symbols[:stray]
	}
	type spelling struct {
		char   rune
		covers int
	}
	// A character covers at most three symbols, and takes at least one byte.
	spellings := make([][]spelling, min(len(symbols), 3*probeDepth))
	for i := range spellings {
		spellings[i] = []spelling{{symbols[i], 1}}
	}
	if fold {
		for r := range casing.Fold.Changed() {
			folded, count := casing.Fold.Of(r)
			for i := range spellings {
				if symbols[i] == folded[0] && slices.Equal(symbols[i:min(i+count, len(symbols))], folded[:count]) {
					spellings[i] = append(spellings[i], spelling{r, count})
				}
			}
		}
	}
	shape := &matchBytes{shortest: probeDepth}
	seen := make([][probeDepth]bool, len(spellings))
	var visit func(symbol, offset int)
	visit = func(symbol, offset int) {
		switch {
		case offset >= probeDepth:
		case symbol >= len(spellings):
			shape.shortest = min(shape.shortest, offset)
		case !seen[symbol][offset]:
			seen[symbol][offset] = true
			for _, s := range spellings[symbol] {
				visit(symbol+s.covers, shape.add(offset, s.char))
			}
		}
	}
	visit(0, 0)
	return shape.probe()
}

func (f *charFinder) find(text []byte, from int) (start, end int) {
	wrap, length := len(f.edges)-1, len(f.forward.symbols)
	for at, matched, read := from, 0, 0; at < len(text); {
		if matched == 0 && f.starts != nil {
			// Inside a character, its last bytes read as stray, and a probed pattern starts with none.
			if at, _ = f.starts.find(text, at); at < 0 {
				break
			}
		}
		r, size := chars.First(text[at:])
		symbols, count := symbolsOf(r, f.fold)
		edge := at
		for _, symbol := range symbols[:count] {
			f.edges[read&wrap] = edge
			edge = -1
			matched = f.forward.step(matched, symbol)
			read++
		}
		at += size
		if matched == length {
			if start = f.edges[(read-length)&wrap]; start >= 0 && f.accepts(text, start, at) {
				return start, at
			}
		}
	}
	return -1, -1
}

func (f *charFinder) findLast(text []byte, to int) (start, end int) {
	wrap, length := len(f.edges)-1, len(f.backward.symbols)
	for at, matched, read := to, 0, 0; at > 0; {
		r, size := chars.Last(text[:at])
		symbols, count := symbolsOf(r, f.fold)
		for i, edge := count-1, at; i >= 0; i-- {
			f.edges[read&wrap] = edge
			edge = -1
			matched = f.backward.step(matched, symbols[i])
			read++
		}
		at -= size
		if matched == length {
			if end = f.edges[(read-length)&wrap]; end >= 0 && f.accepts(text, at, end) {
				return at, end
			}
		}
	}
	return -1, -1
}

// edge returns the size of the match that starts text, or else of the one that ends it, or -1.
func (f *charFinder) edge(text []byte, atEnd bool) int {
	want, taken := f.forward.symbols, 0
	for len(want) > 0 {
		if taken == len(text) {
			return -1
		}
		r, size := chars.First(text[taken:])
		if atEnd {
			r, size = chars.Last(text[:len(text)-taken])
		}
		symbols, count := symbolsOf(r, f.fold)
		if count > len(want) {
			return -1
		}
		next, rest := want[:count], want[count:]
		if atEnd {
			next, rest = want[len(want)-count:], want[:len(want)-count]
		}
		if !slices.Equal(next, symbols[:count]) {
			return -1
		}
		want = rest
		taken += size
	}
	start := 0
	if atEnd {
		start = len(text) - taken
	}
	if !f.accepts(text, start, start+taken) {
		return -1
	}
	return taken
}

func (f *charFinder) accepts(text []byte, start, end int) bool {
	return f.canStart == nil || f.canStart(text, start) && f.canEnd(text, end)
}
