package gitconfig

import (
	"errors"
	"strings"
)

// CanonicalKey returns a key as a Setting has it.
func CanonicalKey(key string) string {
	first, last := strings.IndexByte(key, '.'), strings.LastIndexByte(key, '.')
	if first < 0 {
		return key
	}
	return strings.ToLower(key[:first]) + key[first:last] + strings.ToLower(key[last:])
}

// ParseParameters reads the settings that git -c passes on:
// 'key'='value', 'key'= for a bare key, or the older 'key=value'.
func ParseParameters(text string) (settings []Setting, err error) {
	for text = strings.TrimLeft(text, " \t\n"); text != ""; text = strings.TrimLeft(text, " \t\n") {
		var setting Setting
		var ok, hasValue bool
		setting.Key, text, ok = cutQuoted(text)
		if rest, isNew := strings.CutPrefix(text, "="); !isNew {
			setting.Key, setting.Value, hasValue = strings.Cut(setting.Key, "=")
		} else if text, hasValue = rest, strings.HasPrefix(rest, "'"); ok && hasValue {
			setting.Value, text, ok = cutQuoted(text)
		}
		if !ok {
			return settings, errors.New("it is not quoted as Git does it")
		}
		setting.Key, setting.Bare = CanonicalKey(strings.TrimSpace(setting.Key)), !hasValue
		settings = append(settings, setting)
	}
	return settings, nil
}

// cutQuoted reads a word in single quotes, which are left for a moment to escape ' and !.
func cutQuoted(text string) (word, rest string, ok bool) {
	for strings.HasPrefix(text, "'") {
		var part string
		if part, text, ok = strings.Cut(text[1:], "'"); !ok {
			break
		}
		word += part
		if !strings.HasPrefix(text, `\''`) && !strings.HasPrefix(text, `\!'`) {
			return word, text, true
		}
		word, text = word+text[1:2], text[2:]
	}
	return "", "", false
}
