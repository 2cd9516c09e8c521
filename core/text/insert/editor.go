package insert

import (
	"strbox/core/text/block"
	"strbox/core/text/chars"
)

// A Writer takes a line and its line end.
type Writer interface {
	WriteEnded(text []byte, end string) error
}

// An editor writes the old and the new lines of an input, so that each but the last has a line end.
type editor struct {
	out Writer
	// usual is the line end for new lines.
	usual string
	// unended has a last line without its line end.
	unended block.Backlog
	// loss is that of the current input, and lastLoss that of the one before.
	loss, lastLoss loss
}

// A loss tells which old lines the new ones have taken the place of.
type loss uint8

const (
	noLine loss = iota
	blankLines
	lineWithText
)

// HasReplaced reports whether the input that has just ended has lost a line to the new ones.
func (e *editor) HasReplaced() bool { return e.lastLoss != noLine }

// HasDeletedText is HasReplaced for a line that is not blank.
func (e *editor) HasDeletedText() bool { return e.lastLoss == lineWithText }

// drop notes that an old line is left out.
func (e *editor) drop(line []byte) {
	e.loss = max(e.loss, blankLines)
	if e.loss != lineWithText && len(chars.WhiteSpace.Trim(line)) > 0 {
		e.loss = lineWithText
	}
}

// keep writes a line. One without a line end waits, and gets one if another follows.
func (e *editor) keep(text []byte, end string) error {
	if e.unended.Count > 0 {
		last, _ := e.unended.Pop()
		if err := e.out.WriteEnded(last, e.usual); err != nil {
			return err
		}
	}
	if end == "" {
		e.unended.Push(text, end)
		return nil
	}
	return e.out.WriteEnded(text, end)
}

func (e *editor) add(lines ...[]byte) error {
	for _, line := range lines {
		if err := e.keep(line, e.usual); err != nil {
			return err
		}
	}
	return nil
}

func (e *editor) finish() error {
	e.lastLoss, e.loss = e.loss, noLine
	return e.unended.Drain(e.out.WriteEnded)
}
