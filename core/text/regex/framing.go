package regex

import "strbox/core/text/block"

// A framing is how the lines of a text end.
type framing uint8

const (
	oneText framing = iota
	nulLines
	lfLines
	crlfLines
	framings
)

func framingOf(lines block.Lines) framing {
	switch {
	case lines.Terminator != '\n':
		return nulLines
	case lines.CRLF:
		return crlfLines
	}
	return lfLines
}

func (f framing) terminator() byte {
	if f == nulLines {
		return 0
	}
	return '\n'
}
