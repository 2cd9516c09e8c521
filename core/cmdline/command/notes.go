package command

import (
	"bytes"
	"slices"

	"strbox/core/text/search"
	"strbox/core/text/vector"
)

// notes are what the building of all steps has shown about a command line.
type notes struct {
	doubts   []string
	patterns []*search.Matcher
	// hasCR and beyondASCII say that some operand has such a character.
	hasCR, beyondASCII bool
	// adoptsLineEnds says that a step may meet or write line ends that should be those of the file.
	adoptsLineEnds bool
	// sources are the files that flags have read.
	sources []string
	// usesStdin says that something reads the standard input.
	usesStdin bool
}

// NoteOperand tells the run of a text from the command line, with its escapes read.
func (c *Call) NoteOperand(text []byte) {
	c.notes.hasCR = c.notes.hasCR || bytes.IndexByte(text, '\r') >= 0
	c.notes.adoptsLineEnds = c.notes.adoptsLineEnds || bytes.IndexByte(text, '\n') >= 0
	c.notes.beyondASCII = c.notes.beyondASCII || vector.ASCIIPrefix(text) < len(text)
}

// AdoptLineEnds has a file with CRLF edited as if it had LF, as an operand with an LF does: if some new text has one,
// or else if a record can hold line ends, which a pattern could tear apart.
func (c *Call) AdoptLineEnds(newText []byte) {
	c.notes.adoptsLineEnds = c.notes.adoptsLineEnds || !c.ReadsLines || bytes.IndexByte(newText, '\n') >= 0
}

// HasPattern reports whether the command line, which has been built, has one.
func (l *Line) HasPattern() bool { return len(l.notes.patterns) > 0 }

// MatchesAny reports whether a pattern of the command line, which has been built, matches one of the texts.
func (l *Line) MatchesAny(texts []string) bool {
	return slices.ContainsFunc(l.notes.patterns, func(pattern *search.Matcher) bool {
		return slices.ContainsFunc(texts, func(text string) bool { return pattern.Matches([]byte(text)) })
	})
}
