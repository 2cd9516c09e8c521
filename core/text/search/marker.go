package search

import (
	"bytes"
	"errors"
	"fmt"

	"strbox/core/text/block"
	"strbox/core/text/chars"
)

// ErrNoMarker means that an input lacks a line which it must have.
var ErrNoMarker = errors.New("matches no line")

// A Marker is a regex that some line of each input must match.
type Marker struct {
	*Matcher
	// Name stands for it in a message.
	Name string
	// hasText says that the regex itself has stood in a line that it does not match.
	hasText bool
}

// Matches reports whether a line is the marker.
func (m *Marker) Matches(line []byte) bool {
	if m.Matcher.Matches(line) {
		return true
	}
	m.pass(line)
	return false
}

// FirstLine returns the first of some lines that is the marker, or an empty Run at their end.
func (m *Marker) FirstLine(lines block.Lines) block.Run {
	line := m.Matcher.FirstLine(lines)
	m.pass(lines.Text[:line.Start])
	return line
}

func (m *Marker) pass(text []byte) {
	m.hasText = m.hasText || m.exact == nil && bytes.Contains(text, []byte(m.source))
}

// End finishes an input. It returns an ErrNoMarker if the marker is missing.
func (m *Marker) End(isMissing bool) error {
	advice := ""
	if m.hasText {
		advice = `; it does occur as plain text, so put \Q before it`
	}
	if m.hasText = false; !isMissing {
		return nil
	}
	return fmt.Errorf("%s '%s' %w%s", m.Name, chars.QuoteName(m.source), ErrNoMarker, advice)
}
