package regex

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"unicode"
)

// MaxSize is the most instructions that a regex may have. That is about one for each
// character, class and operator, with its counted repeats written out.
const MaxSize = 150_000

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

func checkSize(tree *syntax.Regexp) error {
	if sizeOf(tree) > MaxSize {
		return fmt.Errorf("the regex is too large: with its repeats written out, it has more than %d parts; use smaller counts, or several calls", MaxSize)
	}
	return nil
}

func sizeOf(tree *syntax.Regexp) int {
	size := 0
	for _, sub := range tree.Sub {
		size += sizeOf(sub)
	}
	switch tree.Op {
	case syntax.OpLiteral:
		return len(tree.Rune)
	case syntax.OpConcat:
		return size
	case syntax.OpAlternate:
		return size + len(tree.Sub) - 1
	case syntax.OpCapture:
		return size + 2
	case syntax.OpRepeat:
		return size*max(tree.Min, tree.Max, 1) + max(tree.Max-tree.Min, 1)
	}
	return size + 1
}

// compileProgram returns the program of a tree, which holds first before a match and last after it.
func compileProgram(tree *syntax.Regexp, first, last syntax.EmptyOp) *syntax.Prog {
	program, _ := syntax.Compile(tree.Simplify()) // it has no errors
	if first|last == 0 {
		return program
	}
	size := uint32(len(program.Inst))
	match := slices.IndexFunc(program.Inst, func(inst syntax.Inst) bool { return inst.Op == syntax.InstMatch })
	program.Inst[match] = syntax.Inst{Op: syntax.InstEmptyWidth, Arg: uint32(last), Out: size}
	program.Inst = append(program.Inst, syntax.Inst{Op: syntax.InstMatch}, syntax.Inst{Op: syntax.InstEmptyWidth, Arg: uint32(first), Out: uint32(program.Start)})
	program.Start = int(size + 1)
	return program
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

func takesChar(inst *syntax.Inst) bool { return inst.Op >= syntax.InstRune }

// takes reports whether an instruction that takes a character takes r.
func takes(inst *syntax.Inst, r rune) bool {
	if inst.Op == syntax.InstRune1 {
		return r == inst.Rune[0]
	}
	return inst.MatchRune(r)
}

// rangesOf returns the characters that an instruction takes, as sorted pairs of first and last.
func rangesOf(inst *syntax.Inst) []rune {
	if len(inst.Rune) != 1 {
		return inst.Rune
	}
	return rangesOfChar(inst.Rune[0], syntax.Flags(inst.Arg))
}

func rangesOfChar(r rune, flags syntax.Flags) []rune {
	ranges := []rune{r, r}
	if flags&syntax.FoldCase != 0 {
		for variant := unicode.SimpleFold(r); variant != r; variant = unicode.SimpleFold(variant) {
			ranges = append(ranges, variant, variant)
		}
		slices.Sort(ranges)
	}
	return ranges
}

func inRanges(ranges []rune, r rune) bool {
	i, isBound := slices.BinarySearch(ranges, r)
	return isBound || i%2 == 1
}
