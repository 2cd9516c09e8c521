package regex

import (
	"iter"
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/prefilter"
)

// A factor is something that every match holds: one of some sequences, after a part about which little is known.
type factor struct {
	sequences []prefilter.Sequence
	// That part has only the bytes of before, and at most reach of them.
	before chars.ByteSet
	reach  int
	// afterTerminator says that the sequences start with the end of the line before the match.
	// first then has the bytes that can follow it.
	afterTerminator bool
	first           chars.ByteSet
}

const (
	unbounded    = 1 << 30
	maxFactors   = 32
	maxSequences = 192
	// fewRepeats is how many of a counted repeat are spelled out.
	fewRepeats = 3
)

// factors yields one for each place in the regex that all matches pass, as far as it is of use.
func (re *Regex) factors(lines framing) iter.Seq[factor] {
	return func(yield func(factor) bool) {
		parts, terminator := re.parts(lines), rune(lines.terminator())
		var f factor
		for i, part := range parts[:min(len(parts), maxFactors)] {
			found := starts{open: []prefilter.Sequence{nil}}
			f.afterTerminator = lines != oneText && i == 0 && part.Op == syntax.OpBeginText
			if f.afterTerminator {
				found = found.addChar([]rune{terminator, terminator})
			}
			found = expandAll(found, parts[i:])
			f.sequences = slices.Concat(found.open, found.closed)
			if f.afterTerminator {
				f.first = secondBytes(f.sequences)
			}
			isEmpty := func(s prefilter.Sequence) bool { return len(s) == 0 }
			isOfUse := len(f.sequences) > 0 && !slices.ContainsFunc(f.sequences, isEmpty)
			if isOfUse && !yield(f) {
				return
			}
			f.before = f.before.Union(bytesOf(part))
			if lines != oneText {
				f.before.Remove(lines.terminator())
			}
			f.reach = min(f.reach+longest(part), unbounded)
		}
	}
}

// parts returns what a search with some framing must find, one after another.
func (re *Regex) parts(lines framing) []*syntax.Regexp {
	parts := flatten(nil, re.Tree)
	if lines == oneText {
		return parts
	}
	// A search for lines asks only whether one has a match, and a match without its optional start will do.
	for !re.word && len(parts) > 1 && (parts[0].Op == syntax.OpStar || parts[0].Op == syntax.OpQuest) {
		parts = parts[1:]
	}
	if last := len(parts) - 1; last > 0 && parts[last].Op == syntax.OpEndText {
		terminator := rune(lines.terminator())
		parts[last] = &syntax.Regexp{Op: syntax.OpCharClass, Rune: []rune{terminator, terminator}}
		if lines == crlfLines {
			parts[last].Rune = append(parts[last].Rune, '\r', '\r')
		}
	}
	return parts
}

func secondBytes(sequences []prefilter.Sequence) (set chars.ByteSet) {
	for _, sequence := range sequences {
		if len(sequence) < 2 {
			return chars.AllBytes
		}
		set = set.Union(sequence[1])
	}
	return set
}

// flatten appends the parts that a regex matches one after another.
func flatten(parts []*syntax.Regexp, tree *syntax.Regexp) []*syntax.Regexp {
	switch {
	case tree.Op == syntax.OpConcat, tree.Op == syntax.OpCapture:
		for _, sub := range tree.Sub {
			parts = flatten(parts, sub)
		}
		return parts
	case tree.Op == syntax.OpPlus && len(tree.Sub[0].Sub) == 0:
		// As x*x, the last character of the run counts towards what follows it.
		return append(parts, &syntax.Regexp{Op: syntax.OpStar, Sub: tree.Sub}, tree.Sub[0])
	case tree.Op == syntax.OpRepeat && tree.Min > 0 && len(tree.Sub[0].Sub) > 0:
		// A few are written out, which must leave room for the parts after them.
		written := 0
		for ; written < min(tree.Min, fewRepeats) && (written == 0 || len(parts) < maxFactors/2); written++ {
			parts = flatten(parts, tree.Sub[0])
		}
		if written == tree.Max {
			return parts
		}
		return append(parts, &syntax.Regexp{Op: syntax.OpStar, Sub: tree.Sub})
	case tree.Op == syntax.OpPlus:
		return append(flatten(parts, tree.Sub[0]), &syntax.Regexp{Op: syntax.OpStar, Sub: tree.Sub})
	}
	return append(parts, tree)
}

