package search

import (
	"bytes"
	"slices"

	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
)

// A Pair is a literal, which is not empty and has no line end, and what replaces it.
type Pair struct {
	Old, New []byte
	// IgnoreCase lets Old match in any case.
	IgnoreCase bool
	// Judge, if not nil, may refuse a match. Otherwise it gives what stands for New, until its next call.
	Judge func(text []byte, start, end int) (replacement []byte, ok bool)
}

// CompilePairs returns what a Replacer needs to replace a few literals in one pass: the
// leftmost match first, then the longest, then the earliest pair. Of options, it reads Word and Raw.
func CompilePairs(pairs []Pair, options Options) (Source, Template, error) {
	pairs = slices.Clone(pairs)
	slices.SortStableFunc(pairs, func(a, b Pair) int { return len(b.Old) - len(a.Old) })
	set := new(literalSet)
	for _, pair := range pairs {
		hidesPair := func(m setMember) bool { return m.Judge == nil && bytes.Equal(m.Old, pair.Old) }
		if pair.Judge == nil && slices.ContainsFunc(set.members, hidesPair) {
			continue
		}
		matcher, err := Compile(pair.Old, Options{IgnoreCase: pair.IgnoreCase, Word: options.Word, Raw: options.Raw})
		if err != nil {
			return nil, Template{}, err
		}
		anywhere, err := Compile(pair.Old, Options{IgnoreCase: pair.IgnoreCase, Raw: true})
		if err != nil {
			return nil, Template{}, err
		}
		set.members = append(set.members, setMember{Pair: pair, matcher: matcher, anywhere: anywhere})
	}
	appendNew := func(dst, _ []byte) []byte { return append(dst, set.latest.New...) }
	return set, Template{parts: []templatePart{{convert: appendNew}}}, nil
}

// A literalSet is a Source whose members are in order of falling length.
type literalSet struct {
	members []setMember
	latest  *setMember
}

type setMember struct {
	Pair
	matcher *Matcher
	// anywhere finds the bytes, whatever stands around them.
	anywhere *Matcher
	// start and end are the next match, which is kept so that the member reads the text only once.
	start, end int
}

func (m *setMember) find(text []byte, from int) {
	for {
		m.start, m.end = m.matcher.Find(text, from)
		if m.start < 0 || m.Judge == nil {
			return
		}
		var ok bool
		if m.New, ok = m.Judge(text, m.start, m.end); ok {
			return
		}
		_, size := chars.First(text[m.start:])
		from = m.start + size
	}
}

func (s *literalSet) Next(text []byte, previous int) (start, end int) {
	start, end = -1, -1
	for i := range s.members {
		m := &s.members[i]
		if previous < 0 || m.start >= 0 && m.start < previous {
			m.find(text, max(previous, 0))
		}
		if m.start >= 0 && (start < 0 || m.start < start) {
			start, end = m.start, m.end
			s.latest = m
		}
	}
	return start, end
}

func (s *literalSet) Group([]byte, int) []byte      { return nil }
func (s *literalSet) IgnoresLines(block.Lines) bool { return true }

func (s *literalSet) PickLines(lines block.Lines, picks *block.Picks) {
	picks.Scan(lines, func(rest block.Lines) block.Run { return rest.Around(s.skim(rest)) })
}

// skim looks in windows of growing size, so that an absent member is not sought to the end at every call.
func (s *literalSet) skim(lines block.Lines) int {
	records := lines.Text
	longest := casing.Growth * len(s.members[0].Old)
	for from, size := 0, 256; from < len(records); from, size = from+size, 2*size {
		window := records[from:min(from+size+longest, len(records))]
		first := size
		for i := range s.members {
			if start, _ := s.members[i].anywhere.Find(window, 0); start >= 0 {
				first = min(first, start)
			}
		}
		if first < size {
			return from + first
		}
	}
	return -1
}
