// Package gitignore matches paths against the rules of an ignore file, as Git does.
package gitignore

import (
	"slices"
	"strings"

	"strbox/core/text/chars"
)

// Rules are the patterns of one ignore file. The zero value matches nothing.
type Rules struct {
	// rules has the last line first.
	rules      []rule
	ignoreCase bool
}

type rule struct {
	// name is set if the pattern has no slash, and so holds at any depth. Otherwise path is.
	name        func(string) bool
	path        Path
	negated     bool
	foldersOnly bool
	// lastBytes has the bytes in which a match can end. It turns most paths away.
	lastBytes chars.ByteSet
}

// Parse reads an ignore file. As in Git, a malformed pattern matches nothing, and only ASCII has case.
func Parse(text string, ignoreCase bool) Rules {
	var rules []rule
	for line := range strings.SplitSeq(strings.TrimPrefix(text, "\ufeff"), "\n") {
		if r, ok := parseLine(line, ignoreCase); ok {
			rules = append(rules, r)
		}
	}
	slices.Reverse(rules)
	return Rules{rules, ignoreCase}
}

func parseLine(line string, ignoreCase bool) (r rule, ok bool) {
	line = strings.TrimSuffix(line, "\r")
	line, _, _ = strings.Cut(line, "\x00")
	if strings.HasPrefix(line, "#") {
		return rule{}, false
	}
	line = trimSpaces(line)
	line, r.negated = strings.CutPrefix(line, "!")
	line, r.foldersOnly = strings.CutSuffix(line, "/")
	tokens, ok := tokenize(strings.TrimPrefix(line, "/"), ignoreCase)
	if !ok || len(tokens) == 0 {
		return rule{}, false
	}
	r.lastBytes = tokens[len(tokens)-1].bytes()
	if strings.Contains(line, "/") {
		r.path = compilePath(tokens)
	} else {
		r.name = compileName(tokens)
	}
	return r, true
}

// trimSpaces drops the spaces at the end that no backslash protects.
func trimSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	if backslashes%2 == 1 && len(trimmed) < len(line) {
		return line[:len(trimmed)+1]
	}
	return trimmed
}

// Match gives the verdict of the last rule that matches path, which has
// slashes and starts at the folder of the ignore file. It does not ask whether
// a folder on the way is ignored: a walk never gets that far.
func (rs Rules) Match(path string, isFolder bool) (ignored, matched bool) {
	if path == "" {
		return false, false
	}
	if rs.ignoreCase && len(rs.rules) > 0 {
		path = lowerASCII(path)
	}
	last := path[len(path)-1]
	name := path[strings.LastIndexByte(path, '/')+1:]
	for i := range rs.rules {
		r := &rs.rules[i]
		if !r.lastBytes.Has(last) || r.foldersOnly && !isFolder {
			continue
		}
		if r.name != nil && r.name(name) || r.name == nil && r.path.Match(path) {
			return !r.negated, true
		}
	}
	return false, false
}

func lowerASCII(text string) string {
	lower := []byte(text)
	for i, b := range lower {
		if 'A' <= b && b <= 'Z' {
			lower[i] += 'a' - 'A'
		}
	}
	return string(lower)
}
