package sample

import "os"

// Rounds returns how many of its rounds a slow property test runs: all in CI, and otherwise the first fifth.
func Rounds(all int) int {
	if os.Getenv("CI") != "" {
		return all
	}
	return max(all/5, 1)
}
