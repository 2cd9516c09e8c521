package mistake

import (
	"bytes"
	"errors"
	"fmt"
	"sync/atomic"

	"strbox/core/engine/charset"
	"strbox/core/engine/input"
	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

var (
	errNotUTF8 = errors.New("bytes that are not UTF-8; " +
		"name the encoding with --encoding, or take the bytes as they are with --raw")
	// ErrLikeUTF16 is the problem with a text of which every other byte is NUL.
	ErrLikeUTF16 = errors.New("this looks like UTF-16 without a byte order mark; " +
		"use --encoding utf-16le or utf-16be, or take the bytes as they are with --raw")
)

// The kinds of warnings about the bytes of an input.
const (
	ofBadBytes = iota
	ofLoneCR
	ofLikeUTF8
)

// A ByteCheck looks at the encoding and the line ends of one input. Any goroutine may call Survey.
type ByteCheck struct {
	Warnings *Warnings
	Framing  record.Framing
	Encoding charset.Encoding
	// Name is that of the input in a message.
	Name string
	// Strict makes bad bytes an error. Binary spares the warnings about them, and Incidental holds all until Settle.
	Strict, Binary, Incidental bool
	// LikeUTF8 gets the bytes of an input in a code page.
	LikeUTF8 charset.UTF8Test

	warned atomic.Bool
	held   []Warning
	// hadLines says that a block has come, and innerCR that all so far is one line with a CR inside.
	hadLines, innerCR bool
}

func (c *ByteCheck) isOn() bool {
	return c.Strict || !c.Binary && !c.warned.Load() && !c.Warnings.isSettled(ofBadBytes)
}

// WantsUTF8 reports whether bytes that are not UTF-8 still call for a word.
func (c *ByteCheck) WantsUTF8() bool { return c.Encoding.IsUTF8() && c.isOn() }

// Survey returns whole records as a block, and reports whether they are free of bad bytes.
func (c *ByteCheck) Survey(text []byte, known input.CleanStart) (b record.Block, clean bool) {
	isOn := c.isOn()
	if isOn && c.Encoding.IsUTF8() {
		facts, valid := vector.SurveyUTF8(text[known.Size:], c.Framing.Terminator)
		facts.NonASCII = facts.NonASCII || known.NonASCII
		return c.Framing.Surveyed(text, facts, valid), valid
	}
	b = c.Framing.Surveyed(text, vector.Survey(text, c.Framing.Terminator), c.Encoding.IsWide())
	return b, !isOn || b.Known.Valid || c.Encoding.FirstLacked(text) < 0
}

// FirstBad returns the offset of the first byte of text that calls for a word, or -1, and the problem with it.
func (c *ByteCheck) FirstBad(text []byte) (offset int, problem error) {
	switch {
	case !c.isOn():
	case c.Encoding.IsCodePage():
		return c.Encoding.FirstLacked(text), fmt.Errorf("bytes that %s lacks; "+
			"the input is damaged, or --encoding should name another encoding", c.Encoding.Name)
	case !chars.IsValid(text):
		return chars.ValidPrefix(text), errNotUTF8
	}
	return -1, nil
}

// Report warns of bad bytes at a place, or returns their error if the check is Strict.
func (c *ByteCheck) Report(problem error, place string) error {
	err := &stdio.Error{Place: place, Err: problem}
	if c.Strict {
		return err
	}
	c.warned.Store(true)
	c.warn(ofBadBytes, err.Error())
	return nil
}

// NoteLines follows the blocks of the input, in order.
func (c *ByteCheck) NoteLines(text []byte) {
	c.innerCR = !c.hadLines && c.isOneLineWithCR(text)
	c.hadLines = true
}

func (c *ByteCheck) isOneLineWithCR(text []byte) bool {
	if c.Binary || !c.Framing.KnowsCRLF || c.Framing.LoneCR {
		return false
	}
	line, rest, _ := bytes.Cut(text, []byte("\n"))
	if len(rest) > 0 || bytes.HasSuffix(text, []byte("\r\n")) {
		return false
	}
	return bytes.IndexByte(line[:max(len(line)-1, 0)], '\r') >= 0
}

// NoteRest takes what follows the last line end.
func (c *ByteCheck) NoteRest(rest []byte) {
	const advice = ", and so is one line; use --cr if CR ends its lines"
	if len(rest) == 0 && c.innerCR {
		c.warn(ofLoneCR, stdio.JoinPlaces(c.Name, "the input has CR but no LF before its end"+advice))
	} else if !c.hadLines && c.isOneLineWithCR(rest) && !bytes.HasSuffix(rest, []byte("\n")) {
		c.warn(ofLoneCR, stdio.JoinPlaces(c.Name, "the input has CR but no LF"+advice))
	}
}

// NoteEnd says that all of the input has been read.
func (c *ByteCheck) NoteEnd() {
	if c.LikeUTF8.Passes() {
		const doubt = "the input is valid UTF-8, but is read as %s; leave out --encoding if it is UTF-8"
		c.warn(ofLikeUTF8, stdio.JoinPlaces(c.Name, fmt.Sprintf(doubt, c.Encoding.Name)))
	}
}

func (c *ByteCheck) warn(kind int, message string) {
	c.held = append(c.held, Warning{Kind: kind, Message: message, Harmless: kind == ofBadBytes})
	if !c.Incidental {
		c.Settle(true)
	}
}

// Settle gives the warnings that are held, if the input matters, or else drops them.
func (c *ByteCheck) Settle(matters bool) {
	for _, warning := range c.held {
		if matters {
			c.Warnings.Give(warning)
		}
	}
	c.held = nil
}
