package git

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// systemFile returns the configuration of the system. Git for Windows has it in the folder where it is installed.
func systemFile() string {
	if runtime.GOOS != "windows" {
		return "/etc/gitconfig"
	}
	for _, folder := range filepath.SplitList(os.Getenv("PATH")) {
		if _, err := os.Stat(filepath.Join(folder, "git.exe")); err != nil {
			continue
		}
		// That is cmd, bin or mingw64\bin.
		for _, up := range []string{"..", "../.."} {
			path := filepath.Join(folder, up, "etc", "gitconfig")
			if _, err := os.Stat(path); err == nil {
				return path
			}
		}
	}
	return filepath.Join(cmp.Or(os.Getenv("ProgramW6432"), os.Getenv("ProgramFiles")), "Git", "etc", "gitconfig")
}

// userFile returns the path of a file in the user's folder for Git, or "".
func userFile(name string) string {
	if folder := os.Getenv("XDG_CONFIG_HOME"); folder != "" {
		return join(folder, "git/"+name)
	}
	return inHome(".config/git/" + name)
}

// inHome returns a path below the user's home, or "" if there is none.
func inHome(path string) string {
	home := os.Getenv("HOME")
	shared := os.Getenv("HOMEDRIVE") + os.Getenv("HOMEPATH")
	if home == "" && runtime.GOOS == "windows" {
		if _, err := os.Stat(shared); err == nil && !strings.EqualFold(shared, os.Getenv("SystemRoot")+`\system32`) {
			home = shared
		}
	}
	if home == "" {
		home, _ = os.UserHomeDir()
	}
	if home == "" {
		return ""
	}
	return join(home, path)
}

// expandPath reads ~ or ~user at the start of a path.
func expandPath(path string) (string, error) {
	first, rest, _ := strings.Cut(path, "/")
	user, hasTilde := strings.CutPrefix(first, "~")
	switch {
	case first == "%(prefix)":
		return "", errors.New("it lies where Git is installed, which strbox does not know")
	case !hasTilde:
		return path, nil
	case user != "" && homeOf(user) != "":
		return join(homeOf(user), rest), nil
	case (user == "" || user == os.Getenv("USER")) && inHome(rest) != "":
		return inHome(rest), nil
	}
	return "", errors.New("its home folder is unknown")
}

// homeOf returns that of a user in /etc/passwd, or "". Package os/user would bring in cgo.
func homeOf(user string) string {
	const homeField = 5
	table, _ := os.ReadFile("/etc/passwd") // then no user is known
	for line := range strings.Lines(string(table)) {
		if fields := strings.Split(line, ":"); len(fields) > homeField && fields[0] == user {
			return fields[homeField]
		}
	}
	return ""
}

// realPath makes a path absolute and free of links, as far as it can.
func realPath(path string) string {
	absolute, _ := filepath.Abs(path)
	if resolved, err := filepath.EvalSymlinks(absolute); err == nil {
		return resolved
	}
	return absolute
}
