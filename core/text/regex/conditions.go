package regex

import (
	"regexp/syntax"

	"strbox/core/text/chars"
)

// Two conditions beside those of package syntax serve Options.Word.
const (
	noWordBefore = syntax.EmptyNoWordBoundary << (iota + 1)
	noWordAfter
)

const wordConditions = syntax.EmptyWordBoundary | syntax.EmptyNoWordBoundary | noWordBefore | noWordAfter

// A kind is what a condition such as ^ or \b can tell about a character.
type kind uint8

const (
	edge kind = iota // there is no character, since the text starts or ends
	other
	newline
	asciiWord
	caseless // a letter without case
	otherWord
	kinds
)

func (k kind) isWord() bool { return k >= asciiWord }

// conditionsBetween returns those that hold between two characters.
func conditionsBetween(before, after kind) (holding syntax.EmptyOp) {
	if before == edge {
		holding |= syntax.EmptyBeginText
	}
	if before == edge || before == newline {
		holding |= syntax.EmptyBeginLine
	}
	if after == edge {
		holding |= syntax.EmptyEndText
	}
	if after == edge || after == newline {
		holding |= syntax.EmptyEndLine
	}
	if !before.isWord() {
		holding |= noWordBefore
	}
	if !after.isWord() {
		holding |= noWordAfter
	}
	// Scripts without case are often written without spaces, so a word of ASCII ends where it meets one.
	if before.isWord() != after.isWord() || min(before, after) == asciiWord && max(before, after) == caseless {
		return holding | syntax.EmptyWordBoundary
	}
	return holding | syntax.EmptyNoWordBoundary
}

// IsWordBoundary reports whether \b holds at an offset of text.
func IsWordBoundary(text []byte, offset int) bool {
	before, after := edge, edge
	if offset > 0 {
		r, _ := chars.Last(text[:offset])
		before = kindOf(r, wordConditions)
	}
	if offset < len(text) {
		r, _ := chars.First(text[offset:])
		after = kindOf(r, wordConditions)
	}
	return conditionsBetween(before, after)&syntax.EmptyWordBoundary != 0
}
