package split

import (
	"math"
	"slices"
)

// Edges are the indexes, from 0 and in order, at which the items of a List start and stop being named.
type Edges []int

// Edges returns those of the list among count items.
func (l List) Edges(count int) (edges Edges) {
	ranges := make([]span, len(l))
	for i := range l {
		start, end := l[i].bounds(count)
		ranges[i] = span{max(start, 0), end}
		if l[i].last == 0 {
			ranges[i].end = math.MaxInt
		}
	}
	slices.SortFunc(ranges, func(a, b span) int { return a.start - b.start })
	for _, r := range ranges {
		switch last := len(edges) - 1; {
		case r.end <= r.start:
		case last >= 0 && r.start <= edges[last]:
			edges[last] = max(edges[last], r.end)
		default:
			edges = append(edges, r.start, r.end)
		}
	}
	return edges
}

// At reports whether the item with an index is named, and the next index at which that changes, or math.MaxInt.
func (e Edges) At(index int) (named bool, change int) {
	passed, _ := slices.BinarySearch(e, index+1)
	if passed == len(e) {
		return false, math.MaxInt
	}
	return passed%2 == 1, e[passed]
}

// Listed answers for a List as its own method does, but keeps the Edges of a long one. The zero value is ready.
type Listed struct {
	first   *listItem
	fromEnd bool
	count   int
	edges   Edges
}

// Has reports whether a list names the item with an index from 0, among count items.
func (l *Listed) Has(list List, index, count int) bool {
	if len(list) <= longList {
		return list.Has(index, count)
	}
	return l.next(list, index, count) == index
}

// next returns the first index, at or after index and below count, that a list names, or -1.
func (l *Listed) next(list List, index, count int) int {
	if l.first != &list[0] || l.fromEnd && l.count != count {
		*l = Listed{&list[0], list.FromEnd() > 0, count, list.Edges(count)}
	}
	if named, change := l.edges.At(index); !named {
		index = change
	}
	if index >= count {
		return none
	}
	return index
}
