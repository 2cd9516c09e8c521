package split

import (
	"math"
	"math/bits"

	"strbox/core/text/chars"
	"strbox/core/text/csv"
	"strbox/core/text/vector"
)

// Options say which pieces a Splitter gives, and in what order.
type Options struct {
	// MaxPieces, unless 0, ends the splitting: the last piece made holds the rest.
	MaxPieces int
	// FromRight makes the splits from the right.
	FromRight bool
	// Reverse numbers the pieces from the last.
	Reverse bool
	NoEmpty bool
}

// A Splitter holds windowSize pieces at once. For a long list, which may jump about, it holds many more.
const (
	windowSize     = 1 << 10
	longList       = 16
	wideWindowSize = 1 << 20
)

// A Splitter gives the pieces of one text at a time, and cuts only as far as it
// is asked to. To keep its memory small it holds one window of pieces, and a
// bookmark at the start of every other window. It serves one goroutine.
type Splitter struct {
	// Rows, if not nil, may know the cells of the rows that AppendLines gets.
	Rows *csv.Index

	separator Separator
	options   Options
	// backward says that pieces are made from the right, and flipped that they
	// are numbered against the order in which they are made.
	backward, flipped bool
	// plainByte says that the text is simply cut at every separatorByte.
	plainByte     bool
	separatorByte byte
	// plainCells says the same of the cells of CSV.
	plainCells bool
	// plainWords says the same of white space.
	plainWords bool

	text []byte
	// unquoted holds the texts of cells that are no part of the text as they stand.
	unquoted []byte
	// merged is the number of splits at the left that are not made.
	merged int
	// window holds pieces in the order in which they are made, from number first
	// on. cursor is where cutting goes on after them.
	window    []span
	first     int
	cursor    cursor
	bookmarks []cursor
	// A window has up to 1<<windowBits pieces.
	windowBits uint8
	// count is none until it is known.
	count int

	listed Listed

	// These are the scratch space of AppendLines.
	offsets    vector.Offsets
	separators vector.Bitmap
	picker     *csv.Picker
}

type span struct{ start, end int }

type cursor struct{ at, made int }

// NewSplitter returns a Splitter, which needs a text before use.
func NewSplitter(separator Separator, options Options) *Splitter {
	s := &Splitter{separator: separator, options: options, backward: options.FromRight && separator.literal}
	s.windowBits = uint8(bits.Len(windowSize - 1))
	s.flipped = s.backward != options.Reverse
	s.separatorByte, s.plainByte = separator.singleByte()
	plain := options.MaxPieces == 0 && !options.NoEmpty && !s.backward
	s.plainByte = s.plainByte && plain
	s.plainCells = separator.csv != 0 && plain
	s.plainWords = separator.trimsEnds && plain
	return s
}

// ResetFor is Reset for a text whose pieces will be asked for in the order of a list.
func (s *Splitter) ResetFor(list List, text []byte) {
	if len(list) > longList {
		s.windowBits = uint8(bits.Len(wideWindowSize - 1))
	}
	s.Reset(text)
}

// Reset starts on a new text.
func (s *Splitter) Reset(text []byte) {
	if s.separator.trimsEnds {
		text = chars.WhiteSpace.TrimRight(text)
	}
	s.text = text
	s.unquoted = s.unquoted[:0]
	s.window = s.window[:0]
	s.first = 0
	s.count = none
	s.cursor = s.origin()
	s.bookmarks = s.bookmarks[:0]
	if s.options.FromRight && s.options.MaxPieces > 0 && !s.backward {
		s.merged = -s.options.MaxPieces
		for at := 0; at != none; s.merged++ {
			_, _, at = s.separator.piece(text, at)
		}
	}
}

func (s *Splitter) origin() cursor {
	if s.backward {
		return cursor{at: len(s.text)}
	}
	return cursor{}
}

// Count returns the number of pieces.
func (s *Splitter) Count() int {
	if s.count == none {
		s.seek(math.MaxInt)
	}
	return s.count
}

// Bounds returns where the piece with an index from 0 lies, if there is one.
func (s *Splitter) Bounds(index int) (start, end int, ok bool) {
	if run := s.run(index, index+1); len(run) > 0 {
		return run[0].start, run[0].end, true
	}
	return 0, 0, false
}

// Stretch returns a text from the piece with one index to that with another, or to its last,
// with all that is between them.
func (s *Splitter) Stretch(text []byte, first, last int) []byte {
	s.Reset(text)
	start, _, _ := s.Bounds(first)
	_, end, _ := s.Bounds(min(last, s.Count()-1))
	return text[start:max(start, end)]
}

// Text returns the text of the piece with an index from 0, if there is one.
func (s *Splitter) Text(index int) (text []byte, ok bool) {
	if run := s.run(index, index+1); len(run) > 0 {
		return s.textOf(run[0]), true
	}
	return nil, false
}

// AppendFirst appends to an empty slice the first count pieces of a text, or all if there are fewer.
func (s *Splitter) AppendFirst(pieces [][]byte, text []byte, count int) [][]byte {
	if s.plainByte && !s.flipped {
		return s.appendAtByte(pieces, text, count)
	}
	s.Reset(text)
	for len(pieces) < count {
		run := s.run(len(pieces), count)
		if len(run) == 0 {
			break
		}
		for _, piece := range run {
			pieces = append(pieces, s.textOf(piece))
		}
	}
	return pieces
}