// starts are the ways in which a match can begin. What follows can still be added to the open ones.
type starts struct{ open, closed []prefilter.Sequence }

func (s starts) closeAll() starts { return starts{closed: slices.Concat(s.closed, s.open)} }

func expandAll(s starts, parts []*syntax.Regexp) starts {
	for _, part := range parts {
		s = expand(s, part)
	}
	return s
}

// expand returns the starts after one more part of the regex.
func expand(s starts, tree *syntax.Regexp) starts {
	if len(s.open) == 0 {
		return s
	}
	switch tree.Op {
	case syntax.OpLiteral:
		for _, r := range tree.Rune[:min(len(tree.Rune), prefilter.Depth)] {
			s = s.addChar(rangesOfChar(r, tree.Flags))
		}
		return s
	case syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return s.addChar(rangesOfClass(tree))
	case syntax.OpConcat, syntax.OpCapture:
		return expandAll(s, tree.Sub)
	case syntax.OpAlternate:
		return s.either(tree.Sub, false, false)
	case syntax.OpQuest:
		return s.either(tree.Sub, true, false)
	case syntax.OpStar:
		return s.either(tree.Sub, true, true)
	case syntax.OpPlus:
		return expand(s, tree.Sub[0]).either(tree.Sub, true, true)
	case syntax.OpRepeat:
		for range min(tree.Min, prefilter.Depth) {
			s = expand(s, tree.Sub[0])
		}
		if tree.Min > prefilter.Depth {
			return s.closeAll()
		}
		if tree.Max < 0 || tree.Max-tree.Min > fewRepeats {
			return s.either(tree.Sub, true, true)
		}
		if tree.Max > tree.Min {
			return s.either(repeatsUpTo(tree.Sub[0], tree.Max-tree.Min), true, false)
		}
	}
	return s
}

// repeatsUpTo returns a branch for each number of repeats, from 1 to most.
func repeatsUpTo(tree *syntax.Regexp, most int) (branches []*syntax.Regexp) {
	for count := 1; count <= most; count++ {
		repeats := slices.Repeat([]*syntax.Regexp{tree}, count)
		branches = append(branches, &syntax.Regexp{Op: syntax.OpConcat, Sub: repeats})
	}
	return branches
}

// either expands by each of some branches, and by none if optional. If they repeat, what follows them is not known.
func (s starts) either(branches []*syntax.Regexp, optional, repeated bool) starts {
	union := starts{closed: slices.Clone(s.closed)}
	if optional {
		union.open = slices.Clone(s.open)
	}
	for _, branch := range branches {
		taken := expand(starts{open: s.open}, branch)
		if repeated {
			taken = taken.closeAll()
		}
		union.open = append(union.open, taken.open...)
		union.closed = append(union.closed, taken.closed...)
		if len(union.open)+len(union.closed) > maxSequences {
			return s.closeAll()
		}
	}
	return union
}

func (s starts) addChar(ranges []rune) starts {
	// A class with so many bytes says little, and its several sizes would multiply the sequences.
	const broad = 40
	var spellings []prefilter.Sequence
	for _, spelling := range prefilter.Spellings(ranges) {
		if spelling != nil {
			spellings = append(spellings, spelling)
		}
	}
	first := firstBytes(ranges)
	growsTooMuch := len(spellings) > 1 && (first.Len() > broad || len(s.open)*len(spellings) > maxSequences/4)
	isLast := growsTooMuch || inRanges(ranges, utf8.RuneError)
	if isLast {
		spellings = []prefilter.Sequence{{first}}
	}
	longer := starts{closed: slices.Clip(s.closed)}
	for _, sequence := range s.open {
		for _, spelling := range spellings {
			if extended := slices.Concat(sequence, spelling); isLast || len(extended) >= prefilter.Depth {
				longer.closed = append(longer.closed, extended)
			} else {
				longer.open = append(longer.open, extended)
			}
		}
	}
	return longer
}
