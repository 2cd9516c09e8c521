package units

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// ParsePosition reads a decimal integer of any size, and clamps it to ±End.
func ParsePosition(text string) (int, error) {
	position, err := strconv.Atoi(text)
	digits := strings.TrimLeft(text, "+-")
	if err != nil && (!errors.Is(err, strconv.ErrRange) || strings.Trim(digits, "0123456789") != "") {
		return 0, fmt.Errorf("%q is not a whole number in decimal digits", text)
	}
	return min(max(position, -End), End), nil
}

// A Span names a part of a text. Its positions count from the end when negative.
type Span struct {
	start, end int
	// extent tells how to read end.
	extent extent
}

type extent uint8

const (
	upTo extent = iota
	through
	forLength
)

// Between returns the span from start up to, but without, end.
func Between(start, end int) Span { return Span{start, end, upTo} }

// ParseSpan reads START, START..END, START..=END or START+LENGTH.
func ParseSpan(text string) (Span, error) {
	span := Between(0, End)
	start, end, hasDots := strings.Cut(text, "..")
	if last, ok := strings.CutPrefix(end, "="); ok {
		span.extent = through
		end = last
	} else if plus := strings.LastIndexByte(text, '+'); plus > 0 && !hasDots {
		span.extent = forLength
		start, end = text[:plus], text[plus+1:]
	}
	var startErr, endErr error
	if start != "" || !hasDots {
		span.start, startErr = ParsePosition(start)
	}
	if end != "" || span.extent != upTo {
		span.end, endErr = ParsePosition(end)
	}
	if startErr != nil || endErr != nil || span.extent == forLength && span.end < 0 {
		return Span{}, fmt.Errorf("%q is not a range; write START, START..END, START..=END or START+LENGTH", text)
	}
	return span, nil
}

// Slice returns the items of text that lie wholly inside span, with the items
// of no length at its edges.
func (r Ruler) Slice(text []byte, span Span) []byte {
	start := max(r.Resolve(text, span.start), 0)
	end := r.Resolve(text, span.end)
	switch span.extent {
	case through:
		end++
	case forLength:
		end += start
	}
	if end <= start {
		return nil
	}
	size := len(text)
	if end < End {
		size, _ = r.Prefix(text, end)
	}
	return text[r.Skip(text[:size], start):size]
}
