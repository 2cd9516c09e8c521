package regex

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"strbox/core/text/chars"
)

// ClassOf returns the ranges of a tree that is one character or class, and the bytes that can start one.
// Any other tree has no ranges.
func ClassOf(tree *syntax.Regexp) (ranges []rune, first chars.ByteSet) {
	switch {
	case tree.Op == syntax.OpCharClass:
		ranges = tree.Rune
	case tree.Op == syntax.OpLiteral && len(tree.Rune) == 1:
		ranges = rangesOfChar(tree.Rune[0], tree.Flags)
	}
	return ranges, firstBytes(ranges)
}

func rangesOfClass(tree *syntax.Regexp) []rune {
	switch tree.Op {
	case syntax.OpAnyChar:
		return []rune{0, utf8.MaxRune}
	case syntax.OpAnyCharNotNL:
		return []rune{0, '\n' - 1, '\n' + 1, utf8.MaxRune}
	}
	return tree.Rune
}

// firstBytes returns those with which a character in some ranges can start. U+FFFD also stands for any stray byte.
func firstBytes(ranges []rune) (set chars.ByteSet) {
	lead := func(r rune) byte {
		switch {
		case r < 0x80:
			return byte(r)
		case r < 0x800:
			return 0xC0 | byte(r>>6)
		case r < 0x10000:
			return 0xE0 | byte(r>>12)
		}
		return 0xF0 | byte(r>>18)
	}
	for i := 0; i < len(ranges); i += 2 {
		set.AddRange(lead(ranges[i]), lead(ranges[i+1]))
	}
	if inRanges(ranges, utf8.RuneError) {
		set.AddRange(utf8.RuneSelf, 0xFF)
	}
	return set
}

// bytesOf returns the bytes that a match can hold, or more.
func bytesOf(tree *syntax.Regexp) (set chars.ByteSet) {
	switch tree.Op {
	case syntax.OpLiteral:
		for _, r := range tree.Rune {
			set = set.Union(firstBytes(rangesOfChar(r, tree.Flags)))
		}
	case syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		set = firstBytes(rangesOfClass(tree))
	}
	for _, sub := range tree.Sub {
		set = set.Union(bytesOf(sub))
	}
	if set[2]|set[3] != 0 {
		set.AddRange(0x80, 0xBF)
	}
	return set
}

// longest returns the greatest size of a match in bytes, or more, up to unbounded.
func longest(tree *syntax.Regexp) (size int) {
	sizeOfChar := func(ranges []rune) int {
		if len(ranges) == 0 || ranges[len(ranges)-1] < utf8.RuneSelf {
			return 1
		}
		return utf8.UTFMax
	}
	switch tree.Op {
	case syntax.OpLiteral:
		for _, r := range tree.Rune {
			size += sizeOfChar(rangesOfChar(r, tree.Flags))
		}
		return size
	case syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return sizeOfChar(rangesOfClass(tree))
	case syntax.OpStar, syntax.OpPlus:
		return unbounded
	case syntax.OpRepeat:
		if tree.Max < 0 {
			return unbounded
		}
		return min(tree.Max*longest(tree.Sub[0]), unbounded)
	}
	for _, sub := range tree.Sub {
		if tree.Op == syntax.OpAlternate {
			size = max(size, longest(sub))
		} else {
			size = min(size+longest(sub), unbounded)
		}
	}
	return size
}

// canEndWith reports whether an ASCII control may be the last character of a match.
func canEndWith(tree *syntax.Regexp, b byte) bool {
	if tree.Op == syntax.OpLiteral {
		return slices.Contains(tree.Rune, rune(b))
	}
	if len(tree.Sub) == 0 {
		set := bytesOf(tree)
		return set.Has(b)
	}
	for _, sub := range slices.Backward(tree.Sub) {
		if canEndWith(sub, b) {
			return true
		}
		if tree.Op == syntax.OpConcat && !canBeEmpty(sub) {
			break
		}
	}
	return false
}

// canBeEmpty reports whether a match may have no characters.
func canBeEmpty(tree *syntax.Regexp) bool {
	switch tree.Op {
	case syntax.OpLiteral, syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL, syntax.OpNoMatch:
		return false
	case syntax.OpStar, syntax.OpQuest:
		return true
	case syntax.OpRepeat:
		return tree.Min == 0 || canBeEmpty(tree.Sub[0])
	case syntax.OpAlternate:
		return slices.ContainsFunc(tree.Sub, canBeEmpty)
	}
	return !slices.ContainsFunc(tree.Sub, func(sub *syntax.Regexp) bool { return !canBeEmpty(sub) })
}

// reversed returns the tree for the same texts read backwards. Conditions keep their meaning in the text.
func reversed(tree *syntax.Regexp) *syntax.Regexp {
	mirror := *tree
	mirror.Sub = make([]*syntax.Regexp, len(tree.Sub))
	for i, sub := range tree.Sub {
		mirror.Sub[len(tree.Sub)-1-i] = reversed(sub)
	}
	if tree.Op == syntax.OpLiteral {
		mirror.Rune = slices.Clone(tree.Rune)
		slices.Reverse(mirror.Rune)
	}
	return &mirror
}

// withoutLF returns the tree with LF taken out of its classes.
func withoutLF(tree *syntax.Regexp) *syntax.Regexp {
	narrow := *tree
	narrow.Sub = make([]*syntax.Regexp, len(tree.Sub))
	for i, sub := range tree.Sub {
		narrow.Sub[i] = withoutLF(sub)
	}
	switch tree.Op {
	case syntax.OpAnyChar:
		narrow.Op = syntax.OpAnyCharNotNL
	case syntax.OpCharClass:
		narrow.Rune = make([]rune, 0, len(tree.Rune)+2)
		for pair := range slices.Chunk(tree.Rune, 2) {
			if pair[0] < '\n' {
				narrow.Rune = append(narrow.Rune, pair[0], min(pair[1], '\n'-1))
			}
			if pair[1] > '\n' {
				narrow.Rune = append(narrow.Rune, max(pair[0], '\n'+1), pair[1])
			}
		}
	}
	return &narrow
}

// HasConditions reports whether a match may depend on what stands around it.
func HasConditions(tree *syntax.Regexp) bool {
	isCondition := syntax.OpBeginLine <= tree.Op && tree.Op <= syntax.OpNoWordBoundary
	return isCondition || slices.ContainsFunc(tree.Sub, HasConditions)
}
