//go:build !purego

package vector

import "unsafe"

// text is a multiple of 128 bytes, and the 3 before it are read too. The characters at its ends may be cut.
//
//go:noescape
func surveyUTF8Kernel(text []byte, terminator byte, tables *utf8Tables) (count int, cr, high, valid bool)

// SurveyUTF8 is Survey that also reports whether text is UTF-8.
func SurveyUTF8(text []byte, terminator byte) (facts Facts, valid bool) {
	const round, overlap = 128, 8
	if len(text) < 4*round || !accelerated() {
		return surveyUTF8InParts(text, terminator)
	}
	// The kernel takes the middle, from a place where its loads are aligned.
	start := overlap + int(-uintptr(unsafe.Pointer(&text[overlap]))%64)
	end := start + (len(text)-start)&^(round-1)
	facts.Terminators, facts.CR, facts.NonASCII, valid = surveyUTF8Kernel(text[start:end], terminator, &kernelTables)
	facts = facts.plus(Survey(text[:start], terminator)).plus(Survey(text[end:], terminator))
	if facts.NonASCII {
		_, validHead := CountValid(text[:backToChar(text, start+overlap)])
		_, validTail := CountValid(text[backToChar(text, end-overlap):])
		valid = valid && validHead && validTail
	}
	return facts, valid
}
