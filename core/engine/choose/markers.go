package choose

import (
	"strbox/core/text/block"
	"strbox/core/text/search"
)

// Markers choose records by the lines that have come before.
type Markers interface {
	// chooses takes the next record.
	chooses(record []byte) bool
	// next takes the first lines, so many bytes of them, that are all chosen or all not.
	next(lines block.Lines) (size int, chosen bool)
	// inside reports whether a record that is no marker would be chosen,
	// and isSettled whether that holds for all the rest.
	inside() bool
	isSettled() bool
	// end finishes an input, and fails if that lacks a marker which it must have.
	end() error
}

// Ranges choose records from one that matches Since to the next that matches Until. One of the two may be nil.
type Ranges struct {
	Since, Until *search.Matcher

	// toggled says that a range is open, or with Until alone, that it is over.
	toggled bool
}

func (m *Ranges) isSettled() bool { return m.edge() == nil }

func (m *Ranges) end() error {
	m.toggled = false
	return nil
}

func (m *Ranges) inside() bool { return m.toggled == (m.Since != nil) }

// edge returns what ends the present state, or nil if nothing does.
func (m *Ranges) edge() *search.Matcher {
	if m.inside() {
		return m.Until
	}
	return m.Since
}

func (m *Ranges) toggle() { m.toggled = !m.toggled }

func (m *Ranges) chooses(record []byte) bool {
	if edge := m.edge(); edge != nil && edge.Matches(record) {
		m.toggle()
		return true
	}
	return m.inside()
}

func (m *Ranges) next(lines block.Lines) (size int, chosen bool) {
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
