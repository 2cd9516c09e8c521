// Package insert puts whole lines into a stream of lines: at an end, beside or between markers, or in place of others.
package insert

import (
	"cmp"

	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/search"
)

// An Inserter takes the lines of one input after another, and writes them with the new Lines in their place.
type Inserter struct {
	Lines [][]byte
	// Top puts them at the start.
	// Any of After, Before and Instead may be nil, and with none of the four they go at the end.
	Top           bool
	After, Before *search.Marker
	Instead       *search.Matcher
	// IfMissing leaves an input alone that has the Lines in a row. With Instead and a marker, only their block counts.
	IfMissing bool
	// DropsOnFailure says that the output is of no use if a marker is missing, so that no line is held for that case.
	DropsOnFailure bool
	Limit          limit.Bytes

	editor
	phase phase
	// isPlaced says that the Lines have been written, and hasThem that the input is known to have them.
	isPlaced, hasThem bool
	// ahead has the lines from the first change on, while it is not known whether the input has the Lines.
	// within has lines of the block that cannot be written yet.
	ahead, within block.Backlog
	sequence      sequence
}

// A phase is where a line lies, beside the block in which the Lines go.
type phase uint8

const (
	above phase = iota
	inside
	below
)

// Take takes the next line, which ends in end. If that is "", usual is the line end for new lines.
func (i *Inserter) Take(out Writer, text []byte, end, usual string) error {
	i.out, i.usual = out, usual
	if !i.IfMissing || i.hasThem {
		return i.place(text, end)
	}
	if i.isOutsideOfSearch(text) {
		return cmp.Or(i.ahead.Drain(i.place), i.place(text, end))
	}
	i.hasThem = i.sequence.ends(i.Lines, text)
	if i.ahead.Count == 0 && !i.mayChangeAt(text) {
		return i.place(text, end)
	}
	i.ahead.Push(text, end)
	if i.hasThem {
		return i.ahead.Drain(i.place)
	}
	return i.ahead.Check(i.Limit)
}

// isOutsideOfSearch reports whether the next line lies outside the block in which Instead is sought.
func (i *Inserter) isOutsideOfSearch(text []byte) bool {
	switch {
	case i.Instead == nil:
		return false
	case i.phase == below, i.phase == above && i.After != nil:
		return true
	}
	return i.Before != nil && i.Before.Regex().Matches(text)
}

// A lineFinder is a search.Matcher or a search.Marker.
type lineFinder interface {
	Matches(line []byte) bool
	FirstLine(lines block.Lines) block.Run
}

// sought returns the only thing that can make the next lines matter, or nil. Unless isSure, all of them matter.
func (i *Inserter) sought() (marker lineFinder, isSure bool) {
	switch {
	case i.phase == below, i.After == nil && i.Before == nil && i.Instead == nil && !i.Top:
		return nil, true
	case i.phase == above && i.After != nil:
		return i.After, true
	case i.After == nil && i.Before == nil && i.Instead != nil:
		return i.Instead, true
	case i.After == nil && i.Before != nil && i.Instead == nil:
		return i.Before, true
	}
	return nil, false
}

func (i *Inserter) mayChangeAt(text []byte) bool {
	marker, isSure := i.sought()
	return !isSure || marker != nil && marker.Matches(text)
}

// PickLines picks the first of some lines that Take must get. Those before it can be written as they are.
func (i *Inserter) PickLines(lines block.Lines, picks *block.Picks) {
	switch marker, isSure := i.sought(); {
	case !isSure || i.IfMissing && !i.hasThem:
		picks.Add(0, lines.EndOf(0))
	case marker == nil:
		picks.Size = len(lines.Text)
	default:
		picks.AddFirst(marker.FirstLine(lines))
	}
}

// place is Take once it is known whether the Lines are wanted.
func (i *Inserter) place(text []byte, end string) error {
	if end != "" {
		i.usual = end
	}
	switch {
	case i.phase == below:
	case i.phase == above && i.After != nil:
		if i.After.Matches(text) {
			return i.open(text, end)
		}
	case i.Top, i.Before != nil && i.Before.Matches(text):
		if err := i.close(); err != nil {
			return err
		}
	case i.hasThem:
	case i.Instead != nil:
		return i.replace(text, end)
	case i.After != nil:
		i.drop(text)
		if i.DropsOnFailure {
			return nil
		}
		i.within.Push(text, end)
		return i.within.Check(i.Limit)
	}
	return i.keep(text, end)
}

// open takes the line of After.
func (i *Inserter) open(text []byte, end string) error {
	i.phase = inside
	if err := i.keep(text, end); err != nil || i.Before != nil || i.Instead != nil {
		return err
	}
	return i.close()
}

// replace takes a line in which to look for Instead.
// Blank lines at the end of a block wait, since the Lines may go before them.
func (i *Inserter) replace(text []byte, end string) error {
	matches := i.Instead.Matches(text)
	if !matches && !i.isPlaced && (i.After != nil || i.Before != nil) && len(chars.WhiteSpace.Trim(text)) == 0 {
		i.within.Push(text, end)
		return i.within.Check(i.Limit)
	}
	switch err := i.within.Drain(i.keep); {
	case err != nil:
		return err
	case matches:
		i.drop(text)
		return i.writeLines()
	}
	return i.keep(text, end)
}

// close ends the block, and writes the Lines if that is still to be done.
func (i *Inserter) close() error {
	i.phase = below
	if !i.isPlaced && !i.hasThem {
		if err := i.writeLines(); err != nil {
			return err
		}
	}
	if i.Instead == nil {
		i.within.Clear()
	}
	return i.within.Drain(i.keep)
}

func (i *Inserter) writeLines() error {
	i.isPlaced = true
	return i.add(i.Lines...)
}

// End finishes an input, whose usual line end is given.
// It returns a search.ErrNoMarker if that lacks a marker, and has then lost no line.
func (i *Inserter) End(out Writer, usual string) error {
	i.out, i.usual = out, usual
	err := i.ahead.Drain(i.place)
	var lacksAfter, lacksBefore error
	if i.After != nil {
		lacksAfter = i.After.End(i.phase == above)
	}
	if i.Before != nil {
		lacksBefore = i.Before.End(i.phase != below && i.Instead == nil)
	}
	missing := cmp.Or(lacksAfter, lacksBefore)
	if err == nil && missing == nil && i.phase != below {
		err = i.close()
	}
	err = cmp.Or(err, i.within.Drain(i.keep), i.finish(), missing)
	i.phase, i.isPlaced, i.hasThem, i.sequence.matched = above, false, false, 0
	return err
}
