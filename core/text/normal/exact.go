package normal

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/chars"
)

type codePoint struct {
	r     rune
	class uint8
}

// appendExact is the algorithm of Unicode Standard Annex 15, with no limit on
// the number of marks. It asks package norm about single characters and pairs only.
func (n *Normalizer) appendExact(dst, text []byte, form norm.Form) []byte {
	all := n.segment[:0]
	var parts []byte
	for len(text) > 0 {
		_, size := chars.First(text)
		parts = decomposition(form).Append(parts[:0], text[:size]...)
		text = text[size:]
		for rest := parts; len(rest) > 0; rest = rest[size:] {
			var r rune
			r, size = chars.First(rest)
			all = append(all, codePoint{r, norm.NFD.Properties(rest).CCC()})
		}
	}
	n.segment = all
	for start, end := 0, 0; start < len(all); start = end + 1 {
		for end = start; end < len(all) && all[end].class != 0; {
			end++
		}
		slices.SortStableFunc(all[start:end], func(a, b codePoint) int { return cmp.Compare(a.class, b.class) })
	}
	if form != decomposition(form) {
		all = compose(all)
	}
	for _, point := range all {
		dst = utf8.AppendRune(dst, point.r)
	}
	return dst
}

// compose joins each character to the last starter, unless a mark between them blocks it.
func compose(points []codePoint) []codePoint {
	kept := points[:0]
	starter := -1
	var pair, joined []byte
	for _, point := range points {
		if last := len(kept) - 1; starter >= 0 && (last == starter || kept[last].class < point.class) {
			pair = utf8.AppendRune(utf8.AppendRune(pair[:0], kept[starter].r), point.r)
			joined = norm.NFC.Append(joined[:0], pair...)
			if r, size := chars.First(joined); size == len(joined) {
				kept[starter].r = r
				continue
			}
		}
		if point.class == 0 {
			starter = len(kept)
		}
		kept = append(kept, point)
	}
	return kept
}
