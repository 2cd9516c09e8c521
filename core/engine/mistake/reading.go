package mistake

import (
	"fmt"

	"strbox/core/text/block"
	"strbox/core/text/search"
)

// A reading compares what a marker matches as a regex with what it would match as plain text.
// A nil one matches nothing.
type reading struct {
	*search.Marker
	// plain has no Matcher if the two cannot differ. quoted is the regex that matches what plain does.
	regex, plain finder
	quoted       string

	// differs says that the two have disagreed on a line that counts. plainAt is a line that plain matches, or 0.
	differs bool
	plainAt int64
}

func newReading(marker *search.Marker) *reading {
	if marker == nil {
		return nil
	}
	r := &reading{Marker: marker, regex: finder{Matcher: marker.Matcher}}
	r.plain.Matcher, r.quoted = marker.AsPlainText()
	return r
}

func (r *reading) restart() {
	if r != nil {
		r.differs, r.plainAt = false, 0
	}
}

func (r *reading) forgetBlock() {
	if r != nil {
		r.regex.next, r.plain.next = -1, -1
	}
}

func (r *reading) mayDiffer() bool { return r != nil && r.plain.Matcher != nil && !r.differs }

// lacksLine reports whether only a line that the plain text matches is missing for a doubt.
func (r *reading) lacksLine() bool { return r != nil && r.differs && r.plainAt == 0 }

// matches tries the regex on a line on which the marker counts.
func (r *reading) matches(line []byte, number int64) bool {
	if r == nil {
		return false
	}
	matches := r.regex.Matches(line)
	if r.mayDiffer() {
		isPlain := r.plain.Matches(line)
		r.differs = isPlain != matches
		if isPlain {
			r.plainAt = number
		}
	}
	return matches
}

func (r *reading) seekLine(line []byte, number int64) {
	if r.lacksLine() && r.plain.Matches(line) {
		r.plainAt = number
	}
}

func (r *reading) doubt() string {
	if r == nil || !r.differs || r.plainAt == 0 {
		return ""
	}
	const doubt = "line %d has %s as plain text, but that is a regex, and so chooses other lines; " +
		"for plain text, write '%s'"
	return fmt.Sprintf(doubt, r.plainAt, r.Marker, r.quoted)
}

// A finder remembers the next line of a block that its Matcher matches, so that no line is searched twice.
type finder struct {
	*search.Matcher
	next int
}

// nextLine returns the offset of the first line with a match from an offset on, or else the size of the lines.
func (f *finder) nextLine(lines block.Lines, from int) int {
	if f.next < from {
		f.next = from + f.FirstLine(lines.From(from)).Start
	}
	return f.next
}
