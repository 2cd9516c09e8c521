package command

import (
	"bytes"
	"slices"

	"strbox/core/text/search"
	"strbox/core/text/vector"
)

// notes are what the building of all steps has shown about a command line.
type notes struct {
	warnings []string
	patterns []*search.Matcher
	// hasCR and beyondASCII say that some operand has such a character.
	hasCR, beyondASCII bool
	// adoptsLineEnds says that a step may meet or write line ends that should be those of the file.
	adoptsLineEnds bool
	// usesStdin says that something reads the standard input.
	usesStdin bool
}

// NoteOperand tells the run of a text from the command line, with its escapes read.
func (c *Call) NoteOperand(text []byte) {
	c.notes.hasCR = c.notes.hasCR || bytes.IndexByte(text, '\r') >= 0
	c.notes.beyondASCII = c.notes.beyondASCII || vector.ASCIIPrefix(text) < len(text)
}

// AdoptLineEnds says that in a file with CRLF, an LF in the step's pattern or in some new text stands for CRLF.
func (c *Call) AdoptLineEnds(newText []byte) {
	c.notes.adoptsLineEnds = c.notes.adoptsLineEnds || !c.ReadsLines || bytes.IndexByte(newText, '\n') >= 0
}

// MatchesAny reports whether a pattern of the command line, which has been built, matches one of the texts.
func (l *Line) MatchesAny(texts []string) bool {
	return slices.ContainsFunc(l.notes.patterns, func(pattern *search.Matcher) bool {
		return slices.ContainsFunc(texts, func(text string) bool { return pattern.Matches([]byte(text)) })
	})
}
