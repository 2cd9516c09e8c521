// Package sample makes seeded random text for the property tests.
package sample

import "math/rand/v2"

// Alphabets of pieces from which to make text.
var (
	ASCII = []string{
		"a", "b", "k", "s", "z", "A", "I", "S", "Z", "0", "7", " ", " ",
		",", ".", "'", "_", "-", "@", "[", "`", "{",
	}
	Scripts = []string{
		"é", "Ü", "ж", "Я", "ё", "в", "α", "ά", "Σ", "ς", "ẫ",
		"東", "京", "が", "한", "，", "Ａ", "’", "कि", "𐐨", "😀",
	}
	// Odd has characters whose case mappings change their length, marks, and rare spaces.
	Odd = []string{
		"ß", "ẞ", "İ", "ı", "Ⱥ", "ⱥ", "ﬃ", "ſ", "\u212A", "ŉ", "ΐ", "ǅ", "ᲀ", "Ꭰ", "ꭰ",
		"\u0301", "\u0307", "\u200D", "\u2060", "\uFE0F", "🇩", "🏽",
		"\u00A0", "\u3000", "\t", "\uFFFD",
	}
	Invalid = []string{
		"\x80", "\xBF", "\xC0\x80", "\xC3", "\xD0",
		"\xE2\x82", "\xED\xA0\x80", "\xF0\x9F", "\xF4\x90\x80\x80", "\xFF",
	}
	Sequences = []string{"\x1b[31m", "\x1b[0m", "\x1b]8;;file:a\x1b\\", "\x1b(B", "\x1b", "\x1b["}
	LineEnds  = []string{"\n", "\n", "\r\n", "\r", "\x00"}
)

// A Source gives the same texts for the same seed.
type Source struct{ *rand.Rand }

// New returns the Source for a seed.
func New(seed uint64) Source { return Source{rand.New(rand.NewPCG(seed, 0))} }

// Pick returns one of the choices.
func (s Source) Pick(choices ...string) string { return choices[s.IntN(len(choices))] }

// Text returns up to maxPieces pieces from some of the alphabets. Each text
// draws on its own subset, so that pure ASCII and valid texts come up too.
func (s Source) Text(maxPieces int, alphabets ...[]string) []byte {
	pieces := append([]string(nil), alphabets[s.IntN(len(alphabets))]...)
	for _, alphabet := range alphabets {
		if s.IntN(2) == 0 {
			pieces = append(pieces, alphabet...)
		}
	}
	text := []byte{}
	for range s.IntN(maxPieces + 1) {
		text = append(text, s.Pick(pieces...)...)
	}
	return text
}

// Record returns a Text of every kind of piece but line ends.
func (s Source) Record(maxPieces int) []byte {
	return s.Text(maxPieces, ASCII, Scripts, Odd, Invalid, Sequences)
}
