package pipeline

import (
	"bytes"

	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
)

// A group is one stage that runs the steps of several, its members, on one record at a time.
// Each member still looks for mistakes in the records that reach it.

// Group returns the stage whose step does the work of its members. Its results end as those of the last.
func Group(members []*Stage, whole step.Step) Stage {
	group := *members[len(members)-1]
	group.Step, group.members = whole, members
	group.Label, group.Condition, group.Checks = "", nil, Checks{}
	group.ConvertsEndings = false // with --eol, a group ends every result
	return group
}

// All returns stages, each before its members. Their watches are known by these indexes.
func All(stages []Stage) (all []*Stage) {
	for i := range stages {
		all = append(append(all, &stages[i]), stages[i].members...)
	}
	return all
}

// Watched wraps the step that stands for a member, so that the member sees its records.
func (s *Stage) Watched(inner step.Step) step.Step {
	switch {
	case s.Watches == nil && s.Follower == nil:
		return inner
	case inner.Maps():
		return inner.WithMap(func(dst, text []byte) ([]byte, error) {
			if err := s.see(text); err != nil {
				return dst, err
			}
			extended, err := inner.Map(dst, text)
			if s.Follower != nil && err == nil && !bytes.Equal(extended[len(dst):], text) {
				s.lastChange = s.group.runner.LinesBefore() + 1
			}
			return extended, err
		})
	}
	each := inner.AsEach()
	return inner.WithEach(func(out step.Output, text []byte) error {
		if err := s.see(text); err != nil {
			return err
		}
		s.lastChange = anyLine
		return each(out, text)
	})
}

// join lets the members of a stage know it, once that has started.
func (s *Stage) join() {
	getsEndings := true
	for _, member := range s.members {
		member.state = state{group: s, getsEndings: getsEndings}
		getsEndings = getsEndings && (member.Edits || s.options.KeepEndings)
	}
}

// see is watch for a member.
func (s *Stage) see(text []byte) error {
	r := s.group.runner
	if r.Measuring || s.watcher.IsIdle() && s.Follower == nil {
		return nil
	}
	b := record.Single(text, record.NoEnding)
	if own, _ := r.LineEnd(); s.getsEndings && own == record.CRLF.Text() {
		b.Ending = record.CRLF
	}
	for search, _, _ := s.watcher.Seek(&b, false); search != nil; search, _, _ = s.watcher.Seek(&b, false) {
		if s.group.isAhead {
			return errUnusual
		}
		s.watcher.Settle(search, text, stdio.JoinPlaces(s.Label, s.group.place(r.LinesBefore())))
	}
	s.watcher.Count(&b)
	if s.Follower != nil {
		b.Line = r.LinesBefore()
		s.Follower.Take(&b)
	}
	return nil
}
