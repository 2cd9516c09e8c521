package search

import (
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// hints is what the form of a regex tells about where its matches can be.
type hints struct {
	// atStart and atEnd say that every match touches that end of the text.
	atStart, atEnd bool
	// looksBack says that a match can depend on the character before it.
	looksBack bool
	// required finds a literal that every match holds, or is nil.
	required finder
	// parts find the literals and classes that every match holds, in their order.
	parts []finder
	// starts is nil if a match can be empty.
	starts *probeFinder
	// foreign has the bytes that no match holds. It has all bytes over 127 or none.
	foreign *vector.Set
}

// maxParts bounds the work that hints add to a search.
const maxParts = 32

func newHints(tree *syntax.Regexp) (hints, error) {
	program, err := syntax.Compile(tree.Simplify())
	if err != nil {
		return hints{}, err
	}
	h := hints{atStart: program.StartCond()&syntax.EmptyBeginText != 0, starts: outlineOf(program).probe()}
	h.atEnd = tree.Op == syntax.OpConcat && tree.Sub[len(tree.Sub)-1].Op == syntax.OpEndText
	longest, parts := 0, requiredParts(tree)
	for _, part := range parts[:min(len(parts), maxParts)] {
		if literal := literalOf(part); literal != nil {
			h.parts = append(h.parts, compileLiteral(literal, Options{IgnoreCase: part.Flags&syntax.FoldCase != 0}).finder)
			if len(literal) > longest {
				h.required, longest = h.parts[len(h.parts)-1], len(literal)
			}
		} else if run := newRunFinder(part); run != nil {
			h.parts = append(h.parts, run)
		}
	}
	var alphabet vector.Set
	for _, instruction := range program.Inst {
		const forward = syntax.EmptyEndLine | syntax.EmptyEndText
		if instruction.Op == syntax.InstEmptyWidth && syntax.EmptyOp(instruction.Arg)&^forward != 0 {
			h.looksBack = true
		}
		ranges := rangesTaken(instruction)
		for i := 0; i < len(ranges) && ranges[i] < utf8.RuneSelf; i += 2 {
			alphabet.AddRange(byte(ranges[i]), byte(min(ranges[i+1], utf8.RuneSelf-1)))
		}
		if len(ranges) > 0 && ranges[len(ranges)-1] >= utf8.RuneSelf {
			alphabet.AddRange(utf8.RuneSelf, 0xFF)
		}
	}
	h.foreign = alphabet.Complement()
	return h, nil
}

// rangesTaken returns, as sorted pairs of first and last, the characters that an instruction takes.
func rangesTaken(instruction syntax.Inst) []rune {
	if len(instruction.Rune) != 1 {
		return instruction.Rune
	}
	r := instruction.Rune[0]
	ranges := []rune{r, r}
	if syntax.Flags(instruction.Arg)&syntax.FoldCase != 0 {
		for variant := unicode.SimpleFold(r); variant != r; variant = unicode.SimpleFold(variant) {
			ranges = append(ranges, variant, variant)
		}
	}
	slices.Sort(ranges)
	return ranges
}

// addRanges is add for the ranges of a regex, where U+FFFD also stands for any stray byte.
func (o *outline) addRanges(offset int, ranges []rune, next func(offset int)) {
	for pair := range slices.Chunk(ranges, 2) {
		if o.add(offset, pair[0], pair[1], next); pair[0] <= utf8.RuneError && utf8.RuneError <= pair[1] {
			o.sets[offset].AddRange(utf8.RuneSelf, 0xFF)
			next(offset + 1)
		}
	}
}

func outlineOf(program *syntax.Prog) *outline {
	shape := &outline{shortest: outlineDepth}
	seen := make([][outlineDepth]bool, len(program.Inst))
	var visit func(pc uint32, offset int)
	visit = func(pc uint32, offset int) {
		if offset >= shape.shortest || seen[pc][offset] {
			return
		}
		seen[pc][offset] = true
		switch instruction := program.Inst[pc]; instruction.Op {
		case syntax.InstMatch:
			shape.shortest = offset
		case syntax.InstAlt, syntax.InstAltMatch:
			visit(instruction.Out, offset)
			visit(instruction.Arg, offset)
		case syntax.InstCapture, syntax.InstEmptyWidth, syntax.InstNop:
			visit(instruction.Out, offset)
		default:
			shape.addRanges(offset, rangesTaken(instruction), func(next int) { visit(instruction.Out, next) })
		}
	}
	visit(uint32(program.Start), 0)
	return shape
}

// literalOf returns the text of a literal node. It is nil for other nodes, and
// where a character does not stand for its own bytes alone.
func literalOf(tree *syntax.Regexp) []byte {
	if tree.Op != syntax.OpLiteral || slices.Contains([]rune(string(tree.Rune)), utf8.RuneError) {
		return nil
	}
	return []byte(string(tree.Rune))
}

// requiredParts returns the literals and classes that every match passes through.
func requiredParts(tree *syntax.Regexp) (parts []*syntax.Regexp) {
	switch op := tree.Op; {
	case op == syntax.OpLiteral, op == syntax.OpCharClass:
		return []*syntax.Regexp{tree}
	case op == syntax.OpConcat, op == syntax.OpCapture, op == syntax.OpPlus, op == syntax.OpRepeat && tree.Min > 0:
		for _, sub := range tree.Sub {
			parts = append(parts, requiredParts(sub)...)
		}
	}
	return parts
}

// holdsParts reports whether text[from:] has the parts, one after another.
func (h *hints) holdsParts(text []byte, from int) bool {
	for _, part := range h.parts {
		if _, from = part.find(text, from); from < 0 {
			return false
		}
	}
	return true
}

func (h *hints) skimmer() finder {
	if h.required == nil && h.starts != nil && !h.atStart && !h.atEnd {
		return h.starts
	}
	return h.required
}

// stretch returns the first part of text[from:] that may hold a match, or -1, -1.
// No match starts before it, nor reaches out of it, nor starts at its end unless the text ends there.
func (h *hints) stretch(text []byte, from int) (start, end int) {
	switch {
	case h.atStart && from > 0:
		return -1, -1
	case h.atStart && h.starts != nil && !h.starts.fitsStart(text):
		return -1, -1
	}
	inside := from
	if h.required != nil {
		if inside, _ = h.required.find(text, from); inside < 0 {
			return -1, -1
		}
	}
	if h.atStart {
		return 0, len(text)
	}
	if h.atEnd {
		inside = len(text)
	}
	for start = inside; start > from && !h.foreign.Has(text[start-1]); {
		start--
	}
	if h.starts == nil {
		return start, len(text)
	}
	if start, _ = h.starts.find(text, start); start < 0 {
		return -1, -1
	}
	start = chars.BoundaryUpTo(text, start)
	// An unbounded look for the end, once for each match, would be quadratic.
	inside = max(inside, start)
	if size := h.foreign.Index(text[inside:min(inside+longStretch/4, len(text))]); size >= 0 {
		return start, inside + size
	}
	return start, len(text)
}
