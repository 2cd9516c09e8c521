package casing

import (
	"bytes"
	"cmp"

	"strbox/core/text/chars"
)

// Comparison returns a function that orders texts by code point as -1, 0 or +1,
// after folding them if asked.
func Comparison(fold bool) func(a, b []byte) int {
	if fold {
		return compareFolded
	}
	return bytes.Compare
}

// compareFolded equals bytes.Compare on the folded texts, but folds only as far as they agree.
func compareFolded(a, b []byte) int {
	var roomA, roomB [12]byte
	var foldedA, foldedB []byte
	for {
		if len(foldedA) == 0 && len(a) > 0 {
			r, size := chars.First(a)
			foldedA = Fold.appendChar(roomA[:0], r)
			a = a[size:]
		}
		if len(foldedB) == 0 && len(b) > 0 {
			r, size := chars.First(b)
			foldedB = Fold.appendChar(roomB[:0], r)
			b = b[size:]
		}
		shared := min(len(foldedA), len(foldedB))
		if shared == 0 {
			return cmp.Compare(len(foldedA), len(foldedB))
		}
		if order := bytes.Compare(foldedA[:shared], foldedB[:shared]); order != 0 {
			return order
		}
		foldedA, foldedB = foldedA[shared:], foldedB[shared:]
	}
}
