// Package split cuts text into pieces, and picks fields among them.
package split

import (
	"bytes"

	"strbox/core/text/chars"
	"strbox/core/text/search"
	"strbox/core/text/units"
)

// none marks the lack of a piece, or of a next one.
const none = -1

// A Separator tells where pieces end.
type Separator struct {
	// piece returns the bounds of the first piece from offset at, and the offset from which to go on.
	piece func(text []byte, at int) (start, end, next int)
	// matcher is nil unless the separator is a pattern.
	matcher *search.Matcher
	// literal patterns can overlap, so that it matters from which end they are searched.
	literal   bool
	trimsEnds bool
	// csv is the byte between cells, or 0 if the pieces are not those of CSV.
	csv byte
}

// Pattern separates at the matches of a pattern, which is not an empty literal.
// An empty match splits only between two characters of a piece.
func Pattern(pattern []byte, options search.Options) (Separator, error) {
	matcher, err := search.Compile(pattern, options)
	piece := func(text []byte, at int) (int, int, int) {
		start, end := matcher.Next(text, at)
		if start < 0 || start == len(text) {
			return at, len(text), none
		}
		return at, start, end
	}
	return Separator{piece: piece, matcher: matcher, literal: options.Syntax == search.Literal}, err
}

// Text is like Pattern, but an empty literal makes a piece of each item of the ruler.
func Text(pattern []byte, options search.Options, ruler units.Ruler) (Separator, error) {
	if len(pattern) == 0 && options.Syntax == search.Literal {
		return items(ruler), nil
	}
	return Pattern(pattern, options)
}

// Matcher returns the pattern of the separator, or nil if it has none.
func (s Separator) Matcher() *search.Matcher { return s.matcher }

// singleByte returns the one byte at which the separator splits, if it is that simple.
func (s *Separator) singleByte() (b byte, ok bool) {
	if s.matcher == nil || len(s.matcher.Exact()) != 1 {
		return 0, false
	}
	return s.matcher.Exact()[0], true
}

// WhiteSpace separates at runs of white space. Leading and trailing white space is ignored.
func WhiteSpace() Separator {
	return Separator{trimsEnds: true, piece: func(text []byte, at int) (int, int, int) {
		start := chars.WhiteSpace.RunEnd(text, at)
		end := chars.WhiteSpace.RunStart(text, start)
		return itemAt(text, start, end)
	}}
}

func items(ruler units.Ruler) Separator {
	return Separator{piece: func(text []byte, at int) (int, int, int) {
		size := 0
		if at < len(text) {
			size, _ = ruler.Next(text[at:])
		}
		return itemAt(text, at, at+size)
	}}
}

// itemAt is the result of piece for separators that make no empty pieces.
func itemAt(text []byte, start, end int) (int, int, int) {
	switch {
	case start == end:
		return none, none, none
	case end == len(text):
		return start, end, none
	}
	return start, end, end
}

// At makes two pieces, of which the second starts at a position.
func At(ruler units.Ruler, position int) Separator {
	// The first piece may be empty. The offset to go on from is therefore one too
	// high, so that 0 always means the first piece.
	return Separator{piece: func(text []byte, at int) (int, int, int) {
		if at > 0 {
			return at - 1, len(text), none
		}
		cut, _ := ruler.Prefix(text, ruler.Resolve(text, position))
		return 0, cut, cut + 1
	}}
}

// Lines separates at LF and CRLF.
func Lines() Separator {
	return Separator{piece: func(text []byte, at int) (int, int, int) {
		line, _, found := bytes.Cut(text[at:], []byte("\n"))
		if !found {
			return at, len(text), none
		}
		return at, at + len(bytes.TrimSuffix(line, []byte("\r"))), at + len(line) + 1
	}}
}
