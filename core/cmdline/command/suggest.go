package command

import (
	"strings"

	"github.com/xrash/smetrics"
)

// Suggest returns advice for a mistyped word, after the candidate that it most likely means if one is near.
func Suggest(word string, candidates []string, advice string) string {
	near := Nearest(word, candidates)
	if near == "" {
		return advice
	}
	return "did you mean " + near + "? " + strings.ToUpper(advice[:1]) + advice[1:]
}

// Nearest returns the candidate that a mistyped word most likely means, or "" if none is near.
func Nearest(word string, candidates []string) (near string) {
	word = strings.TrimLeft(strings.ToLower(word[:min(len(word), 64)]), "-")
	best := -1.0
	for _, candidate := range candidates {
		name := strings.TrimLeft(candidate, "-")
		// Jaro-Winkler is kind to swapped letters and short forms, and the edit distance settles close calls.
		score := smetrics.JaroWinkler(word, name, 0.7, 4) - 0.02*float64(smetrics.WagnerFischer(word, name, 1, 1, 1))
		if score > best && isNear(word, name) {
			near, best = candidate, score
		}
	}
	return near
}

// isNear reports whether word is a part of name, or a slip of the fingers away from it.
func isNear(word, name string) bool {
	switch {
	case len(word) < 2:
		return false
	case strings.HasPrefix(name, word),
		len(word) >= 4 && strings.Contains(name, word),
		len(name) >= 4 && strings.HasPrefix(word, name):
		return true
	}
	for i := 1; i < len(word); i++ {
		if word[:i-1]+word[i:i+1]+word[i-1:i]+word[i+1:] == name {
			return true
		}
	}
	slips := max(len(word), len(name)) / 4
	if len(word) >= 4 && strings.HasPrefix(name, word[:2]) {
		slips = max(slips, 2)
	}
	return smetrics.WagnerFischer(word, name, 1, 1, 1) <= slips
}
