package git

import (
	"path/filepath"
	"slices"
	"strings"

	"strbox/core/text/gitignore"
)

// holds tests the condition of an includeIf in a file.
func (c *configuration) holds(condition, file string) bool {
	if pattern, ok := strings.CutPrefix(condition, "hasconfig:remote.*.url:"); ok {
		return slices.ContainsFunc(c.everyRemote(), func(url string) bool { return matches(pattern, url, false) })
	}
	kind, pattern, _ := strings.Cut(condition, ":")
	if strings.HasSuffix(pattern, "/") {
		pattern += "**"
	}
	switch kind {
	case "onbranch":
		branch, ok := strings.CutPrefix(c.head(), "refs/heads/")
		return ok && matches(pattern, branch, false)
	case "gitdir", "gitdir/i":
		pattern = anchor(pattern, file)
		absolute, _ := filepath.Abs(c.own) // "" matches nothing
		return matches(pattern, realPath(c.own), kind == "gitdir/i") || matches(pattern, absolute, kind == "gitdir/i")
	}
	return false
}

// everyRemote takes a pass of its own, since a later file may name one. In that pass, there is none.
func (c *configuration) everyRemote() []string {
	if c.allRemotes == nil {
		pass := configuration{Repository: c.Repository, allRemotes: []string{}}
		pass.readAll()
		c.allRemotes = append([]string{}, pass.remotes...)
	}
	return c.allRemotes
}

// anchor makes the pattern of a gitdir condition one for whole paths. ./ is where the file really is, behind any link.
func anchor(pattern, file string) string {
	first, rest, _ := strings.Cut(pattern, "/")
	switch {
	case first == ".":
		plain := strings.NewReplacer("*", "[*]", "?", "[?]", "[", "[[]")
		return join(plain.Replace(filepath.Dir(realPath(file))), rest)
	case strings.HasPrefix(first, "~"):
		if home, err := expandPath(first); err == nil {
			return join(realPath(home), rest)
		}
	case filepath.IsAbs(pattern):
		return pattern
	}
	return "**/" + pattern
}

// matches reports whether a pattern in the syntax of an ignore file matches all of a path.
func matches(pattern, path string, ignoreCase bool) bool {
	rules := gitignore.Parse("/"+strings.TrimPrefix(filepath.ToSlash(pattern), "/"), ignoreCase)
	_, matched := rules.Match(strings.TrimPrefix(filepath.ToSlash(path), "/"), true)
	return matched
}
