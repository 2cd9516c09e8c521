package wordlist

import (
	"unicode"
	"unicode/utf8"

	"strbox/core/text/casing"
	"strbox/core/text/chars"
)

// A Reading says what is compared.
type Reading uint8

// The readings. SimpleFolding takes one character for one, and FullFolding also ß for ss.
const (
	Characters Reading = iota
	Bytes
	SimpleFolding
	FullFolding
)

// An alphabet numbers the characters of the words from 1. Any other is symbol 0.
type alphabet struct {
	reading Reading
	// symbols is indexed by character, and covers at least the shortChars.
	symbols []int32
	count   int32
}

// shortChars is the number of characters that take one or two bytes.
const shortChars = 0x800

// several is the symbol of a character that folds to more than one.
const several = -1

func newAlphabet(reading Reading) alphabet {
	return alphabet{reading: reading, symbols: make([]int32, shortChars), count: 1}
}

func (a *alphabet) symbolOf(r rune) int32 {
	if int(r) < len(a.symbols) {
		return a.symbols[r]
	}
	return 0
}

func (a *alphabet) set(r rune, symbol int32) {
	if lacking := int(r) + 1 - len(a.symbols); lacking > 0 {
		a.symbols = append(a.symbols, make([]int32, lacking)...)
	}
	a.symbols[r] = symbol
}

// learn appends the symbols of a word.
func (a *alphabet) learn(symbols []int32, text []byte) []int32 {
	for len(text) > 0 {
		r, size := rune(text[0]), 1
		if r >= utf8.RuneSelf && a.reading != Bytes {
			r, size = chars.First(text)
		}
		text = text[size:]
		if a.reading != FullFolding {
			symbols = append(symbols, a.enter(r))
			continue
		}
		folded, count := casing.Fold.Of(r)
		for _, r := range folded[:count] {
			symbols = append(symbols, a.enter(r))
		}
	}
	return symbols
}

// enter returns the symbol of a character, which may be new.
func (a *alphabet) enter(r rune) int32 {
	if symbol := a.symbolOf(r); symbol != 0 {
		return symbol
	}
	a.set(r, a.count)
	if a.reading == SimpleFolding {
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			a.set(other, a.count)
		}
	}
	a.count++
	return a.count - 1
}

// learnFoldings gives each character the symbol of what it folds to. It comes after all words.
func (a *alphabet) learnFoldings() {
	if a.reading != FullFolding {
		return
	}
	for r := range casing.Fold.Changed() {
		switch folded, count := casing.Fold.Of(r); {
		case a.symbolOf(folded[0]) == 0 && count == 1:
		case count == 1:
			a.set(r, a.symbolOf(folded[0]))
		default:
			a.set(r, several)
		}
	}
}
