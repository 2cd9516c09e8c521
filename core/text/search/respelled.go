package search

import (
	"errors"

	"strbox/core/text/alike"
	"strbox/core/text/block"
)

var errOnlyMarks = errors.New("the pattern has nothing but marks, and those do not count when accents are ignored")

func (o Options) rule() alike.Rule {
	return alike.Rule{IgnoreCase: o.IgnoreCase, IgnoreAccents: o.IgnoreAccents, Turkic: o.Turkic}
}

// prepareRespelled is prepareLiterals for a rule that Respells: it seeks the keys of the patterns in that of the text.
func prepareRespelled(patterns [][]byte, options Options) (List, error) {
	keyer, keys := alike.NewKeyer(options.rule()), make([][]byte, len(patterns))
	for i, pattern := range patterns {
		if options.IgnoreAccents && alike.HasOnlyMarks(pattern) {
			return nil, PatternError{i, errOnlyMarks}
		}
		keys[i] = keyer.Respell(nil, pattern)
	}
	ofKeys := options
	ofKeys.IgnoreAccents, ofKeys.Turkic = false, false
	ofKeys.wholeGraphemes = options.wholeGraphemes || options.IgnoreAccents
	list := prepareLiterals(keys, ofKeys)
	return func() *Matcher {
		inner := list()
		f := &respelledFinder{inner: inner, trail: alike.Trail{Keyer: alike.NewKeyer(options.rule())}}
		m := &Matcher{finder: f, isList: inner.isList}
		if inner.backward != nil {
			m.backward = f
		}
		if !m.isList {
			m.fixed = string(patterns[0])
		}
		return m
	}, nil
}

// A respelledFinder has another Matcher search the key of a text. It keeps that key while a search goes on.
type respelledFinder struct {
	noGroups
	inner *Matcher
	trail alike.Trail
	// start and end are the latest match in the text of the trail, or -1, and keyEnd is its end in the key.
	start, end, keyEnd int

	key   []byte
	picks block.Picks
}

// isCurrent reports whether the latest match was in a text, if that has not changed since.
func (f *respelledFinder) isCurrent(text []byte) bool {
	return len(text) > 0 && len(text) == len(f.trail.Text) && &text[0] == &f.trail.Text[0]
}

// inText takes the bounds of a match in the key.
func (f *respelledFinder) inText(start, end int) (int, int) {
	f.start, f.end, f.keyEnd = -1, -1, end
	if start >= 0 {
		f.start, f.end = f.trail.InText(start), f.trail.InText(end)
	}
	return f.start, f.end
}

func (f *respelledFinder) find(text []byte, from int) (start, end int) {
	f.trail.Reset(text)
	return f.inText(f.inner.Find(f.trail.Key, f.trail.InKey(from)))
}

func (f *respelledFinder) findAfter(text []byte, previous, from int) (start, end int) {
	if previous != f.end || from == 0 || !f.isCurrent(text) {
		return f.find(text, from)
	}
	return f.inText(f.inner.Next(f.trail.Key, f.keyEnd))
}

func (f *respelledFinder) findLast(text []byte, to int) (start, end int) {
	if to != f.start || to == len(text) || !f.isCurrent(text) {
		f.trail.Reset(text)
	}
	return f.inText(f.inner.Last(f.trail.Key, f.trail.InKey(to)))
}

func (f *respelledFinder) matches(text []byte) bool {
	f.key, f.end = f.trail.Respell(f.key[:0], text), -1
	return f.inner.Matches(f.key)
}

func (f *respelledFinder) ignoresLines(block.Lines) bool { return false }

func (f *respelledFinder) firstLine(lines block.Lines) block.Run {
	return lines.First(anyLine, f.matches)
}

// pickLines needs no trail, since the lines of a key are those of its text.
func (f *respelledFinder) pickLines(lines block.Lines, picks *block.Picks) {
	if len(lines.Text) > block.PickSize {
		lines = lines.Slice(0, lines.EndOf(block.PickSize))
	}
	f.key, f.end = f.trail.Respell(f.key[:0], lines.Text), -1
	keys := lines
	for keys.Text = f.key; len(keys.Text) > 0; keys = keys.From(f.picks.Size) {
		f.picks.Reset()
		f.inner.PickLines(keys, &f.picks)
		done := 0
		// passTo returns where the lines end whose keys end at an offset.
		passTo := func(offset int) int {
			size := lines.From(picks.Size).SizeLike(keys.Slice(done, offset))
			picks.Size, done = picks.Size+size, offset
			return picks.Size
		}
		for _, run := range f.picks.Runs {
			picks.Add(passTo(run.Start), passTo(run.End))
		}
		picks.Count += f.picks.Count - len(f.picks.Runs)
		if f.picks.Size < len(keys.Text) {
			passTo(f.picks.Size)
		}
	}
	picks.Size = len(lines.Text)
}
