package walk

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"strbox/core/text/gitignore"
	"strbox/core/text/search"
)

const maxAlternatives = 1024

type glob struct {
	pattern gitignore.Path
	// nameOnly holds the pattern against the base name.
	nameOnly    bool
	foldersOnly bool
}

type globs []glob

func (gs globs) seePaths() bool {
	return slices.ContainsFunc(gs, func(g glob) bool { return !g.nameOnly })
}

func (gs globs) match(v view, isFolder bool) bool {
	path := filepath.ToSlash(v.path)
	name := path[strings.LastIndexByte(path, '/')+1:]
	return slices.ContainsFunc(gs, func(g glob) bool {
		switch {
		case g.foldersOnly && !isFolder:
			return false
		case g.nameOnly:
			return g.pattern.Match(name)
		}
		return g.pattern.Match(path) || v.rootSize > 0 && g.pattern.Match(path[v.rootSize:])
	})
}

// compileGlobs reads globs. With forFiles, one that ends in a slash stands for
// the files below such a folder.
func compileGlobs(sources []string, forFiles bool) (globs, error) {
	var all globs
	for _, source := range sources {
		compiled, err := compileAlternatives(source, forFiles)
		if err != nil {
			return nil, fmt.Errorf("bad glob %q: %w", source, err)
		}
		all = append(all, compiled...)
	}
	return all, nil
}

func compileAlternatives(source string, forFiles bool) (globs, error) {
	alternatives, err := expandBraces(source)
	if err != nil {
		return nil, err
	}
	var all globs
	for _, alternative := range alternatives {
		g, err := compileGlob(alternative, forFiles)
		if err != nil {
			return nil, err
		}
		all = append(all, g)
		if strings.HasPrefix(alternative, "/") {
			// The slash may also mean the root of the walk.
			g.pattern = g.pattern[1:]
			all = append(all, g)
		}
	}
	return all, nil
}

func compileGlob(source string, forFiles bool) (glob, error) {
	body := strings.TrimRight(source, "/")
	if body == "" {
		return glob{}, errors.New("it has no name in it")
	}
	g := glob{nameOnly: !strings.Contains(body, "/"), foldersOnly: body != source}
	for i, name := range splitOutside(body, '/') {
		if name == "." || name == "" && i > 0 {
			continue
		}
		test, err := compileName(name)
		if err != nil {
			return glob{}, err
		}
		g.pattern = append(g.pattern, test)
	}
	if !forFiles || !g.foldersOnly {
		return g, nil
	}
	if g.nameOnly {
		g.pattern = slices.Insert(g.pattern, 0, nil)
	}
	return glob{pattern: append(g.pattern, nil)}, nil
}

func compileName(source string) (func(string) bool, error) {
	if source == "**" {
		return nil, nil
	}
	matcher, err := search.Compile([]byte(source), search.Options{Syntax: search.Glob})
	if err != nil {
		return nil, err
	}
	var scratch []byte
	return func(name string) bool {
		scratch = append(scratch[:0], name...)
		return matcher.Matches(scratch)
	}, nil
}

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
