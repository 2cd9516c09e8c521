package sample

import "os"

// Rounds returns how many of its rounds a slow property test runs: all if RunsAll, and otherwise the first fifth.
func Rounds(all int) int {
	if RunsAll() {
		return all
	}
	return max(all/5, 1)
}

// RunsAll reports whether STRBOX_TEST_ALL asks for the slow rounds and cases too.
func RunsAll() bool { return os.Getenv("STRBOX_TEST_ALL") != "" }
