package gitignore

import "strings"

// A Path is a pattern with a test for each name between slashes. A nil test
// stands for **: any number of names or, at the end, at least one.
type Path []func(name string) bool

// Match reports whether all of path matches. It only ever returns to the
// latest **, so no test sees a name twice.
func (p Path) Match(path string) bool {
	next, at := 0, 0
	retryNext, retryAt := -1, 0
	for at <= len(path) {
		switch {
		case next < len(p) && p[next] == nil:
			next++
			if next == len(p) {
				return true
			}
			retryNext, retryAt = next, at
		case next < len(p) && p[next](firstName(path[at:])):
			next++
			at += len(firstName(path[at:])) + 1
		case retryNext >= 0:
			retryAt += len(firstName(path[retryAt:])) + 1
			next, at = retryNext, retryAt
		default:
			return false
		}
	}
	return next == len(p)
}

func firstName(path string) string {
	name, _, _ := strings.Cut(path, "/")
	return name
}

func compilePath(tokens []token) Path {
	var path Path
	start := 0
	for end := 0; end <= len(tokens); end++ {
		if end < len(tokens) && tokens[end].literal != '/' {
			continue
		}
		name := tokens[start:end]
		start = end + 1
		switch {
		case len(name) != 1 || name[0].stars < 2:
			path = append(path, compileName(name))
		case end < len(tokens) && tokens[end].escaped:
			// Before an escaped slash, Git wants at least one name.
			path = append(path, compileName(name), nil)
		default:
			path = append(path, nil)
		}
	}
	return path
}
