package split

import (
	"iter"

	"strbox/core/resource/limit"
	"strbox/core/text/jsontext"
	"strbox/core/text/vector"
)

// NextListed returns the first index, at or after index, that the list names,
// or -1. It may lie past the last piece.
func (s *Splitter) NextListed(list List, index int) int {
	if len(list) > longList {
		return s.listed.next(list, index, s.Count())
	}
	next := none
	for _, r := range list {
		start, end := r.indexes(s)
		start = max(start, index)
		if start < end && (next == none || start < next) {
			next = start
		}
	}
	return next
}

// Listed starts on a text, and yields the text of the listed pieces, in the
// order of the list. Of a range past the last piece, one empty text stands for all.
func (s *Splitter) Listed(text []byte, list List) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		s.ResetFor(list, text)
		for i := range list {
			start, end := list[i].indexes(s)
			first := max(start, 0)
			index := first
			for ; index < end; index++ {
				piece, ok := s.Text(index)
				if !ok {
					break
				}
				if !yield(piece) {
					return
				}
			}
			if index == first && !yield(nil) {
				return
			}
		}
	}
}

// appendPlainFields is the fast path of AppendFields for a list of fields that have no quotes and no keys.
func (s *Splitter) appendPlainFields(dst, text []byte, selection *Selection) (_ []byte, err error) {
	if extended, ok := s.appendEarlyFields(dst, text, selection); ok {
		return extended, nil
	}
	s.ResetFor(selection.List, text)
	joiner := selection.Joiner
	missing := joiner // an empty field and its joiner
	if selection.JSON {
		dst = append(dst, '[')
		joiner = []byte(",")
		missing = []byte(`"",`)
	}
	// The joiner is written after every field, and the last is taken back.
	base := len(dst)
	uncounted := base + len(joiner)
	for _, r := range selection.List {
		for index, end := r.indexes(s); index < end; {
			run := s.run(index, end)
			if index < 0 || len(run) == 0 {
				next := end
				if index < 0 {
					next = min(end, 0)
				}
				room := selection.Limit.Less(len(dst) - uncounted)
				dst, err = room.Repeat(dst, missing, next-index)
				if err != nil {
					return dst, err
				}
				index = next
				continue
			}
			for _, piece := range run {
				if !selection.Limit.Allows(len(dst) - uncounted + piece.end - piece.start) {
					return dst, limit.ErrExceeded
				}
				if selection.JSON {
					dst = jsontext.AppendString(dst, text[piece.start:piece.end])
				} else {
					dst = vector.Append(dst, text[piece.start:piece.end])
				}
				if len(joiner) == 1 {
					dst = append(dst, joiner[0])
				} else {
					dst = append(dst, joiner...)
				}
			}
			index += len(run)
		}
	}
	if len(dst) > base {
		dst = dst[:len(dst)-len(joiner)]
	}
	if selection.JSON {
		dst = append(dst, ']')
	}
	return dst, nil
}
