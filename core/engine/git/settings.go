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
)

// Settings are those that tell what Git ignores in a work tree.
type Settings struct {
	// IgnoreFiles hold from the top of the work tree. A later one wins over an earlier.
	IgnoreFiles []string
	IgnoreCase  bool
}

// Settings reads the configuration of the system, the user, the repository and the environment.
// An error is a *fs.PathError for the first file that is at fault, and the settings are then those of the rest.
// Unless it isStrict, it passes over a file that is closed to the user, and a path or a variable that it cannot follow.
func (r *Repository) Settings(isStrict bool) (Settings, error) {
	c := configuration{Repository: r, isStrict: isStrict}
	c.readAll()
	settings := Settings{IgnoreCase: c.ignoreCase}
	path := userFile("ignore")
	if c.excludesFile != nil {
		path = c.expand(*c.excludesFile)
	}
	if path != "" {
		if _, err := os.Stat(follow(r.top, path)); err == nil {
			settings.IgnoreFiles = append(settings.IgnoreFiles, follow(r.top, path))
		} else if errors.Is(err, fs.ErrPermission) && c.excludesFile != nil {
			c.failIfStrict(err)
		}
	}
	settings.IgnoreFiles = append(settings.IgnoreFiles, join(r.common, "info/exclude"))
	return settings, c.err
}

// A configuration is the settings that have been read so far.
type configuration struct {
	*Repository
	isStrict bool
	// excludesFile is nil until it is set.
	excludesFile            *string
	ignoreCase, perWorkTree bool
	// remotes has the URLs so far, and allRemotes those of a whole pass, once a condition has asked for them.
	remotes, allRemotes []string
	// isTooDeep ends all including, which could otherwise branch without end.
	isTooDeep bool
	err       error
}

func (c *configuration) failIfStrict(err error) {
	if c.isStrict {
		c.err = cmp.Or(c.err, err)
	}
}

// expand returns "" for a path that cannot be followed.
func (c *configuration) expand(path string) string {
	expanded, err := expandPath(strings.TrimPrefix(path, ":(optional)"))
	if err != nil {
		c.failIfStrict(&fs.PathError{Op: "expand", Path: path, Err: err})
	}
	return expanded
}

func (c *configuration) readAll() {
	if !(gitconfig.Setting{Value: os.Getenv("GIT_CONFIG_NOSYSTEM")}).IsTrue() {
		c.readOr("GIT_CONFIG_SYSTEM", systemFile())
	}
	c.readOr("GIT_CONFIG_GLOBAL", userFile("config"), inHome(".gitconfig"))
	c.perWorkTree = false // only the repository can ask for that
	c.read(join(c.common, "config"), 0)
	if c.perWorkTree {
		c.read(join(c.own, "config.worktree"), 0)
	}
	count, _ := strconv.Atoi(os.Getenv("GIT_CONFIG_COUNT"))
	for i := range min(count, len(os.Environ())) {
		suffix := strconv.Itoa(i)
		key, value := os.Getenv("GIT_CONFIG_KEY_"+suffix), os.Getenv("GIT_CONFIG_VALUE_"+suffix)
		c.apply(gitconfig.Setting{Key: gitconfig.CanonicalKey(key), Value: value}, "", 0)
	}
	const parameters = "GIT_CONFIG_PARAMETERS" // what git -c passes on
	settings, err := gitconfig.ParseParameters(os.Getenv(parameters))
	if err != nil {
		c.failIfStrict(&fs.PathError{Op: "parse", Path: parameters, Err: err})
	}
	for _, setting := range settings {
		c.apply(setting, "", 0)
	}
}

// readOr reads the file that a variable names, or else the usual ones.
func (c *configuration) readOr(variable string, usual ...string) {
	if path, ok := os.LookupEnv(variable); ok {
		c.read(path, 0)
		return
	}
	for _, path := range usual {
		// After su, HOME is another user's folder, and Git too does without what may be in it.
		if _, err := os.Lstat(path); err == nil {
			c.read(path, 0)
		}
	}
}

func (c *configuration) read(path string, depth int) {
	const deepest = 10 // as in Git
	text, err := ReadFile(path)
	if errors.Is(err, fs.ErrPermission) {
		c.failIfStrict(err)
		return
	}
	settings, malformed := gitconfig.Parse(text)
	if depth > deepest {
		settings, malformed, c.isTooDeep = nil, errors.New("it includes itself, or is included too deeply"), true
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
	condition, isConditional := strings.CutPrefix(setting.Key, "includeif.")
	condition, isPath := strings.CutSuffix(condition, ".path")
	switch {
	case setting.Key == "core.excludesfile":
		c.excludesFile = &setting.Value
	case setting.Key == "core.ignorecase":
		c.ignoreCase = setting.IsTrue()
	case setting.Key == "extensions.worktreeconfig":
		c.perWorkTree = setting.IsTrue()
	case strings.HasPrefix(setting.Key, "remote.") && strings.HasSuffix(setting.Key, ".url"):
		c.remotes = append(c.remotes, setting.Value)
	case c.isTooDeep:
	case setting.Key == "include.path", isConditional && isPath && c.holds(condition, file):
		folder, _ := filepath.Split(file)
		c.read(follow(folder, c.expand(setting.Value)), depth+1)
	}
}
