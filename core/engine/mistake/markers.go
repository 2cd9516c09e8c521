package mistake

import (
	"fmt"

	"strbox/core/engine/choose"
	"strbox/core/engine/record"
	"strbox/core/text/search"
)

// A Layout says how markers choose the lines that an edit works on. Any of the three may be nil.
type Layout struct {
	// Opening and Closing stand around a block. Instead chooses lines within it.
	Opening, Closing, Instead *search.Marker
	// Repeats says that each later match of Opening starts another block.
	Repeats bool
	// KeepsBlock says that the edit deletes the other lines, and leaves the block as it is.
	KeepsBlock bool
}

// A Follower follows the markers through one file after another, to see if they fit it. A nil one does nothing.
type Follower struct {
	Layout
	opening, closing, instead *reading
	sought                    []*finder

	progress
	// openingLine is the text that has opened the latest block.
	openingLine []byte
}

// progress is what a Follower knows of the current file. Lines count from 1, and 0 is none.
type progress struct {
	hasLines, isClosed bool
	// openedAt is the line that has opened the latest block, and againAt the first within it that could have.
	openedAt, againAt int64
}

// NewFollower returns the Follower of a Layout.
func NewFollower(layout Layout) *Follower {
	return &Follower{
		Layout:  layout,
		opening: newReading(layout.Opening), closing: newReading(layout.Closing), instead: newReading(layout.Instead),
	}
}

// Restart gets ready for another file.
func (f *Follower) Restart() {
	if f != nil {
		f.progress = progress{}
		for _, r := range f.readings() {
			r.restart()
		}
	}
}

func (f *Follower) readings() [3]*reading { return [...]*reading{f.opening, f.closing, f.instead} }

func (f *Follower) isInside() bool { return !f.isClosed && (f.openedAt > 0 || f.Opening == nil) }

func (f *Follower) mayOpen() bool { return f.openedAt == 0 || f.isClosed && f.Repeats }

func (f *Follower) seeksSecondOpening() bool {
	return f.isInside() && !f.Repeats && f.Opening != nil && f.Closing != nil && f.againAt == 0
}

// Take follows the next block of records.
func (f *Follower) Take(b *record.Block) {
	if f == nil {
		return
	}
	f.hasLines = true
	if b.IsRecord {
		f.note(b.Text, b.Line+1)
		return
	}
	for _, r := range f.readings() {
		r.forgetBlock()
	}
	var cursor choose.Cursor
	cursor.Enter(b)
	for from := 0; from < len(b.Text); {
		cursor.Offset = len(b.Text)
		for _, finder := range f.finders() {
			cursor.Offset = min(cursor.Offset, finder.nextLine(b.Lines, from))
		}
		if cursor.Offset == len(b.Text) {
			return
		}
		from = b.EndOf(cursor.Offset)
		f.note(b.Record(cursor.Offset, from), cursor.LinesBefore()+1)
	}
}

// finders returns those whose next match can tell something new.
func (f *Follower) finders() []*finder {
	f.sought = f.sought[:0]
	if f.Opening != nil && (f.mayOpen() || f.seeksSecondOpening()) {
		f.sought = append(f.sought, &f.opening.regex)
	}
	if f.Closing != nil && f.isInside() {
		f.sought = append(f.sought, &f.closing.regex)
	}
	if f.isInside() && f.instead.mayDiffer() {
		f.sought = append(f.sought, &f.instead.regex)
	}
	counts := [...]bool{f.mayOpen(), f.isInside(), f.isInside()}
	for i, r := range f.readings() {
		if counts[i] && r.mayDiffer() || r.lacksLine() {
			f.sought = append(f.sought, &r.plain)
		}
	}
	return f.sought
}

func (f *Follower) note(line []byte, number int64) {
	switch {
	case !f.isInside():
		if f.mayOpen() && f.opening.matches(line, number) {
			f.isClosed, f.openedAt = false, number
			f.openingLine = append(f.openingLine[:0], line...)
		}
	case f.closing.matches(line, number):
		f.isClosed = true
	default:
		if f.instead.mayDiffer() {
			f.instead.matches(line, number)
		}
		if f.seeksSecondOpening() && f.Opening.Matcher.Matches(line) {
			f.againAt = number
		}
	}
	for _, r := range f.readings() {
		r.seekLine(line, number)
	}
}

// WantsMore reports whether the rest of the file could yet show a mistake, though the edit has no use for it.
func (f *Follower) WantsMore() bool {
	return f != nil && (f.opening.lacksLine() || f.closing.lacksLine())
}

// Doubts returns those about the file that has been followed.
// lastChange is the last line of a block that has changed, or 0.
func (f *Follower) Doubts(hasChanged bool, lastChange int64) (doubts []Warning) {
	if f == nil {
		return nil
	}
	add := func(kind any, format string, values ...any) {
		type followerKind struct{ kind any }
		doubts = append(doubts, Warning{Kind: followerKind{kind}, Message: fmt.Sprintf(format, values...)})
	}
	for _, r := range f.readings() {
		if doubt := r.doubt(); doubt != "" {
			add(r.Name, "%s", doubt)
		}
	}
	if f.KeepsBlock && f.Repeats && f.Opening != nil && f.openedAt == 0 && f.hasLines {
		add("no block", "--since matched nowhere, so all lines are deleted; "+
			"with --after, a marker that is missing leaves the file as it is")
	}
	if !hasChanged || f.openedAt == 0 || !f.KeepsBlock && lastChange < f.openedAt {
		return doubts
	}
	if f.againAt > 0 {
		add("opened twice", "%s matches line %d, and again line %d within its block, "+
			"so the block may start too early; make the regex narrower, as with ^ and $",
			f.Opening.Name, f.openedAt, f.againAt)
	}
	if f.lacksClosing() {
		add("not closed", "%s matches no line after line %d, where the block starts, "+
			"so the block runs to the end of the file; add the marker, or leave the flag out", f.Closing, f.openedAt)
	}
	return doubts
}

// lacksClosing reports whether the latest block is open, unless it is one of a kind that the end of the file closes:
// a section that would end at the next heading, or a paragraph.
func (f *Follower) lacksClosing() bool {
	if f.isClosed || f.Closing == nil {
		return false
	}
	return !f.Closing.Matcher.Matches(f.openingLine) && !f.Closing.Matcher.Matches(nil)
}
