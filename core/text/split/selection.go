package split

import (
	"bytes"
	"strconv"

	"strbox/core/resource/limit"
	"strbox/core/text/csv"
	"strbox/core/text/jsontext"
)

// A Selection says which fields make up a result, and how. A missing field is empty.
type Selection struct {
	List List
	// Complement selects the fields that List does not name.
	Complement bool
	Joiner     []byte
	// Quoter, if not nil, writes the fields as cells of CSV.
	Quoter *csv.Quoter
	// OnlyCell says that the one field of a table is selected, whose commas then need no new quotes.
	OnlyCell bool
	// JSON writes a compact array, and ignores the Joiner. With Keys it writes an object.
	JSON  bool
	Keys  [][]byte
	Limit limit.Bytes
}

// AppendFields starts on a text, and appends the selected fields.
func (s *Splitter) AppendFields(dst, text []byte, selection *Selection) ([]byte, error) {
	if !selection.Complement && selection.Keys == nil && s.separator.csv == 0 {
		return s.appendPlainFields(dst, text, selection)
	}
	if selection.OnlyCell && !bytes.ContainsAny(text, "\"\r\n") {
		return append(dst, text...), nil
	}
	s.ResetFor(selection.List, text)
	w := fieldWriter{Selection: selection, text: dst, base: len(dst)}
	brackets := "[]"
	if selection.Keys != nil {
		brackets = "{}"
	}
	if selection.JSON {
		w.text = append(w.text, brackets[0])
	}
	var err error
	if selection.Complement {
		err = s.writeUnlisted(&w)
	} else {
		err = s.writeListed(&w)
	}
	if selection.JSON {
		w.text = append(w.text, brackets[1])
	}
	if err != nil {
		return dst, err
	}
	return w.text, nil
}

func (s *Splitter) writeListed(w *fieldWriter) error {
	for i := range w.List {
		index, end := w.List[i].indexes(s)
		if w.List[i].last == 0 { // an object has every key of the header
			end = max(end, len(w.Keys))
		}
		for index < end {
			run := s.run(index, end)
			for _, piece := range run {
				if err := w.write(index, s.textOf(piece)); err != nil {
					return err
				}
				index++
			}
			if len(run) > 0 {
				continue
			}
			if len(w.Joiner) == 0 && !w.JSON { // missing fields add nothing, however many they are
				if index >= 0 {
					break
				}
				index = 0
				continue
			}
			if err := w.write(index, nil); err != nil {
				return err
			}
			index++
		}
	}
	return nil
}

func (s *Splitter) writeUnlisted(w *fieldWriter) error {
	count := max(s.Count(), len(w.Keys))
	for index := range count {
		if s.listed.Has(w.List, index, count) {
			continue
		}
		text, _ := s.Text(index)
		if err := w.write(index, text); err != nil {
			return err
		}
	}
	return nil
}

// A fieldWriter builds one result.
type fieldWriter struct {
	*Selection
	text    []byte
	base    int
	started bool
}

func (w *fieldWriter) write(index int, field []byte) error {
	switch {
	case !w.started:
		w.started = true
	case w.JSON:
		w.text = append(w.text, ',')
	case len(w.Joiner) == 1:
		w.text = append(w.text, w.Joiner[0])
	default:
		w.text = append(w.text, w.Joiner...)
	}
	if err := w.Limit.Check(len(w.text) - w.base + len(field)); err != nil {
		return err
	}
	switch {
	case w.JSON:
		if w.Keys != nil {
			w.text = append(jsontext.AppendString(w.text, w.key(index)), ':')
		}
		w.text = jsontext.AppendString(w.text, field)
	case w.Quoter != nil:
		w.text = w.Quoter.Append(w.text, field)
	default:
		w.text = append(w.text, field...)
	}
	return nil
}

// key gives a field that the header lacks its number.
func (w *fieldWriter) key(index int) []byte {
	if 0 <= index && index < len(w.Keys) {
		return w.Keys[index]
	}
	return strconv.AppendInt(nil, int64(index+1), 10)
}
