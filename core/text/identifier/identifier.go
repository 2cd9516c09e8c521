// Package identifier rewrites text as snake_case, camelCase and their siblings.
package identifier

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"strbox/core/resource/memory"
	"strbox/core/text/ansi"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/normal"
)

// A Style is a way to join words.
type Style uint8

// The styles, in the order of StyleNames.
const (
	Snake Style = iota
	Kebab
	Camel
	Pascal
	Constant
	Slug
	Train
	Words
	Permalink
)

// separators stand between the words. Camel and Pascal have none.
var separators = [...]string{Snake: "_", Kebab: "-", Constant: "_", Slug: "-", Train: "-", Words: " ", Permalink: "-"}

// StyleNames returns the name of each Style, in order.
func StyleNames() []string {
	return []string{"snake", "kebab", "camel", "pascal", "constant", "slug", "train", "words", "permalink"}
}

// A Styler writes text in one style. It serves one goroutine.
type Styler struct {
	Style Style
	// StripMarks drops the accents of Latin and Greek letters, as Slug and Permalink always do.
	StripMarks bool
	// Raw reads escape sequences as text. Otherwise they are dropped whole.
	Raw bool

	stripper        normal.Normalizer
	plain, stripped []byte
}

// Append appends the words of text in the style.
func (s *Styler) Append(dst, text []byte) []byte {
	if !s.Raw && bytes.IndexByte(text, ansi.Escape) >= 0 {
		s.plain = ansi.AppendText(memory.Reserve(s.plain[:0], len(text)), text)
		text = s.plain
	}
	if s.StripMarks || s.Style == Slug || s.Style == Permalink {
		s.stripper.ASCII = s.Style == Permalink
		s.stripper.Form = norm.NFC
		s.stripper.StripMarks = true
		s.stripped = s.stripper.Append(memory.Reserve(s.stripped[:0], len(text)), text)
		text = s.stripped
	}
	if s.Style == Permalink { // text is the Styler's own copy
		text = slices.DeleteFunc(text, func(b byte) bool { return b == '\'' })
	}
	separator := separators[s.Style]
	for first := true; ; first = false {
		var word []byte
		word, text = cutWord(text, s.Style != Permalink)
		if len(word) == 0 {
			return dst
		}
		if !first {
			dst = append(dst, separator...)
		}
		switch {
		case s.Style == Constant:
			dst = casing.Upper.AppendWord(dst, word)
		case s.Style == Pascal, s.Style == Train, s.Style == Camel && !first:
			dst = casing.Title.AppendWord(dst, word)
		default:
			dst = casing.Lower.AppendWord(dst, word)
		}
	}
}

type kind uint8

const (
	dropped kind = iota
	small
	capital
	mark
	uncased
)

func firstKind(text []byte) (kind, int) {
	if 'a' <= text[0] && text[0] <= 'z' { // by far the most common
		return small, 1
	}
	r, size := chars.First(text)
	switch all := chars.PropertiesOf(r); {
	case all&chars.Small != 0:
		return small, size
	case all&chars.Capital != 0:
		return capital, size
	case all&(chars.Letter|chars.Decimal) != 0, chars.IsStray(r):
		return uncased, size
	case all&chars.Mark != 0:
		return mark, size
	}
	return dropped, size
}

// cutWord returns the first word of text. With byCase, a capital starts a new
// word when the last cased letter was small, or when a small letter follows it,
// unless it ends a plural such as IDs.
func cutWord(text []byte, byCase bool) (word, rest []byte) {
	text = text[wordStart(text):]
	afterSmall := false
	previous := dropped // the last character that is no mark
	for at := 0; at < len(text); {
		current, size := firstKind(text[at:])
		switch {
		case current == dropped:
			return text[:at], text[at:]
		case current == capital && at > 0 && byCase:
			after := text[at+size:]
			if afterSmall || startsSmall(after) && !(previous == capital && isPlural(text[at:at+size], after)) {
				return text[:at], text[at:]
			}
		case current == small:
			afterSmall = true
		}
		if current != mark {
			previous = current
		}
		at += size
	}
	return text, nil
}

// wordStart skips the dropped characters that start text, and the marks that they bear.
func wordStart(text []byte) int {
	at := 0
	bearerDropped := false
	for at < len(text) {
		current, size := firstKind(text[at:])
		if current != dropped && (current != mark || !bearerDropped) {
			break
		}
		// A control bears no mark. A mark after a joiner belongs to the character before that.
		r, _ := chars.First(text[at:])
		if current == dropped && (r < utf8.RuneSelf || !unicode.Is(unicode.Cf, r)) {
			bearerDropped = !unicode.IsControl(r)
		}
		at += size
	}
	return at
}

// isPlural reports whether a lone s comes after a capital letter. Is and As
// before another capital are words, and no plurals.
func isPlural(letter, after []byte) bool {
	rest, ok := bytes.CutPrefix(after[marksSize(after):], []byte("s"))
	if !ok {
		return false
	}
	if len(rest) == 0 {
		return true
	}
	next, _ := firstKind(rest)
	if next == capital {
		isWord := (letter[0] == 'I' || letter[0] == 'A') && after[0] == 's'
		return !isWord
	}
	return next != small && next != mark
}

// startsSmall reports whether the first character that is no mark is a small letter.
func startsSmall(text []byte) bool {
	text = text[marksSize(text):]
	if len(text) == 0 {
		return false
	}
	first, _ := firstKind(text)
	return first == small
}

// marksSize returns the size of the marks that start text.
func marksSize(text []byte) int {
	at := 0
	for at < len(text) && text[at] >= utf8.RuneSelf {
		current, size := firstKind(text[at:])
		if current != mark {
			break
		}
		at += size
	}
	return at
}
