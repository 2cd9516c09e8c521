package search

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"strbox/core/text/block"
	"strbox/core/text/chars"
)

var (
	// ErrNoMarker means that an input lacks a line which it must have.
	ErrNoMarker = errors.New("matches no line")
	// ErrBadMarkers means that an input has two markers, but not as a pair.
	ErrBadMarkers = errors.New("each must stand once, in this order, or neither at all")
)

// A Marker is a regex that some line of each input must match.
type Marker struct {
	*Matcher
	// Name stands for it in a message.
	Name string
	// hasText says that the regex itself has stood in a line that it does not match.
	hasText bool
}

// Regex returns the Matcher of a Marker, or nil for nil.
func (m *Marker) Regex() *Matcher {
	if m == nil {
		return nil
	}
	return m.Matcher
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
	m.hasText = false
	if !isMissing {
		return nil
	}
	return fmt.Errorf("%s %w%s", m, ErrNoMarker, advice)
}

// String returns the name and the regex, for a message.
func (m *Marker) String() string { return fmt.Sprintf("%s '%s'", m.Name, chars.QuoteName(m.source)) }

// AsPlainText returns the Matcher for the regex read as plain text, in which only a first ^ and a last $ are special,
// and the regex to write for that. It returns nil if there is no difference.
func (m *Marker) AsPlainText() (plain *Matcher, quoted string) {
	text, atStart := strings.CutPrefix(m.source, "^")
	text, atEnd := strings.CutSuffix(text, "$")
	if regexp.QuoteMeta(text) == text {
		return nil, ""
	}
	quoted = `\Q` + text
	if atStart {
		quoted = "^" + quoted
	}
	if atEnd {
		quoted += `\E$`
	}
	return compileLiteral([]byte(text), Options{AtStart: atStart, AtEnd: atEnd}), chars.QuoteName(quoted)
}
