package casing

import (
	"iter"
	"unicode/utf8"

	"strbox/core/text/chars"
)

//go:generate go run ./gen

// The tables lead from a character through pageOf and pages to its row in
// changes. A change is the distance to the mapped character or, from
// firstExpansion up, an index into expansions.
const (
	pageSize       = 64
	firstExpansion = 1 << 22
)

func changeOf(r rune, mapping Mapping) int32 {
	page := uint32(r) / pageSize
	if page >= uint32(len(pageOf)) {
		return 0
	}
	return changes[pages[pageOf[page]][uint32(r)%pageSize]][mapping&3]
}

// Of returns what r maps to where neither context nor language matters: the
// first count runes of mapped.
func (mapping Mapping) Of(r rune) (mapped [3]rune, count int) {
	change := changeOf(r, mapping)
	if change < firstExpansion {
		return [3]rune{r + change}, 1
	}
	mapped = expansions[change-firstExpansion]
	if mapped[2] == 0 {
		return mapped, 2
	}
	return mapped, 3
}

func (mapping Mapping) appendChar(dst []byte, r rune) []byte {
	if mapped := r + changeOf(r, mapping); utf8.RuneSelf <= mapped && mapped < 0x800 {
		return append(dst, 0xC0|byte(mapped>>6), 0x80|byte(mapped)&0x3F)
	}
	mapped, count := mapping.Of(r)
	for _, r := range mapped[:count] {
		dst = chars.Append(dst, r)
	}
	return dst
}

// Changed yields every character that the mapping changes.
func (mapping Mapping) Changed() iter.Seq[rune] {
	return func(yield func(rune) bool) {
		for page, index := range &pageOf {
			for r := rune(page * pageSize); index != 0 && r < rune(page+1)*pageSize; r++ {
				if changeOf(r, mapping) != 0 && !yield(r) {
					return
				}
			}
		}
	}
}
