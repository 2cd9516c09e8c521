// Package wordlist finds any of many words in one pass, with the automaton of Aho and Corasick.
//
// The automaton reads the text backwards, a character at a time. At each offset it so knows the
// words that start there, and the leftmost matches need no second reading, whatever the words are.
package wordlist

import (
	"math/bits"
	"slices"
)

// Options say what counts as a match.
type Options struct {
	Reading Reading
	// FirstWins prefers, of the words that start at one place, the one listed first. Otherwise the longest wins.
	FirstWins bool
	// AtStart and AtEnd want a match at that end of the text.
	AtStart, AtEnd bool
	// CanStart and CanEnd, if not nil, tell whether a match may do so at an offset.
	CanStart, CanEnd func(text []byte, offset int) bool
}

// A List is compiled words. Goroutines share it, and each searches with a Finder of its own.
type List struct {
	Options
	alphabet
	// states are in the order of their depth, and the children of each in that of their symbols. The first is the root.
	states []state
	// table has the next state for each symbol, but only for the first states, in which a search spends
	// most of its time. A row has 1<<shift entries.
	// A state that has a word or no row, or that ends the search, is written as its complement.
	table       []int32
	shift       uint8
	tableStates int32
	// words has nothing at index 0.
	words []word
	// longest is the most symbols of any word.
	longest int
}

// A state stands for the end of some word.
type state struct {
	// symbol leads here from the parent. The children run from firstChild to that of the next state.
	symbol, firstChild int32
	// fallback stands for the longest start of this state's text that has a state. With AtEnd, it is the root.
	fallback int32
	// word is the longest that this state's text starts with, or 0.
	word int32
}

type word struct {
	symbols, rank int32
	// shorter is the longest other word that this one starts with, or 0.
	shorter int32
}

// tableSize is the most entries of the table. More would mostly miss the cache.
const tableSize = 1 << 19

// New compiles words, of which none is empty.
func New(words [][]byte, options Options) *List {
	l := &List{Options: options, alphabet: newAlphabet(options.Reading), words: make([]word, 1, len(words)+1)}
	size := 0
	for _, text := range words {
		size += len(text)
	}
	symbols, ends := make([]int32, 0, size), make([]int32, 1, len(words)+1)
	for _, text := range words {
		before := len(symbols)
		symbols = l.learn(symbols, text)
		ends, l.longest = append(ends, int32(len(symbols))), max(l.longest, len(symbols)-before)
	}
	l.learnFoldings()
	l.shift = uint8(bits.Len32(uint32(l.count - 1)))
	l.tableStates = int32(min(max(tableSize>>l.shift, 1), len(symbols)+1))
	l.table = make([]int32, l.tableStates<<l.shift)
	l.states = make([]state, 1, len(symbols)+2)
	l.grow(symbols, ends)
	for i, next := range l.table[:min(len(l.table), len(l.states)<<l.shift)] {
		if next >= l.tableStates || l.states[next].word != 0 || next == 0 && l.AtEnd {
			l.table[i] = ^next
		}
	}
	return l
}

// An entry is the rank of a word in its low half, and in its high half the symbol to come, or 0 if there is none.
type entry uint64

func (e entry) rank() int32   { return int32(e) }
func (e entry) symbol() int32 { return int32(e >> 32) }

// grow adds the states, one depth after another. Word i has the symbols from ends[i] to ends[i+1].
func (l *List) grow(symbols, ends []int32) {
	all := make([]entry, len(ends)-1)
	for i := range all {
		all[i] = entry(i)
	}
	// Each state of a depth has the group of the words that pass through it.
	groups, deeper := [][]entry{all}, [][]entry(nil)
	for parent, depth := int32(0), int32(0); len(groups) > 0; depth++ {
		for _, group := range groups {
			for i, e := range group {
				group[i] = entry(e.rank())
				if at := ends[e.rank()+1] - depth - 1; at >= ends[e.rank()] {
					group[i] |= entry(symbols[at]) << 32
				}
			}
			if len(group) > 1 {
				slices.Sort(group)
			}
			deeper = l.addChildren(parent, depth, group, deeper)
			parent++
		}
		groups, deeper = deeper, groups[:0]
	}
}

// addChildren completes a state from its sorted group, and appends the groups of its children.
func (l *List) addChildren(parent, depth int32, group []entry, groups [][]entry) [][]entry {
	s := &l.states[parent]
	s.firstChild, s.word = int32(len(l.states)), l.states[s.fallback].word
	if len(group) > 0 && group[0].symbol() == 0 {
		l.words = append(l.words, word{symbols: depth, rank: group[0].rank(), shorter: s.word})
		s.word = int32(len(l.words) - 1)
	}
	var row []int32
	if parent < l.tableStates {
		row = l.table[parent<<l.shift:][:l.count]
		if !l.AtEnd {
			copy(row, l.table[s.fallback<<l.shift:])
		}
	}
	for len(group) > 0 {
		symbol, size := group[0].symbol(), 1
		for size < len(group) && group[size].symbol() == symbol {
			size++
		}
		if symbol != 0 {
			child := state{symbol: symbol}
			if parent != 0 && !l.AtEnd {
				child.fallback = l.next(s.fallback, symbol)
			}
			if row != nil {
				row[symbol] = int32(len(l.states))
			}
			l.states, groups = append(l.states, child), append(groups, group[:size])
		}
		group = group[size:]
	}
	// The capacity has room for one more, which tells where the children end.
	l.states[:len(l.states)+1][parent+1].firstChild = int32(len(l.states))
	return groups
}

// next returns the state that follows one on a symbol.
func (l *List) next(current, symbol int32) int32 {
	states := l.states[:cap(l.states)]
	for current >= l.tableStates {
		low, high := states[current].firstChild, states[current+1].firstChild
		for low < high {
			switch middle := (low + high) >> 1; {
			case states[middle].symbol == symbol:
				return middle
			case states[middle].symbol < symbol:
				low = middle + 1
			default:
				high = middle
			}
		}
		current = states[current].fallback
	}
	entry := l.table[current<<l.shift+symbol]
	return max(entry, ^entry)
}
