package git

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"strbox/core/text/gitconfig"
	"strbox/core/text/gitignore"
)

// Settings are those that tell what Git ignores in a work tree.
type Settings struct {
	// IgnoreFiles hold from the top of the work tree. A later one wins over an earlier.
	IgnoreFiles []string
	IgnoreCase  bool
}

// Settings reads the configuration of the system, the user, the repository and the environment.
// An error is a *fs.PathError for the first file that is at fault, and the settings are then those of the rest.
func (r *Repository) Settings() (Settings, error) {
	c := configuration{Repository: r, excludesFile: userFile("ignore")}
	if !(gitconfig.Setting{Value: os.Getenv("GIT_CONFIG_NOSYSTEM")}).IsTrue() {
		c.readOr("GIT_CONFIG_SYSTEM", "/etc/gitconfig")
	}
	c.readOr("GIT_CONFIG_GLOBAL", userFile("config"), expandHome("~/.gitconfig"))
	c.read(join(r.common, "config"), 0)
	if c.perWorkTree {
		c.read(join(r.own, "config.worktree"), 0)
	}
	count, _ := strconv.Atoi(os.Getenv("GIT_CONFIG_COUNT"))
	for i := range min(count, len(os.Environ())) {
		suffix := strconv.Itoa(i)
		c.apply(gitconfig.Setting{Key: strings.ToLower(os.Getenv("GIT_CONFIG_KEY_" + suffix)), Value: os.Getenv("GIT_CONFIG_VALUE_" + suffix)}, "", 0)
	}
	settings := Settings{IgnoreCase: c.ignoreCase}
	if _, err := os.Stat(follow(r.top, c.excludesFile)); err == nil && c.excludesFile != "" {
		settings.IgnoreFiles = append(settings.IgnoreFiles, follow(r.top, c.excludesFile))
	}
	settings.IgnoreFiles = append(settings.IgnoreFiles, join(r.common, "info/exclude"))
	return settings, c.err
}

// userFile returns the path of a file in the user's folder for Git, or "".
func userFile(name string) string {
	if folder := os.Getenv("XDG_CONFIG_HOME"); folder != "" {
		return join(folder, "git/"+name)
	}
	return expandHome("~/.config/git/" + name)
}

// expandHome reads ~/ at the start of a path. Without a home, such a path is "".
func expandHome(path string) string {
	rest, ok := strings.CutPrefix(path, "~/")
	if !ok {
		return path
	}
	home, _ := os.UserHomeDir()
	if home = cmp.Or(os.Getenv("HOME"), home); home == "" {
		return ""
	}
	return join(home, rest)
}

// A configuration is the settings that have been read so far.
type configuration struct {
	*Repository
	excludesFile            string
	ignoreCase, perWorkTree bool
	err                     error
}

// readOr reads the file that a variable names, or else the usual ones.
func (c *configuration) readOr(variable string, usual ...string) {
	if path, ok := os.LookupEnv(variable); ok {
		usual = []string{path}
	}
	for _, path := range usual {
		c.read(path, 0)
	}
}

func (c *configuration) read(path string, depth int) {
	const deepest = 10 // as in Git
	text, err := ReadFile(path)
	if errors.Is(err, fs.ErrPermission) { // as after su, where HOME is another user's
		return
	}
	settings, malformed := gitconfig.Parse(text)
	if depth > deepest {
		settings, malformed = nil, errors.New("it includes itself, or is included too deeply")
	}
	if err == nil && malformed != nil {
		err = &fs.PathError{Op: "parse", Path: path, Err: malformed}
	}
	c.err = cmp.Or(c.err, err)
	for _, setting := range settings {
		c.apply(setting, path, depth)
	}
}

func (c *configuration) apply(setting gitconfig.Setting, file string, depth int) {
	folder, _ := filepath.Split(file)
	condition, isConditional := strings.CutPrefix(setting.Key, "includeif.")
	condition, isPath := strings.CutSuffix(condition, ".path")
	switch {
	case setting.Key == "core.excludesfile":
		c.excludesFile = expandHome(setting.Value)
	case setting.Key == "core.ignorecase":
		c.ignoreCase = setting.IsTrue()
	case setting.Key == "extensions.worktreeconfig":
		c.perWorkTree = setting.IsTrue()
	case setting.Key == "include.path", isConditional && isPath && c.holds(condition, folder):
		c.read(follow(folder, expandHome(setting.Value)), depth+1)
	}
}

// holds tests the condition of an includeIf in a file of a folder.
func (c *configuration) holds(condition, folder string) bool {
	kind, pattern, _ := strings.Cut(condition, ":")
	if strings.HasSuffix(pattern, "/") {
		pattern += "**"
	}
	switch kind {
	case "onbranch":
		branch, ok := strings.CutPrefix(c.head(), "refs/heads/")
		return ok && matches(pattern, branch, false)
	case "gitdir", "gitdir/i":
		if rest, ok := strings.CutPrefix(pattern, "./"); ok {
			pattern = join(realPath(folder), rest)
		} else if rest, ok := strings.CutPrefix(pattern, "~/"); ok {
			pattern = join(realPath(expandHome("~/")), rest)
		} else if !filepath.IsAbs(pattern) {
			pattern = "**/" + pattern
		}
		absolute, _ := filepath.Abs(c.own) // "" matches nothing
		return matches(pattern, realPath(c.own), kind == "gitdir/i") || matches(pattern, absolute, kind == "gitdir/i")
	}
	return false
}

// matches reports whether a pattern in the syntax of an ignore file matches all of a path.
func matches(pattern, path string, ignoreCase bool) bool {
	rules := gitignore.Parse("/"+strings.TrimPrefix(filepath.ToSlash(pattern), "/"), ignoreCase)
	_, matched := rules.Match(strings.TrimPrefix(filepath.ToSlash(path), "/"), true)
	return matched
}

// realPath makes a path absolute and free of links, as far as it can.
func realPath(path string) string {
	absolute, _ := filepath.Abs(path)
	if resolved, err := filepath.EvalSymlinks(absolute); err == nil {
		return resolved
	}
	return absolute
}
