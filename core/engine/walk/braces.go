package walk

import (
	"errors"
	"fmt"

	"strbox/core/text/search"
)

const maxAlternatives = 1024

// expandBraces gives the globs that one with {a,b} stands for.
func expandBraces(source string) ([]string, error) {
	expanded := []string{""}
	for source != "" {
		size, err := itemSize(source)
		if err != nil {
			return nil, err
		}
		endings := []string{source[:size]}
		if source[0] == '{' {
			endings, err = expandChoices(source[1 : size-1])
			if err != nil {
				return nil, err
			}
		}
		if len(expanded)*len(endings) > maxAlternatives {
			return nil, fmt.Errorf("it has more than %d alternatives", maxAlternatives)
		}
		var longer []string
		for _, start := range expanded {
			for _, ending := range endings {
				longer = append(longer, start+ending)
			}
		}
		expanded = longer
		source = source[size:]
	}
	return expanded, nil
}

func expandChoices(list string) ([]string, error) {
	var all []string
	for _, choice := range splitOutside(list, ',') {
		expanded, err := expandBraces(choice)
		if err != nil {
			return nil, err
		}
		all = append(all, expanded...)
	}
	return all, nil
}

// splitOutside splits a well-formed glob at each mark that is an item of its own.
func splitOutside(source string, mark byte) []string {
	var parts []string
	start := 0
	for at := 0; at < len(source); {
		if source[at] == mark {
			parts = append(parts, source[start:at])
			start = at + 1
		}
		size, _ := itemSize(source[at:])
		at += max(size, 1)
	}
	return append(parts, source[start:])
}

// itemSize measures the escape, class, braces or plain byte that starts source.
func itemSize(source string) (int, error) {
	switch source[0] {
	case '\\':
		if len(source) == 1 {
			return 0, errors.New("it ends in a backslash")
		}
		return 2, nil
	case '[':
		size, err := search.BracketSize([]byte(source))
		if err == nil && size == 0 {
			return 0, errors.New("a [ is never closed")
		}
		return size, err
	case '{':
		for at := 1; at < len(source); {
			if source[at] == '}' {
				return at + 1, nil
			}
			size, err := itemSize(source[at:])
			if err != nil {
				return 0, err
			}
			at += size
		}
		return 0, errors.New("a { is never closed")
	}
	return 1, nil
}
