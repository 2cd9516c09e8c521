// Package layout fits text to a width: it pads, shortens, wraps and reverses.
package layout

import (
	"strbox/core/resource/limit"
	"strbox/core/text/units"
)

// Alignment is where padded text stands.
type Alignment uint8

// The alignments, in the order of AlignmentNames.
const (
	Left Alignment = iota
	Right
	Center
)

// AlignmentNames returns the name of each Alignment, in order.
func AlignmentNames() []string { return []string{"left", "right", "center"} }

// A Padder fills text up to a width.
type Padder struct {
	Ruler units.Ruler
	Align Alignment
	// Fill is repeated and cut to fit. Its length is not 0, and does not depend on tab stops.
	Fill  []byte
	Limit limit.Bytes
}

// Append appends text, padded to at least width.
func (p *Padder) Append(dst, text []byte, width int) ([]byte, error) {
	gap := width - p.Ruler.Len(text)
	before := 0
	switch p.Align {
	case Right:
		before = p.Ruler.Shift(text, gap)
	case Center:
		before = p.Ruler.Shift(text, gap/2)
	}
	start := len(dst)
	dst, err := p.appendFill(dst, before, p.Limit.Less(len(text)))
	if err != nil {
		return dst, err
	}
	dst = append(dst, text...)
	return p.appendFill(dst, gap-before, p.Limit.Less(len(dst)-start))
}

func (p *Padder) appendFill(dst []byte, length int, room limit.Bytes) ([]byte, error) {
	if length <= 0 {
		return dst, nil
	}
	if len(p.Fill) == 1 {
		return room.Repeat(dst, p.Fill, length)
	}
	fillLength := p.Ruler.Len(p.Fill)
	dst, err := room.Repeat(dst, p.Fill, length/fillLength)
	if rest := length % fillLength; rest > 0 && err == nil {
		size, fitted := p.Ruler.Prefix(p.Fill, rest)
		return room.Repeat(append(dst, p.Fill[:size]...), []byte(" "), rest-fitted)
	}
	return dst, err
}
