package walk

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"strbox/core/text/search"
)

// The limits of a glob: what its braces stand for, and how many may stand one within another.
const (
	maxAlternatives = 1024
	maxDepth        = 1024
)

// expandBraces gives the globs that one with {a,b} stands for.
func expandBraces(source string) ([]string, error) {
	expanded, _, err := expandUntil([]byte(source), 0)
	return expanded, err
}

// expandUntil expands the start of source.
// Within braces, at a depth above 0, that ends before a comma or a closing brace.
func expandUntil(source []byte, depth int) (expanded []string, rest []byte, err error) {
	starts := [][]byte{nil}
	for len(source) > 0 && (depth == 0 || source[0] != ',' && source[0] != '}') {
		size, err := itemSize(source)
		endings := []string{string(source[:size])}
		if source[0] == '{' {
			endings, source, err = expandChoices(source, depth+1)
		} else {
			source = source[size:]
		}
		if err = cmp.Or(err, checkCount(len(starts)*len(endings))); err != nil {
			return nil, nil, err
		}
		starts = withEach(starts, endings)
	}
	for _, start := range starts {
		expanded = append(expanded, string(start))
	}
	return expanded, source, nil
}

// withEach returns each of the starts with each of the endings. With one ending, they grow in place.
func withEach(starts [][]byte, endings []string) (longer [][]byte) {
	for _, start := range starts {
		for _, ending := range endings[:len(endings)-1] {
			longer = append(longer, append(slices.Clip(start), ending...))
		}
		longer = append(longer, append(start, endings[len(endings)-1]...))
	}
	return longer
}

func checkCount(count int) error {
	if count > maxAlternatives {
		return fmt.Errorf("it has more than %d alternatives", maxAlternatives)
	}
	return nil
}

// expandChoices expands the braces that start source.
func expandChoices(source []byte, depth int) (all []string, rest []byte, err error) {
	if depth > maxDepth {
		return nil, nil, fmt.Errorf("its braces are nested more than %d deep", maxDepth)
	}
	for source[0] != '}' {
		var expanded []string
		expanded, source, err = expandUntil(source[1:], depth)
		all = append(all, expanded...)
		if err = cmp.Or(err, checkCount(len(all))); err != nil {
			return nil, nil, err
		}
		if len(source) == 0 {
			return nil, nil, errors.New("a { is never closed")
		}
	}
	return all, source[1:], nil
}

// splitNames splits a well-formed glob without braces at each slash that is an item of its own.
func splitNames(glob string) (names []string) {
	source, start := []byte(glob), 0
	for at := 0; at < len(source); {
		if source[at] == '/' {
			names, start = append(names, glob[start:at]), at+1
		}
		size, _ := itemSize(source[at:])
		at += max(size, 1)
	}
	return append(names, glob[start:])
}

// itemSize measures the escape, class or plain byte that starts source.
func itemSize(source []byte) (int, error) {
	switch source[0] {
	case '\\':
		if len(source) == 1 {
			return 0, errors.New("it ends in a backslash")
		}
		return 2, nil
	case '[':
		size, err := search.BracketSize(source)
		if err == nil && size == 0 {
			return 0, errors.New("a [ is never closed")
		}
		return size, err
	}
	return 1, nil
}
