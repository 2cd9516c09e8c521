package translate

import (
	"slices"
	"unicode/utf8"
)

// A Rule tells what becomes of each character.
type Rule func(r rune) (result rune, action Action)

// An Action is what happens to the result of a Rule.
type Action uint8

// The actions. Squeeze drops a character that repeats the one before.
const (
	Keep Action = iota
	Delete
	Squeeze
)

// at returns the character with an index in a set without classes, or else the last.
func (s Set) at(index int) rune {
	for _, i := range s {
		if index <= int(i.last-i.first) {
			return i.first + rune(index)
		}
		index -= int(i.last-i.first) + 1
	}
	return s[len(s)-1].last
}

// before returns how many places an item takes before r. As in tr, a class has one for each of its ASCII characters.
func (i item) before(r rune) (places int) {
	if i.class == nil {
		return int(min(r, i.last+1) - i.first)
	}
	for ascii := range min(r, utf8.RuneSelf) {
		if i.class(ascii) {
			places++
		}
	}
	return places
}

const pastAll = 1 << 30

// Mapping returns the Rule that turns each character of from into the one at the same place in to,
// which is not empty and has no class. If a character is given twice, the later place counts.
func Mapping(from, to Set) Rule {
	starts := make([]int, len(from))
	for k := 1; k < len(from); k++ {
		starts[k] = starts[k-1] + from[k-1].before(pastAll)
	}
	return func(r rune) (rune, Action) {
		for k, i := range slices.Backward(from) {
			switch {
			case !i.has(r):
			case i.class != nil && r >= utf8.RuneSelf:
				return to.at(pastAll), Keep
			default:
				return to.at(starts[k] + i.before(r)), Keep
			}
		}
		return r, Keep
	}
}

// ComplementMapping is Mapping for all characters that are not in from, in the order of their code points.
func ComplementMapping(from, to Set) Rule {
	count := 0
	for _, i := range to {
		count += i.before(pastAll)
	}
	// All those after these become the last of to.
	var others []rune
	for r := rune(0); len(others) < count-1 && r <= utf8.MaxRune; r++ {
		if utf8.ValidRune(r) && !from.Has(r) {
			others = append(others, r)
		}
	}
	return func(r rune) (rune, Action) {
		if from.Has(r) {
			return r, Keep
		}
		index, found := slices.BinarySearch(others, r)
		if !found {
			index = pastAll
		}
		return to.at(index), Keep
	}
}

// Removing returns the Rule that deletes some characters and squeezes the runs of others.
func Removing(deletes, squeezes func(rune) bool) Rule {
	return func(r rune) (rune, Action) {
		switch {
		case deletes(r):
			return r, Delete
		case squeezes(r):
			return r, Squeeze
		}
		return r, Keep
	}
}