// Each calls visit with each piece of a text.
func (s *Splitter) Each(text []byte, visit func(piece []byte) error) error {
	if s.separator.matcher != nil && !s.plainByte && s.options == (Options{}) { // the pieces need no window
		for start, end, next := 0, 0, 0; next != none; {
			start, end, next = s.separator.piece(text, next)
			if err := visit(text[start:end]); err != nil {
				return err
			}
		}
		return nil
	}
	s.Reset(text)
	for index := 0; ; {
		run := s.run(index, math.MaxInt)
		if len(run) == 0 {
			return nil
		}
		for _, piece := range run {
			if err := visit(s.textOf(piece)); err != nil {
				return err
			}
		}
		index += len(run)
	}
}

// Pieces returns the texts of some pieces from index on, in the room of an empty slice.
// more is false if they are the last.
func (s *Splitter) Pieces(pieces [][]byte, index int) (_ [][]byte, more bool) {
	run := s.run(index, index+windowSize)
	for _, piece := range run {
		if s.separator.csv == 0 {
			pieces = append(pieces, s.text[piece.start:piece.end])
		} else {
			pieces = append(pieces, s.textOf(piece))
		}
	}
	isLast := s.cursor.at == none && !s.flipped && index+len(run) == s.first+len(s.window)
	return pieces, len(run) > 0 && !isLast
}

// DropsTabs reports whether no piece can hold a tab.
func (s *Splitter) DropsTabs() bool { return s.plainWords || s.plainByte && s.separatorByte == '\t' }

// Any starts on a text, and reports whether one of its pieces passes a test.
func (s *Splitter) Any(text []byte, passes func(piece []byte) bool) bool {
	s.Reset(text)
	for index := 0; ; index++ {
		piece, ok := s.Text(index)
		if !ok || passes(piece) {
			return ok
		}
	}
}

// run returns consecutive pieces from index on. It stops before end, and may stop
// sooner. The result is empty only if there is no piece at index.
func (s *Splitter) run(index, end int) []span {
	isPlain := (s.plainByte || s.plainCells || s.plainWords) && !s.flipped
	// The usual call is the first for a text, and wants a few pieces near its start.
	if isPlain && s.cursor.at == 0 && 0 <= index && end <= windowSize {
		s.cut(end)
		return s.window[min(index, len(s.window)):]
	}
	if s.flipped {
		index = s.Count() - 1 - index
		end = index + 1
	}
	if index < 0 {
		return nil
	}
	windowEnd := (index>>s.windowBits + 1) << s.windowBits
	end = min(end, windowEnd)
	// A seek past the last piece may move the window too far, so the second brings it back.
	if !s.seek(end-1) && !s.seek(index) {
		return nil
	}
	return s.window[index-s.first : min(end-s.first, len(s.window))]
}

// seek brings a piece into the window, and reports whether it exists.
func (s *Splitter) seek(index int) bool {
	if s.count != none && index >= s.count {
		return false
	}
	if len(s.bookmarks) == 0 {
		s.bookmarks = append(s.bookmarks, s.origin())
	}
	size := 1 << s.windowBits
	if page := index >> s.windowBits; page < len(s.bookmarks) && page != s.first>>s.windowBits {
		s.window = s.window[:0]
		s.first = page * size
		s.cursor = s.bookmarks[page]
	}
	for index-s.first >= len(s.window) {
		if s.cursor.at == none {
			s.count = s.first + len(s.window)
			return false
		}
		if len(s.window) == size {
			s.window = s.window[:0]
			s.first += size
		}
		if len(s.bookmarks) == s.first>>s.windowBits {
			s.bookmarks = append(s.bookmarks, s.cursor)
		}
		s.cut(min(index-s.first, size-1) + 1)
	}
	return true
}

// cut makes pieces until the window has want of them, or the text ends.
func (s *Splitter) cut(want int) {
	switch {
	case s.plainByte:
		s.cutAtByte(want)
	case s.plainCells:
		s.cutCells(want)
	case s.plainWords:
		s.cutWords(want)
	default:
		s.cutPieces(want)
	}
}

func (s *Splitter) cutPieces(want int) {
	for len(s.window) < want && s.cursor.at != none {
		s.cursor.made++
		last := s.cursor.made == s.options.MaxPieces
		var piece span
		if s.backward {
			piece = s.cutFromRight(last)
		} else {
			piece = s.cutFromLeft(last)
		}
		if piece.start != none && (!s.options.NoEmpty || len(s.textOf(piece)) > 0) {
			s.window = append(s.window, piece)
		}
	}
}

func (s *Splitter) cutFromLeft(last bool) span {
	start, end, next := s.separator.piece(s.text, s.cursor.at)
	for merged := 0; s.cursor.made == 1 && merged < s.merged && next != none; merged++ {
		_, end, next = s.separator.piece(s.text, next)
	}
	if last {
		end = len(s.text)
		next = none
	}
	s.cursor.at = next
	return span{start, end}
}

func (s *Splitter) cutFromRight(last bool) span {
	piece := span{0, s.cursor.at}
	s.cursor.at = none
	if !last {
		if start, end := s.separator.matcher.Last(s.text, piece.end); start >= 0 {
			piece.start = end
			s.cursor.at = start
		}
	}
	return piece
}
