package applets

import (
	"cmp"
	"strconv"

	"strbox/core/engine/step"
	"strbox/core/text/ansi"
)

// The colours are those of grep, which can be read on a light and on a dark background.
const (
	matchColour  = "\x1b[1;31m"
	nameColour   = "\x1b[35m"
	numberColour = "\x1b[32m"
)

// labels say what stands before each result of a selection.
type labels struct{ names, numbers, coloured bool }

// appendLabels ends each with mark.
func (l labels) appendLabels(dst []byte, out step.Output, mark byte) []byte {
	if l.names {
		dst = append(l.appendName(dst, out), mark)
	}
	switch {
	case l.numbers && l.coloured:
		dst = append(strconv.AppendInt(append(dst, numberColour...), out.Line(), 10), ansi.Reset...)
	case l.numbers:
		dst = strconv.AppendInt(dst, out.Line(), 10)
	default:
		return dst
	}
	return append(dst, mark)
}

func (l labels) appendName(dst []byte, out step.Output) []byte {
	name := cmp.Or(out.Input(), "(standard input)")
	if l.coloured {
		return append(append(append(dst, nameColour...), name...), ansi.Reset...)
	}
	return append(dst, name...)
}
