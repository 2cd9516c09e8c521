package input

import (
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A CleanStart is the start of a long line that is known to be UTF-8, without a CR or a terminator.
// It grows with each read, while that is in the cache.
// So one pass does for the search for the line end and for the survey.
type CleanStart struct {
	Size     int
	NonASCII bool
	// ended says that what follows is not clean.
	ended bool
}

// extend looks at what is new in line, up to its last characters, which a read may have cut.
func (c *CleanStart) extend(line []byte, terminator byte) {
	end := chars.BoundaryUpTo(line, len(line)-utf8.UTFMax)
	if c.ended || end <= c.Size {
		return
	}
	facts, valid := vector.SurveyUTF8(line[c.Size:end], terminator)
	c.ended = !valid || facts.CR || facts.Terminators > 0
	if !c.ended {
		c.Size = end
		c.NonASCII = c.NonASCII || facts.NonASCII
	}
}
