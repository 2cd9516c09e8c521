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
	sources, targets := from.Index(), to.Index()
	return func(r rune) (rune, Action) {
		switch k := sources.lastWith(r); {
		case k < 0:
			return r, Keep
		case from[k].class != nil && r >= utf8.RuneSelf:
			return targets.at(pastAll), Keep
		default:
			return targets.at(sources.starts[k] + from[k].before(r)), Keep
		}
	}
}

// ComplementMapping is Mapping for all characters that are not in from, in the order of their code points.
func ComplementMapping(from, to Set) Rule {
	sources, targets := from.Index(), to.Index()
	count := targets.starts[len(to)]
	// All those after these become the last of to.
	var others []rune
	for r := rune(0); len(others) < count-1 && r <= utf8.MaxRune; r++ {
		if utf8.ValidRune(r) && !sources.Has(r) {
			others = append(others, r)
		}
	}
	return func(r rune) (rune, Action) {
		if sources.Has(r) {
			return r, Keep
		}
		index, found := slices.BinarySearch(others, r)
		if !found {
			index = pastAll
		}
		return targets.at(index), Keep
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
