// Package choose tells which lines of a block are chosen, by a matcher, by their numbers or
// by markers, and what the numbers of those lines are. It knows nothing of what is done with them.
package choose

import (
	"strbox/core/engine/step"
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// A Visitor gets all lines of a block in order, in stretches that are all chosen or all not.
type Visitor func(lines block.Lines, chosen bool) error

// A Splitter is the one loop that parts lines by a Choice. It serves one goroutine.
type Splitter struct {
	*step.Choice
	picks       block.Picks
	terminators vector.Offsets
	// A hint that has spared little rests for so many rounds, and for more each time.
	rest, restLeft int
}

// Split visits all lines, and counts the chosen ones. If a line cannot be tested, it has visited those before.
func (s *Splitter) Split(lines block.Lines, visit Visitor) error {
	for len(lines.Text) > 0 {
		fault := s.pick(lines)
		searched, done := lines.Slice(0, s.picks.Size), 0
		if s.Count != nil && s.Invert {
			*s.Count += int64(searched.Count() - s.picks.Count)
		} else if s.Count != nil {
			*s.Count += int64(s.picks.Count)
		}
		picked := searched
		if s.Test != nil && s.picks.Count == len(s.picks.Runs) { // a hint does not count its lines
			picked.Known.Single = true
		}
		for _, run := range s.picks.Runs {
			if done < run.Start {
				if err := visit(searched.Slice(done, run.Start), s.Invert); err != nil {
					return err
				}
			}
			if err := visit(picked.Slice(run.Start, run.End), !s.Invert); err != nil {
				return err
			}
			done = run.End
		}
		if done < len(searched.Text) {
			if err := visit(searched.From(done), s.Invert); err != nil {
				return err
			}
		}
		if fault != nil {
			return fault
		}
		lines = lines.From(len(searched.Text))
	}
	return nil
}

// pick searches the first lines. An error is that of the line after the searched ones.
func (s *Splitter) pick(lines block.Lines) error {
	const longestRest = 64
	s.picks.Reset()
	switch {
	case s.Pick == nil:
		return s.testEach(lines)
	case s.Test == nil && lines.Known.Single: // the step would search it again
		s.picks.Add(0, len(lines.Text))
		return nil
	case s.restLeft > 0:
		s.restLeft--
		s.picks.Add(0, lines.EndOf(min(block.PickSize, len(lines.Text)-1)))
		return nil
	}
	s.Pick(lines, &s.picks)
	if s.Test == nil {
		picked := 0
		for _, run := range s.picks.Runs {
			picked += run.End - run.Start
		}
		s.rest = min(2*s.rest+1, longestRest)
		if 2*picked < s.picks.Size {
			s.rest = 0
		}
		s.restLeft = s.rest / 2
	}
	return nil
}

func (s *Splitter) testEach(lines block.Lines) error {
	for last := range lines.Terminators(&s.terminators) {
		passes, err := s.Test(lines.Record(s.picks.Size, last+1))
		if err != nil {
			return err
		}
		if passes {
			s.picks.Add(s.picks.Size, last+1)
		}
		s.picks.Size = last + 1
		if last >= block.PickSize {
			break
		}
	}
	return nil
}

// First returns the first of some lines that the Chooser picks, or an empty Run at their end.
func (s *Splitter) First(lines block.Lines) block.Run {
	for done := 0; done < len(lines.Text) && s.pick(lines.From(done)) == nil; done += s.picks.Size {
		if len(s.picks.Runs) > 0 {
			start := done + s.picks.Runs[0].Start
			return block.Run{Start: start, End: lines.EndOf(start)}
		}
	}
	return lines.Around(-1)
}
