package split

import (
	"fmt"
	"slices"
	"strings"

	"strbox/core/text/jsontext"
	"strbox/core/text/limit"
	"strbox/core/text/units"
	"strbox/core/text/vector"
)

// A List names fields. They count from 1, or from -1 for the last.
type List []fieldRange

// A fieldRange includes both ends. If last is 0, it runs to the last field.
type fieldRange struct{ first, last int }

// AllFields returns the List of every field.
func AllFields() List { return List{{first: 1}} }

// ParseList reads a list such as 3,1 or 2-4 or 3- or -1 or -2-.
func ParseList(text string) (List, error) {
	var list List
	for item := range strings.SplitSeq(text, ",") {
		first, last, isRange := item, "", false
		if item != "" {
			// A dash in first place is a minus sign.
			first, last, isRange = strings.Cut(item[1:], "-")
			first = item[:1] + first
		}
		r := fieldRange{fieldNumber(first), fieldNumber(last)}
		switch {
		case r.first == 0, last != "" && r.last == 0:
			return nil, fmt.Errorf("%q is not a field list; fields start at 1, and a list is like 3,1 or 2-4 or 3- or -1", text)
		case !isRange:
			r.last = r.first
		case r.last != 0 && r.last < r.first && (r.first < 0) == (r.last < 0):
			return nil, fmt.Errorf("the field range %s runs backwards; name its fields one by one", item)
		}
		if previous := len(list) - 1; previous >= 0 && list[previous].joins(r) {
			list[previous].last = r.last
		} else {
			list = append(list, r)
		}
	}
	return list, nil
}

// ReachesPastFirst reports whether the list needs more fields than one.
func (l List) ReachesPastFirst() bool {
	return slices.ContainsFunc(l, func(r fieldRange) bool { return r.first > 1 || r.last > 1 || r.first < -1 && r.last != 0 })
}

// joins reports whether r and next make one range, which is quicker to cut.
func (r fieldRange) joins(next fieldRange) bool {
	return r.first > 0 && r.last > 0 && next.first == r.last+1 && next.last > 0
}

// fieldNumber gives 0 for text that is no number.
func fieldNumber(text string) int {
	number, _ := units.ParsePosition(text)
	return number
}

// indexes returns the range as indexes from 0, end excluded. They may lie outside the pieces.
func (r fieldRange) indexes(s *Splitter) (start, end int) {
	start, end = r.first-1, r.last
	if r.first < 0 {
		start = s.Count() + r.first
	}
	if r.last < 0 {
		end = s.Count() + r.last + 1
	}
	if r.last == 0 {
		start, end = max(start, 0), s.Count()
	}
	return start, end
}

// NextListed returns the first index, at or after index, that the list names,
// or -1. It may lie past the last piece.
func (s *Splitter) NextListed(list List, index int) int {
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

// A Selection says which fields make up a result, and how. A missing field is empty.
type Selection struct {
	List   List
	Joiner []byte
	// JSON writes a compact array, and ignores the Joiner.
	JSON  bool
	Limit limit.Bytes
}

// AppendFields starts on a text, and appends the selected fields.
func (s *Splitter) AppendFields(dst, text []byte, selection *Selection) (_ []byte, err error) {
	if extended, ok := s.appendEarlyFields(dst, text, selection); ok {
		return extended, nil
	}
	s.Reset(text)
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
	return dst, s.err()
}
