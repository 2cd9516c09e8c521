package walk

import (
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"strbox/core/text/gitignore"
	"strbox/core/text/search"
)

// onWindows says that names have no case, and that a backslash parts them.
const onWindows = runtime.GOOS == "windows"

// HasSuffix is that of package strings for the name of a file.
func HasSuffix(name, suffix string) bool {
	if onWindows {
		name, suffix = strings.ToUpper(name), strings.ToUpper(suffix)
	}
	return strings.HasSuffix(name, suffix)
}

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
	alternatives, err := expandBraces(filepath.ToSlash(source))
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
	for i, name := range splitNames(body) {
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
	matcher, err := search.Compile([]byte(source), search.Options{Syntax: search.Glob, IgnoreCase: onWindows})
	if err != nil {
		return nil, err
	}
	var scratch []byte
	return func(name string) bool {
		scratch = append(scratch[:0], name...)
		return matcher.Matches(scratch)
	}, nil
}
