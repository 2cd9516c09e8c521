// Package gitignore matches paths against the rules of an ignore file, as Git does.
package gitignore

import (
	"bytes"
	"slices"
	"strings"

	"strbox/core/text/chars"
)

// Rules are the patterns of one ignore file. The zero value matches nothing.
type Rules struct {
	// rules has the last line first.
	rules      []rule
	ignoreCase bool
	// Each rule has its index in one of these, so that a path meets only those that can match it.
	byStart  map[string][]int // by the plain names that a pattern starts with
	byName   map[string][]int // by the plain name that it ends with
	byEnding map[string][]int // by its plain end from a dot on
	others   []int
}

type rule struct {
	// name is set if the pattern has no slash, and so holds at any depth. Otherwise path is.
	name        func(string) bool
	path        Path
	negated     bool
	foldersOnly bool
	// lastBytes has the bytes in which a match can end. It turns most paths away.
	lastBytes chars.ByteSet
	// start, lastName and ending are its keys, where it has them.
	start, lastName, ending string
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
	rs := Rules{rules, ignoreCase, map[string][]int{}, map[string][]int{}, map[string][]int{}, nil}
	for i, r := range rules {
		// Of its keys, a rule takes the one that the fewest others have.
		var index map[string][]int
		var key string
		offer := func(by map[string][]int, own string) {
			if own != "" && (index == nil || len(by[own]) < len(index[key])) {
				index, key = by, own
			}
		}
		offer(rs.byStart, r.start)
		offer(rs.byName, r.lastName)
		offer(rs.byEnding, r.ending)
		if index == nil {
			rs.others = append(rs.others, i)
		} else {
			index[key] = append(index[key], i)
		}
	}
	return rs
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
	r.findKeys(tokens)
	return r, true
}

func (r *rule) findKeys(tokens []token) {
	// A NUL, which no pattern has, stands for all that is not plain.
	text := make([]byte, len(tokens))
	for i, t := range tokens {
		text[i] = t.literal
	}
	plainEnd := string(text[bytes.LastIndexByte(text, 0)+1:])
	if slash := strings.LastIndexByte(plainEnd, '/'); slash >= 0 || len(plainEnd) == len(text) {
		r.lastName = plainEnd[slash+1:]
	} else if dot := strings.IndexByte(plainEnd, '.'); dot >= 0 {
		r.ending = plainEnd[dot:]
	}
	if wild := bytes.IndexByte(text, 0); r.name == nil && wild < 0 {
		r.start = string(text)
	} else if r.name == nil {
		r.start = string(text[:max(bytes.LastIndexByte(text[:wild], '/'), 0)])
	}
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
	if path == "" || len(rs.rules) == 0 {
		return false, false
	}
	if rs.ignoreCase {
		path = lowerASCII(path)
	}
	name := path[strings.LastIndexByte(path, '/')+1:]
	first := len(rs.rules)
	try := func(indexes []int) {
		for _, i := range indexes {
			if i < first && rs.rules[i].matches(path, name, isFolder) {
				first = i
			}
		}
	}
	try(rs.others)
	try(rs.byName[name])
	for at := 0; at < len(name) && len(rs.byEnding) > 0; at++ {
		if name[at] == '.' {
			try(rs.byEnding[name[at:]])
		}
	}
	for at := 1; at <= len(path) && len(rs.byStart) > 0; at++ {
		if at == len(path) || path[at] == '/' {
			try(rs.byStart[path[:at]])
		}
	}
	if first == len(rs.rules) {
		return false, false
	}
	return !rs.rules[first].negated, true
}

func (r *rule) matches(path, name string, isFolder bool) bool {
	if !r.lastBytes.Has(path[len(path)-1]) || r.foldersOnly && !isFolder {
		return false
	}
	return r.name != nil && r.name(name) || r.name == nil && r.path.Match(path)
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
