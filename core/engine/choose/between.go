package choose

import (
	"strbox/core/text/block"
	"strbox/core/text/search"
)

// Between chooses one block of records: those after the first match of After, and before the next of Before.
// Either may be nil.
type Between struct {
	After  *search.Marker
	Before *search.Matcher

	opened, closed bool
}

func (b *Between) inside() bool { return (b.opened || b.After == nil) && !b.closed }

func (b *Between) isSettled() bool { return b.closed || b.inside() && b.Before == nil }

func (b *Between) chooses(record []byte) bool {
	switch {
	case b.isSettled():
	case b.inside():
		b.closed = b.Before.Matches(record)
	default:
		b.opened = b.After.Matches(record)
		return false
	}
	return b.inside()
}

func (b *Between) next(lines block.Lines) (size int, chosen bool) {
	switch {
	case b.isSettled():
		return len(lines.Text), b.inside()
	case !b.inside():
		marker := b.After.FirstLine(lines)
		b.opened = marker.Start < marker.End
		return marker.End, false
	}
	marker := b.Before.FirstLine(lines)
	if marker.Start > 0 {
		return marker.Start, true
	}
	b.closed = true
	return marker.End, false
}

func (b *Between) end() (err error) {
	if b.After != nil {
		err = b.After.End(!b.opened)
	}
	b.opened, b.closed = false, false
	return err
}
