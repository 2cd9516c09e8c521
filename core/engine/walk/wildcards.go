package walk

import (
	"os"
	"path/filepath"
	"strings"

	"strbox/core/text/search"
)

// ExpandWildcards does on Windows what the shell does elsewhere: it puts the matching files in the place of each
// name with * or ?. As in that, those match no first dot, and a name that matches nothing stays.
func ExpandWildcards(names []string) []string {
	if !onWindows {
		return names
	}
	expanded := make([]string, 0, len(names))
	for _, name := range names {
		if matches := matchesOf(name); matches != nil {
			expanded = append(expanded, matches...)
		} else {
			expanded = append(expanded, name)
		}
	}
	return expanded
}

// matchesOf returns the paths that exist, in order.
func matchesOf(path string) (matches []string) {
	volume := len(filepath.VolumeName(path))
	wild := strings.IndexAny(path[volume:], "*?")
	if wild < 0 {
		if _, err := os.Lstat(path); err != nil {
			return nil
		}
		return []string{path}
	}
	start := volume + strings.LastIndexAny(path[volume:volume+wild], `\/`) + 1
	end := start + strings.IndexAny(path[start:]+"/", `\/`)
	pattern := strings.ReplaceAll(strings.TrimSuffix(path[start:end], "*.*"), "[", `\[`)
	if strings.HasSuffix(path[start:end], "*.*") { // the usual way to name all files, even those without a dot
		pattern += "*"
	}
	options := search.Options{Syntax: search.Glob, IgnoreCase: true}
	matcher, _ := search.Compile([]byte(pattern), options) // only a class can be bad
	// A folder that cannot be read has no matches.
	entries, _ := os.ReadDir(path[:start] + ".")
	for _, entry := range entries {
		if name := entry.Name(); (name[0] != '.' || pattern[0] == '.') && matcher.Matches([]byte(name)) {
			matches = append(matches, matchesOf(path[:start]+name+path[end:])...)
		}
	}
	return matches
}
