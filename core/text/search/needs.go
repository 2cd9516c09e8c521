package search

import (
	"regexp/syntax"
	"slices"
	"strings"

	"strbox/core/text/chars"
	"strbox/core/text/regex"
)

// Needs reports whether every match holds one of the characters of set, which are ASCII controls.
func (m *Matcher) Needs(set string) bool {
	if m.tree != nil {
		return needs(m.tree, set)
	}
	return strings.ContainsAny(m.fixed, set)
}

func needs(tree *syntax.Regexp, set string) bool {
	subNeeds := func(sub *syntax.Regexp) bool { return needs(sub, set) }
	switch tree.Op {
	case syntax.OpLiteral:
		return strings.ContainsAny(string(tree.Rune), set)
	case syntax.OpCharClass:
		for bounds := range slices.Chunk(tree.Rune, 2) {
			if bounds[0] != bounds[1] || !strings.ContainsRune(set, bounds[0]) {
				return false
			}
		}
		return len(tree.Rune) > 0
	case syntax.OpConcat, syntax.OpCapture, syntax.OpPlus:
		return slices.ContainsFunc(tree.Sub, subNeeds)
	case syntax.OpRepeat:
		return tree.Min > 0 && subNeeds(tree.Sub[0])
	case syntax.OpAlternate:
		return !slices.ContainsFunc(tree.Sub, func(sub *syntax.Regexp) bool { return !subNeeds(sub) })
	}
	return false
}

// Source returns the patterns, with their separators, if they have that syntax, and otherwise "".
func (m *Matcher) Source(wanted Syntax) string {
	if m.options.Syntax != wanted {
		return ""
	}
	return m.source
}

// Anywhere returns the Matcher for one Literal whatever stands around it, and m itself for any other pattern.
func (m *Matcher) Anywhere() *Matcher {
	if m.options.Syntax != Literal || m.isList {
		return m
	}
	options := m.options
	options.Word, options.AtStart, options.AtEnd = false, false, false
	anywhere, _ := Compile([]byte(m.fixed), options) // it has been compiled before
	return anywhere
}

// InAnyField returns a Matcher that matches each line of which m matches some part, or else nil.
func (m *Matcher) InAnyField() *Matcher {
	if m.isList || m.source == "" || m.options.Syntax == Glob || m.options.rule().Respells() {
		return nil
	}
	if m.tree != nil && (m.options.Word || regex.HasConditions(m.tree)) {
		return nil
	}
	return m.Anywhere()
}

// SpeaksOfCR reports whether the pattern has a CR, in any spelling.
func (m *Matcher) SpeaksOfCR() bool {
	return m.Needs("\r") || m.tree != nil && (spells(m.source, '\r', `\r`) || strings.Contains(m.source, `\015`))
}

// AssumesLF reports whether the pattern speaks of the ends of lines, but not of CR.
func (m *Matcher) AssumesLF() bool {
	if m.tree == nil {
		return m.Needs("\n") && !m.SpeaksOfCR()
	}
	return !m.SpeaksOfCR() && (spells(m.source, '\n', `\n`) || hasOp(m.tree, syntax.OpEndLine))
}

// spells reports whether a regex has a control character: as it is, by its escape, or in hex.
func spells(regex string, control byte, escape string) bool {
	regex = strings.ReplaceAll(regex, `\\`, "")
	digit := string(chars.HexDigits[control])
	lower := strings.ToLower(regex)
	inHex := strings.Contains(lower, `\x0`+digit) ||
		strings.Contains(lower, `\x{`+digit+`}`) ||
		strings.Contains(lower, `\x{0`+digit+`}`)
	return inHex || strings.IndexByte(regex, control) >= 0 || strings.Contains(regex, escape)
}

func hasOp(tree *syntax.Regexp, op syntax.Op) bool {
	return tree.Op == op || slices.ContainsFunc(tree.Sub, func(sub *syntax.Regexp) bool { return hasOp(sub, op) })
}
