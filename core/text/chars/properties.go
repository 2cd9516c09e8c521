package chars

import (
	"sync/atomic"
	"unicode"
)

// Properties are what Unicode's tables say of a character.
type Properties uint32

// The properties. Capital includes title case, and Word is any of the WordTables.
const (
	Small Properties = 1 << iota
	Capital
	Letter
	Decimal
	Mark
	Word
	LatinOrGreek
	isKnown
)

// known has the Properties that have been asked for, since a search of the tables takes many steps.
// It costs nothing until it is written.
var known [1 << 16]atomic.Uint32

// Is reports whether r has any of some properties.
func Is(r rune, wanted Properties) bool { return PropertiesOf(r)&wanted != 0 }

// PropertiesOf returns all those of r.
func PropertiesOf(r rune) Properties {
	if uint32(r) >= uint32(len(known)) {
		return lookUp(r)
	}
	if all := known[r].Load(); all != 0 {
		return Properties(all)
	}
	all := lookUp(r)
	known[r].Store(uint32(all))
	return all
}

func lookUp(r rune) Properties {
	all := isKnown
	note := func(property Properties, holds bool) {
		if holds {
			all |= property
		}
	}
	note(Small, unicode.IsLower(r))
	note(Capital, unicode.IsUpper(r) || unicode.IsTitle(r))
	note(Letter, unicode.IsLetter(r))
	note(Decimal, unicode.IsDigit(r))
	note(Mark, unicode.IsMark(r))
	note(Word, all&(Letter|Mark|Decimal) != 0 || unicode.In(r, WordTables()...))
	note(LatinOrGreek, unicode.In(r, unicode.Latin, unicode.Greek))
	return all
}
