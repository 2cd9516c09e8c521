package command

import (
	"strbox/core/engine/scope"
	"strbox/core/engine/step"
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
