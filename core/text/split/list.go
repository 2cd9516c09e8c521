package split

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"strbox/core/text/units"
)

// A List names fields or lines. They count from 1, or from -1 for the last.
type List []listItem

// A listItem is a range with both its ends, or else the name of a field. If last is 0, it runs to the end.
type listItem struct {
	first, last int
	name        string
	// isOneName says that a comma in the name parts nothing.
	isOneName bool
}

// AllFields returns the List of every field.
func AllFields() List { return List{{first: 1}} }

// Named returns the List of some names.
func Named(names []string) (list List) {
	for _, name := range names {
		list = append(list, listItem{name: name, isOneName: true})
	}
	return list
}

// FirstField returns the List of just that.
func FirstField() List { return List{{first: 1, last: 1}} }

// ParseList reads a list of fields such as 3,1 or 2-4 or 3- or -1 or -2- or name,town or "a,b".
// It must be resolved before use.
func ParseList(text string) (List, error) { return parseList(text, listItems(text), "field") }

// ParseLines is ParseList for lines, which have no names.
func ParseLines(text string) (List, error) { return parseList(text, listItems(text), "line") }

func parseList(text string, items iter.Seq[string], noun string) (List, error) {
	var list List
	for item := range items {
		if noun == "field" && strings.Trim(item, "+-0123456789 ") != "" {
			list = append(list, listItem{name: item})
			continue
		}
		first, last, isRange := item, "", false
		if item != "" {
			// A dash in first place is a minus sign.
			first, last, isRange = strings.Cut(item[1:], "-")
			first = item[:1] + first
		}
		r := listItem{first: numberOrZero(first), last: numberOrZero(last)}
		switch {
		case r.first == 0, last != "" && r.last == 0:
			return nil, fmt.Errorf("%q is not a %s list; "+
				"%[2]ss start at 1, and a list is like 3,1 or 2-4 or 3- or -1", text, noun)
		case !isRange:
			r.last = r.first
		case r.last != 0 && r.last < r.first && (r.first < 0) == (r.last < 0):
			return nil, fmt.Errorf("the %s range %s runs backwards; name its %[1]ss one by one", noun, item)
		}
		if noun == "field" { // until the header is known, 2023,2024 may be two names
			list = append(list, r)
		} else {
			list = list.with(r)
		}
	}
	return list, nil
}

func numberOrZero(text string) int {
	number, _ := units.ParsePosition(text)
	return number
}

// with appends a range, as part of the last one if it follows that, which is quicker to cut.
func (l List) with(r listItem) List {
	if len(l) > 0 {
		if last := &l[len(l)-1]; last.first > 0 && last.last > 0 && r.first == last.last+1 && r.last > 0 {
			last.last = r.last
			return l
		}
	}
	return append(l, r)
}

// IsFixed reports whether a list has items, and none depends on how many fields a record has.
func (l List) IsFixed() bool {
	isOpen := func(item listItem) bool { return item.name == "" && (item.first < 0 || item.last <= 0) }
	return len(l) > 0 && !slices.ContainsFunc(l, isOpen)
}

// Names returns the names in the list.
func (l List) Names() (names []string) {
	for _, item := range l {
		if item.name != "" {
			names = append(names, item.name)
		}
	}
	return names
}

// Resolve returns the list with numbers in place of names. indexOf gives the index of a name, from 0.
// numbered has the indexes of the numbers that are names.
func (l List) Resolve(indexOf func(name string) int, numbered map[int]int) (resolved List) {
	for _, item := range l {
		if item.name != "" {
			number := indexOf(item.name) + 1
			item = listItem{first: number, last: number}
		} else {
			for _, end := range []*int{&item.first, &item.last} {
				if index, isName := numbered[*end]; isName {
					*end = index + 1
				}
			}
		}
		// A range of such names keeps the order of the header.
		if item.first > item.last && item.last > 0 {
			item.first, item.last = item.last, item.first
		}
		resolved = resolved.with(item)
	}
	return resolved
}

// Greatest returns the greatest number in the list.
func (l List) Greatest() (number int) {
	for _, r := range l {
		number = max(number, r.first, r.last)
	}
	return number
}

// ReachesPastFirst reports whether the list needs more fields than one.
func (l List) ReachesPastFirst() bool {
	return slices.ContainsFunc(l, func(r listItem) bool {
		return r.first > 1 || r.last > 1 || r.first < -1 && r.last != 0
	})
}

// IsAllFromEnd reports whether no item counts from the start.
func (l List) IsAllFromEnd() bool {
	return !slices.ContainsFunc(l, func(r listItem) bool { return r.first > 0 || r.last > 0 })
}

// FromEnd returns how far the list counts back from the end.
func (l List) FromEnd() (distance int) {
	for _, r := range l {
		distance = max(distance, -r.first, -r.last)
	}
	return distance
}

// Has reports whether the list names the item with an index from 0, among count items.
func (l List) Has(index, count int) bool {
	for i := range l {
		if start, end := l[i].bounds(count); start <= index && index < end {
			return true
		}
	}
	return false
}

// bounds returns the range as indexes from 0, end excluded. They may lie outside the count items.
func (r *listItem) bounds(count int) (start, end int) {
	start, end = r.first-1, r.last
	if r.first < 0 {
		start = count + r.first
	}
	if r.last < 0 {
		end = count + r.last + 1
	}
	if r.last == 0 {
		start, end = max(start, 0), count
	}
	return start, end
}

// indexes is bounds among the pieces, which are counted only if that is needed.
func (r *listItem) indexes(s *Splitter) (start, end int) {
	if r.first > 0 && r.last > 0 {
		return r.first - 1, r.last
	}
	return r.bounds(s.Count())
}
