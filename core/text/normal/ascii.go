package normal

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/chars"
)

// appendASCII appends decomposed text with its Latin letters, quotes, dashes
// and spaces in ASCII. A letter that has no such spelling keeps its marks.
func appendASCII(dst, text []byte) []byte {
	dropsMarks := false
	for len(text) > 0 {
		r, size := chars.First(text)
		char := text[:size]
		text = text[size:]
		if chars.Is(r, chars.Mark) {
			if !dropsMarks || norm.NFD.Properties(char).CCC() == 0 {
				dst = append(dst, char...)
			}
			continue
		}
		spelled, ok := appendSpelling(dst, r, char)
		if ok {
			dst = spelled
		} else {
			dst = append(dst, char...)
		}
		dropsMarks = ok && chars.Is(r, chars.Letter)
	}
	return dst
}

// appendSpelling appends r, which is encoded as char, in ASCII, or it declines.
func appendSpelling(dst []byte, r rune, char []byte) (_ []byte, ok bool) {
	if r < utf8.RuneSelf {
		return append(dst, byte(r)), true
	}
	if spelling := spellingOf(r); spelling != "" {
		return append(dst, spelling...), true
	}
	if unicode.Is(unicode.Zs, r) {
		return append(dst, ' '), true
	}
	parts := norm.NFKD.Properties(char).Decomposition()
	if parts == nil || !unicode.Is(unicode.Latin, r) {
		return dst, false
	}
	start := len(dst)
	dst = appendASCII(dst, parts)
	return dst, chars.Count(dst[start:]) == len(dst)-start
}

// spellingOf returns the ASCII for a character that does not decompose into it, or "".
func spellingOf(r rune) string {
	switch r {
	case 'Ⱥ':
		return "A"
	case 'ⱥ', 'ɑ':
		return "a"
	case 'Æ':
		return "AE"
	case 'æ':
		return "ae"
	case 'Ɓ', 'Ƀ', 'Ƃ':
		return "B"
	case 'ɓ', 'ƀ', 'ƃ':
		return "b"
	case 'Ƈ', 'Ȼ':
		return "C"
	case 'ƈ', 'ȼ':
		return "c"
	case 'Ð', 'Đ', 'Ɖ', 'Ɗ', 'Ƌ':
		return "D"
	case 'ð', 'đ', 'ɖ', 'ɗ', 'ƌ':
		return "d"
	case 'Ə', 'Ǝ', 'Ɛ', 'Ɇ':
		return "E"
	case 'ə', 'ǝ', 'ɛ', 'ɇ':
		return "e"
	case 'Ƒ':
		return "F"
	case 'ƒ':
		return "f"
	case 'Ɠ', 'Ǥ', 'Ɣ':
		return "G"
	case 'ɠ', 'ǥ', 'ɣ', 'ɡ':
		return "g"
	case 'Ħ':
		return "H"
	case 'ħ', 'ɦ':
		return "h"
	case 'Ɨ', 'Ɩ':
		return "I"
	case 'ı', 'ɨ', 'ɩ':
		return "i"
	case 'Ɉ':
		return "J"
	case 'ȷ', 'ɉ':
		return "j"
	case 'Ƙ':
		return "K"
	case 'ƙ':
		return "k"
	case 'Ł', 'Ŀ', 'Ƚ':
		return "L"
	case 'ł', 'ŀ', 'ƚ':
		return "l"
	case 'Ŋ', 'Ɲ':
		return "N"
	case 'ŋ', 'ɲ':
		return "n"
	case 'Ø', 'Ɔ', 'Ɵ':
		return "O"
	case 'ø', 'ɔ', 'ɵ':
		return "o"
	case 'Œ':
		return "OE"
	case 'œ':
		return "oe"
	case 'Ƥ':
		return "P"
	case 'ƥ':
		return "p"
	case 'ĸ':
		return "q"
	case 'Ɍ':
		return "R"
	case 'ɍ':
		return "r"
	case 'ẞ':
		return "SS"
	case 'ß':
		return "ss"
	case 'Ŧ', 'Ƭ', 'Ʈ', 'Ⱦ':
		return "T"
	case 'ŧ', 'ƭ', 'ʈ', 'ⱦ':
		return "t"
	case 'Þ':
		return "TH"
	case 'þ':
		return "th"
	case 'Ʉ', 'Ʊ':
		return "U"
	case 'ʉ', 'ʊ':
		return "u"
	case 'Ʋ':
		return "V"
	case 'ʋ':
		return "v"
	case 'Ƿ':
		return "W"
	case 'ƿ':
		return "w"
	case 'Ƴ', 'Ɏ':
		return "Y"
	case 'ƴ', 'ɏ':
		return "y"
	case 'Ƶ', 'Ȥ', 'Ʒ':
		return "Z"
	case 'ƶ', 'ȥ', 'ʒ':
		return "z"
	case '‘', '’', '‚', '‛', '‹', '›', '′', 'ʹ', 'ʻ', 'ʼ', '＇':
		return "'"
	case '“', '”', '„', '‟', '«', '»', '″', 'ʺ', '＂':
		return "\""
	case '‐', '‑', '‒', '–', '—', '―', '−', '⸺', '⸻', '﹘', '﹣', '－':
		return "-"
	}
	return ""
}
