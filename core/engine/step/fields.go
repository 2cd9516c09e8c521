package step

import (
	"strbox/core/resource/limit"
	"strbox/core/text/split"
)

// Fields cut the records of a table. The engine sets them anew for each input, before its first record.
type Fields struct {
	*split.Splitter
	// List has the fields that were asked for, with numbers in place of names.
	List split.List
	// Header has the names of all fields, or is nil. IndexOf gives the index of one that was asked for.
	Header  [][]byte
	IndexOf func(name string) int
	// Separator is that of CSV, or 0. FirstSeparator is that of the first input.
	Separator, FirstSeparator byte
	// OnChange, if not nil, is called each time that they have been set.
	OnChange func()

	pieces [][]byte
}

// Of returns the text of the listed fields of a record, until the next call. A missing field is empty.
func (f *Fields) Of(record []byte) ([][]byte, error) {
	f.pieces = f.pieces[:0]
	for piece := range f.Listed(record, f.List) {
		if len(f.pieces) == cap(f.pieces) {
			if err := limit.CheckFields(len(f.pieces)); err != nil {
				return nil, err
			}
		}
		f.pieces = append(f.pieces, piece)
	}
	return f.pieces, nil
}
