package command

import (
	"strings"

	"strbox/core/engine/scope"
	"strbox/core/engine/step"
	"strbox/core/text/block"
	"strbox/core/text/csv"
	"strbox/core/text/search"
)

// A Key is what an applet compares of each record: the fields of --in-field, or else the whole of it.
type Key struct {
	fields *step.Fields
	whole  [][]byte
}

// Key returns that of the call. --in-field is then no scope.
func (c *Call) Key() (key Key, err error) {
	if !c.Has(inField) {
		return Key{whole: make([][]byte, 1)}, nil
	}
	c.keyed = true
	key.fields, err = c.listedFields()
	return key, err
}

// IsWhole reports whether the key is the record itself.
func (k Key) IsWhole() bool { return k.fields == nil }

// Of returns the texts of the key, until the next call.
func (k Key) Of(record []byte) ([][]byte, error) {
	if k.fields != nil {
		return k.fields.Of(record)
	}
	k.whole[0] = record
	return k.whole, nil
}

// Parts calls visit with the bounds of the texts of the key in a record, from left to right.
func (k Key) Parts(record []byte, visit func(start, end int) error) error {
	if k.IsWhole() {
		return visit(0, len(record))
	}
	return scope.Fields(k.fields)(record, func(start, end int) error {
		if k.fields.Separator != 0 && end-start >= len(`""`) && record[start] == '"' && record[end-1] == '"' {
			return visit(start+1, end-1)
		}
		return visit(start, end)
	})
}

// IsIn reports whether a record has any field of the key.
func (k Key) IsIn(record []byte) (has bool) {
	_ = k.Parts(record, func(int, int) error { // this function does not fail
		has = true
		return nil
	})
	return has
}

// Matching returns the Chooser of the records whose key has a match.
func (k Key) Matching(matcher *search.Matcher) step.Chooser {
	if k.IsWhole() {
		return step.Matching(matcher)
	}
	matches := matcher.Matches
	test := func(record []byte) bool {
		for text := range k.fields.Listed(record, k.fields.List) {
			if matches(text) {
				return true
			}
		}
		return false
	}
	chooser, sieve := step.Skimming(nil, test), matcher.InAnyField()
	cells := csv.CellTest{Passes: matches}
	if sieve != nil && !strings.Contains(matcher.Source(search.Literal), `"`) && matcher.Source(search.Regex) == "" {
		cells.Skim = func(rows []byte, from int) int {
			if start, _ := sieve.Find(rows, from); start >= 0 {
				return start
			}
			return len(rows)
		}
	}
	chooser.Pick = func(lines step.Lines, picks *block.Picks) {
		switch {
		case k.fields.PickRows(lines, k.fields.List, cells, picks):
		case sieve != nil && k.fields.Separator == 0:
			sieve.PickLines(lines, picks)
			picks.Keep(lines, test)
		default:
			picks.Add(0, len(lines.Text))
			picks.Keep(lines, test)
		}
	}
	return chooser
}

// Choosing returns the Chooser of the records in whose key chooser picks a text.
func (k Key) Choosing(chooser step.Chooser) step.Chooser {
	if k.IsWhole() {
		return chooser
	}
	return step.Chooser{Test: func(record []byte) (bool, error) {
		texts, err := k.Of(record)
		for _, text := range texts {
			if passes, err := chooser.Test(text); passes || err != nil {
				return passes, err
			}
		}
		return false, err
	}}
}
