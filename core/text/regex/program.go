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

func checkSize(tree *syntax.Regexp) error {
	if sizeOf(tree) > MaxSize {
		return fmt.Errorf("the regex is too large: with its repeats written out, it has more than %d parts; "+
			"use smaller counts, or several calls", MaxSize)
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
	program.Inst = append(program.Inst,
		syntax.Inst{Op: syntax.InstMatch},
		syntax.Inst{Op: syntax.InstEmptyWidth, Arg: uint32(first), Out: uint32(program.Start)})
	program.Start = int(size + 1)
	return program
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
