package identifier

import (
	"bytes"
	"slices"
	"unicode"

	"strbox/core/text/ansi"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/search"
)

// A spelling is one word in each case that it can have in a name.
type spelling struct {
	lower, title, upper []byte
	// typedUpper says that the user has typed it in capitals.
	typedUpper bool
}

func spellingsOf(name []byte, raw bool) (words []spelling) {
	if !raw {
		name = ansi.AppendText(nil, name)
	}
	for word, rest := cutWord(name, true); len(word) > 0; word, rest = cutWord(rest, true) {
		upper := casing.Upper.AppendWord(nil, word)
		words = append(words, spelling{
			lower:      casing.Lower.AppendWord(nil, word),
			title:      casing.Title.AppendWord(nil, word),
			upper:      upper,
			typedUpper: bytes.Equal(word, upper),
		})
	}
	// In USER_ID, the capitals are those of the style.
	if len(words) > 1 && !slices.ContainsFunc(words, func(word spelling) bool { return !word.typedUpper }) {
		for i := range words {
			words[i].typedUpper = false
		}
	}
	return words
}

// HasWord reports whether text has a letter or a digit that a style would keep.
func HasWord(text []byte, raw bool) bool { return len(spellingsOf(text, raw)) > 0 }

// Renamings returns the pairs that turn one name into another, in snake, kebab, camel, Pascal and constant case.
// The old name has a word. They serve one goroutine.
func Renamings(oldName, newName []byte, raw bool) (pairs []search.Pair) {
	for _, style := range []Style{Snake, Kebab, Camel, Pascal, Constant} {
		styler := Styler{Style: style, Raw: raw}
		pairs = append(pairs, search.Pair{Old: styler.Append(nil, oldName), New: styler.Append(nil, newName)})
	}
	camel := pairs[Camel]
	renamer := &renamer{old: spellingsOf(oldName, raw), new: spellingsOf(newName, raw)}
	if len(renamer.old) > 1 {
		return append(pairs, search.Pair{Old: camel.Old, IgnoreCase: true, Judge: renamer.withCapitals})
	}
	// One word looks the same in snake and camel case, until a capital follows it.
	beforeCapital := func(text []byte, _, end int) ([]byte, bool) { return camel.New, startsWithCapital(text[end:]) }
	return slices.Insert(pairs, 0, search.Pair{Old: camel.Old, Judge: beforeCapital})
}

type renamer struct {
	old, new []spelling
	capitals [][]byte
	result   []byte
}

// withCapitals takes a match in camel or Pascal case of which some words, but not all, are in capitals.
func (r *renamer) withCapitals(text []byte, start, end int) (replacement []byte, ok bool) {
	isCamel, allUpper := false, true
	r.capitals = r.capitals[:0]
	at := start
	for i, word := range r.old {
		switch rest := text[at:end]; {
		case bytes.HasPrefix(rest, word.title):
			at += len(word.title)
			allUpper = allUpper && bytes.Equal(word.title, word.upper)
		case bytes.HasPrefix(rest, word.upper):
			r.capitals = append(r.capitals, word.upper)
			at += len(word.upper)
			if i == 0 && endsWithCapital(text[:start]) || i == len(r.old)-1 && !endsWord(text[at:]) {
				return nil, false
			}
		case i == 0 && bytes.HasPrefix(rest, word.lower):
			at += len(word.lower)
			isCamel, allUpper = true, false
		default:
			return nil, false
		}
	}
	r.result = r.result[:0]
	for i, word := range r.new {
		isSame := func(upper []byte) bool { return bytes.Equal(upper, word.upper) }
		switch {
		case i == 0 && isCamel:
			r.result = append(r.result, word.lower...)
		case word.typedUpper, slices.ContainsFunc(r.capitals, isSame):
			r.result = append(r.result, word.upper...)
		default:
			r.result = append(r.result, word.title...)
		}
	}
	return r.result, at == end && len(r.capitals) > 0 && !allUpper
}

// endsWord reports whether a word in capitals is complete before text,
// as ID is in IDs and IDList, but not in IDLE or IDle.
func endsWord(text []byte) bool {
	switch {
	case startsWithCapital(text):
		_, size := chars.First(text)
		return startsSmall(text[size:])
	case startsSmall(text):
		return text[0] == 's' && !startsSmall(text[1:])
	}
	return true
}

func startsWithCapital(text []byte) bool {
	if len(text) == 0 {
		return false
	}
	first, _ := firstKind(text)
	return first == capital
}

func endsWithCapital(text []byte) bool {
	if len(text) == 0 {
		return false
	}
	last, _ := chars.Last(text)
	return unicode.IsUpper(last)
}
