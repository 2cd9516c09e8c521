package choose

import (
	"strbox/core/text/block"
	"strbox/core/text/search"
)

// Markers choose ranges of records, from one that matches Since to the next that matches Until. Either may be nil.
type Markers struct {
	Since, Until *search.Matcher

	// toggled says that a range is open, or with Until alone, that it is over. opened says that one has been.
	toggled, opened bool
}

func (m *Markers) isUsed() bool { return m.Since != nil || m.Until != nil }

func (m *Markers) inside() bool { return m.toggled == (m.Since != nil) }

// edge returns what ends the present state, or nil if nothing does.
func (m *Markers) edge() *search.Matcher {
	if m.inside() {
		return m.Until
	}
	return m.Since
}

func (m *Markers) toggle() { m.toggled, m.opened = !m.toggled, true }

// chooses takes the next record.
func (m *Markers) chooses(record []byte) bool {
	if edge := m.edge(); edge != nil && edge.Matches(record) {
		m.toggle()
		return true
	}
	return m.inside()
}

// next takes the first lines, so many bytes of them, that are all chosen or all not.
func (m *Markers) next(lines block.Lines) (size int, chosen bool) {
	edge := m.edge()
	if edge == nil {
		return len(lines.Text), m.inside()
	}
	marker := edge.FirstLine(lines)
	if marker.Start == len(lines.Text) || marker.Start > 0 && !m.inside() {
		return marker.Start, m.inside()
	}
	m.toggle()
	return marker.End, true
}

// Missed reports whether Since has matched nowhere in the input.
func (m *Markers) Missed() bool { return m.Since != nil && !m.opened }
