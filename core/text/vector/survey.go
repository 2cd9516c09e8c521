package vector

import "unicode/utf8"

// Facts is what one pass over a block tells about it.
type Facts struct {
	Terminators int
	CR          bool
	NonASCII    bool
}

func (f Facts) plus(other Facts) Facts {
	return Facts{f.Terminators + other.Terminators, f.CR || other.CR, f.NonASCII || other.NonASCII}
}

// Survey counts the terminator bytes in text and tells which rare bytes it has.
func Survey(text []byte, terminator byte) Facts {
	if len(text) < 2*width || !accelerated() {
		return surveyPortable(text, terminator)
	}
	bulk := len(text) &^ (2*width - 1)
	count, cr, high := surveyKernel(text[:bulk], terminator)
	facts := Facts{count, cr != 0, high != 0}
	if bulk < len(text) {
		facts = facts.plus(surveyPortable(text[bulk:], terminator))
	}
	return facts
}

// surveyUTF8InParts checks just the parts that are not ASCII, each while it is in the nearest cache.
func surveyUTF8InParts(text []byte, terminator byte) (facts Facts, valid bool) {
	const partSize = 8 << 10
	valid = true
	for start := 0; start < len(text); start += partSize {
		end := min(start+partSize, len(text))
		part := Survey(text[start:end], terminator)
		facts = facts.plus(part)
		if part.NonASCII && valid {
			_, valid = CountValid(text[backToChar(text, start):backToChar(text, end)])
		}
	}
	return facts, valid
}

// backToChar returns the start of the character that holds an offset, if text is UTF-8 there.
func backToChar(text []byte, at int) int {
	for least := max(at-(utf8.UTFMax-1), 0); at > least && at < len(text) && !utf8.RuneStart(text[at]); {
		at--
	}
	return at
}
