package translate

import "slices"

// An Index finds characters and places in a Set of any size.
type Index struct {
	set Set
	// starts has the place of each item, and then the number of all places.
	starts []int
	// The characters from bounds[k] to before the next bound are last named
	// by the range with index owners[k], or by none if that is -1.
	bounds []rune
	owners []int
	// classes has the index of the last item for each class.
	classes map[string]int
}

// Index returns that of the set.
func (s Set) Index() *Index {
	x := &Index{set: s, starts: make([]int, len(s)+1), classes: map[string]int{}}
	for k, i := range s {
		x.starts[k+1] = x.starts[k] + i.before(pastAll)
		if i.class != nil {
			x.classes[i.name] = k
		} else {
			x.bounds = append(x.bounds, i.first, i.last+1)
		}
	}
	slices.Sort(x.bounds)
	x.bounds = slices.Compact(x.bounds)
	x.owners = slices.Repeat([]int{-1}, len(x.bounds))
	// Later ranges come first, and skips leads past the stretches that they have taken.
	skips := make([]int, len(x.bounds))
	for k, i := range slices.Backward(s) {
		at, _ := slices.BinarySearch(x.bounds, i.first)
		end, _ := slices.BinarySearch(x.bounds, i.last+1)
		for i.class == nil && at < end {
			if x.owners[at] < 0 {
				x.owners[at] = k
			}
			next := max(skips[at], at+1)
			skips[at], at = max(next, end), next
		}
	}
	return x
}

// lastWith returns the index of the last item that has r, or -1.
func (x *Index) lastWith(r rune) int {
	last := -1
	if past, _ := slices.BinarySearch(x.bounds, r+1); past > 0 {
		last = x.owners[past-1]
	}
	for _, k := range x.classes {
		if k > last && x.set[k].class(r) {
			last = k
		}
	}
	return last
}

// Has reports whether r is in the set.
func (x *Index) Has(r rune) bool { return x.lastWith(r) >= 0 }

// at returns the character at a place in a set without classes, or else the last.
func (x *Index) at(place int) rune {
	past, _ := slices.BinarySearch(x.starts, place+1)
	if past > len(x.set) {
		return x.set[len(x.set)-1].last
	}
	return x.set[past-1].first + rune(place-x.starts[past-1])
}
