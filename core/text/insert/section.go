package insert

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/search"
)

// A Bound is the line that begins or ends a Section.
type Bound struct {
	// Name stands for it in a message.
	Name string
	Line []byte

	// count is how often the input has had it, and numbers has the first of those lines.
	count   int
	numbers []int64
}

func (b *Bound) text() []byte { return chars.WhiteSpace.Trim(b.Line) }

func (b *Bound) is(line []byte) bool { return bytes.Equal(chars.WhiteSpace.Trim(line), b.text()) }

func (b *Bound) note(number int64) {
	const mostNamed = 5
	if b.count++; b.count <= mostNamed {
		b.numbers = append(b.numbers, number)
	}
}

// whereabouts tells on which lines the input has it.
func (b *Bound) whereabouts() string {
	var numbers []string
	for _, number := range b.numbers {
		numbers = append(numbers, strconv.FormatInt(number, 10))
	}
	place := "lines " + strings.Join(numbers, ", ")
	switch {
	case b.count == 0:
		place = "no line"
	case b.count == 1:
		place = "line " + numbers[0]
	case b.count > len(numbers):
		place += fmt.Sprintf(" and %d more", b.count-len(numbers))
	}
	return fmt.Sprintf("%s '%s' is on %s", b.Name, chars.QuoteName(string(b.Line)), place)
}

// A Section keeps some Lines between two bounds in one input after another.
// It adds the bounds to an input that has neither.
type Section struct {
	First, Last Bound
	Lines       [][]byte
	// Top adds them at the start, and not at the end.
	Top bool
	// DropsOnFailure and Limit are as in an Inserter.
	DropsOnFailure bool
	Limit          limit.Bytes

	editor
	either   *search.Matcher
	isInside bool
	// held has the lines that cannot be written before it is known how the input has the bounds.
	held block.Backlog
}

// Prepare comes before the first line. It fails unless a second run would find each bound once.
func (s *Section) Prepare() error {
	for _, bound := range []*Bound{&s.First, &s.Last} {
		switch {
		case len(bound.text()) == 0:
			return fmt.Errorf("%s is empty; it needs a line that marks the block", bound.Name)
		case bytes.ContainsAny(bound.Line, "\n\r"):
			return fmt.Errorf("%s has a line end; it must be one line", bound.Name)
		case slices.ContainsFunc(s.Lines, bound.is):
			return fmt.Errorf("a new line is that of %s, so the next run would find it twice", bound.Name)
		}
	}
	if s.First.is(s.Last.Line) {
		return fmt.Errorf("%s and %s are the same line; they must differ", s.First.Name, s.Last.Name)
	}
	list, err := search.CompileList([][]byte{s.First.text(), s.Last.text()}, search.Options{Raw: true})
	if err == nil {
		s.either = list()
	}
	return err
}

func (s *Section) hasBounds() bool { return s.First.count+s.Last.count > 0 }

func (s *Section) mustHold() bool {
	if s.hasBounds() {
		return !s.DropsOnFailure
	}
	return s.Top
}

// PickLines picks the first of some lines that Take must get. Those before it can be written as they are.
func (s *Section) PickLines(lines block.Lines, picks *block.Picks) {
	if s.isInside || s.mustHold() {
		picks.Add(0, lines.EndOf(0))
		return
	}
	picks.AddFirst(s.either.FirstLine(lines))
}

// Take is that of an Inserter. number gives that of the line.
func (s *Section) Take(out Writer, text []byte, end, usual string, number func() int64) error {
	s.out, s.usual = out, usual
	for _, bound := range [...]*Bound{&s.First, &s.Last} {
		if bound.is(text) {
			bound.note(number())
		}
	}
	if s.mustHold() {
		s.held.Push(text, end)
		return s.held.Check(s.Limit)
	}
	return cmp.Or(s.held.Drain(s.place), s.place(text, end))
}

// place takes a line of an input that is taken to have its bounds in order.
func (s *Section) place(text []byte, end string) error {
	s.usual = cmp.Or(end, s.usual)
	switch {
	case s.First.is(text):
		s.isInside = true
		return cmp.Or(s.keep(text, end), s.add(s.Lines...))
	case s.Last.is(text):
		s.isInside = false
	case s.isInside:
		s.drop(text)
		return nil
	}
	return s.keep(text, end)
}

// End is that of an Inserter, but its error is a search.ErrBadMarkers.
func (s *Section) End(out Writer, usual string) error {
	s.out, s.usual = out, usual
	var err, fault error
	switch {
	case !s.hasBounds():
		err = cmp.Or(s.add(s.First.Line), s.add(s.Lines...), s.add(s.Last.Line))
	case s.First.count == 1 && s.Last.count == 1 && s.First.numbers[0] < s.Last.numbers[0]:
		err = s.held.Drain(s.place)
	default:
		fault = fmt.Errorf("%s, and %s; %w", s.First.whereabouts(), s.Last.whereabouts(), search.ErrBadMarkers)
	}
	s.First.count, s.First.numbers = 0, nil
	s.Last.count, s.Last.numbers = 0, nil
	s.isInside = false
	return cmp.Or(err, s.held.Drain(s.keep), s.finish(), fault)
}
