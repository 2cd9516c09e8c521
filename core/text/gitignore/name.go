package gitignore

import (
	"strings"

	"strbox/core/text/chars"
)

// A token is a run of stars, a class or a literal. Unlike the shell's globs,
// Git's take bytes and not characters.
type token struct {
	stars   int
	class   *chars.ByteSet
	literal byte
	escaped bool
}

func (t token) takes(b byte) bool {
	if t.class != nil {
		return t.class.Has(b)
	}
	return t.literal == b
}

// bytes gives all that the token can take.
func (t token) bytes() (set chars.ByteSet) {
	switch {
	case t.class != nil:
		return *t.class
	case t.stars > 0:
		return chars.AllBytes
	default:
		set.AddRange(t.literal, t.literal)
	}
	return set
}

// tokenize with ignoreCase gives the tokens for a path in lower case. As in Git, a capital
// that is escaped, or stands alone in a class, then matches nothing.
func tokenize(pattern string, ignoreCase bool) (tokens []token, ok bool) {
	for pattern != "" {
		var t token
		rest := pattern[1:]
		switch pattern[0] {
		case '*':
			rest = strings.TrimLeft(rest, "*")
			t.stars = len(pattern) - len(rest)
		case '?':
			t.class = &chars.AllBytes
		case '[':
			t.class, rest = cutClass(rest, ignoreCase)
			if t.class == nil {
				return nil, false
			}
		case '\\':
			if rest == "" {
				return nil, false
			}
			t = token{literal: rest[0], escaped: true}
			rest = rest[1:]
		default:
			t.literal = pattern[0]
			if ignoreCase {
				t.literal = lowerASCII(pattern[:1])[0]
			}
		}
		tokens = append(tokens, t)
		pattern = rest
	}
	return tokens, true
}

// compileName gives a test for one name. Most patterns are a plain name or a
// star and an ending, so the literal end is compared first.
func compileName(tokens []token) func(string) bool {
	end := len(tokens)
	for end > 0 && tokens[end-1].stars == 0 && tokens[end-1].class == nil {
		end--
	}
	var literals []byte
	for _, t := range tokens[end:] {
		literals = append(literals, t.literal)
	}
	suffix := string(literals)
	if end == 0 {
		return func(name string) bool { return name == suffix }
	}
	return func(name string) bool {
		front, ok := strings.CutSuffix(name, suffix)
		return ok && matchName(tokens[:end], front)
	}
}

// matchName only ever returns to the latest star, so no token sees a byte twice.
func matchName(tokens []token, name string) bool {
	next, at := 0, 0
	retryNext, retryAt := -1, 0
	for at < len(name) {
		switch {
		case next < len(tokens) && tokens[next].stars > 0:
			next++
			if next == len(tokens) {
				return true
			}
			retryNext, retryAt = next, at
		case next < len(tokens) && tokens[next].takes(name[at]):
			next++
			at++
		case retryNext >= 0:
			retryAt++
			next, at = retryNext, retryAt
		default:
			return false
		}
	}
	return next == len(tokens) || next == len(tokens)-1 && tokens[next].stars > 0
}
