package chars

import (
	"iter"
	"math/bits"

	"strbox/core/text/vector"
)

// A ByteSet is a set of bytes.
type ByteSet [4]uint64

// AllBytes has every byte.
var AllBytes = ByteSet{^uint64(0), ^uint64(0), ^uint64(0), ^uint64(0)}

// Has reports whether b is in the set.
func (s *ByteSet) Has(b byte) bool { return s[b>>6]>>(b&63)&1 != 0 }

// AddRange puts the bytes from first to last in the set.
func (s *ByteSet) AddRange(first, last byte) {
	for b := int(first); b <= int(last); b++ {
		s[b>>6] |= 1 << (b & 63)
	}
}

// Remove takes b out of the set.
func (s *ByteSet) Remove(b byte) { s[b>>6] &^= 1 << (b & 63) }

// Union returns the bytes of both sets.
func (s ByteSet) Union(other ByteSet) ByteSet {
	return ByteSet{s[0] | other[0], s[1] | other[1], s[2] | other[2], s[3] | other[3]}
}

// Complement returns the set of all other bytes.
func (s ByteSet) Complement() ByteSet { return ByteSet{^s[0], ^s[1], ^s[2], ^s[3]} }

// Meets reports whether the sets have a byte in common.
func (s ByteSet) Meets(other ByteSet) bool {
	return s[0]&other[0]|s[1]&other[1]|s[2]&other[2]|s[3]&other[3] != 0
}

// Len returns the number of bytes in the set.
func (s ByteSet) Len() int {
	return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) + bits.OnesCount64(s[2]) + bits.OnesCount64(s[3])
}

// All yields the bytes in order.
func (s ByteSet) All() iter.Seq[byte] {
	return func(yield func(byte) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(byte(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// ForKernels returns the set in the form that can search a text.
func (s ByteSet) ForKernels() *vector.Set {
	set := new(vector.Set)
	for b := range s.All() {
		set.Add(b)
	}
	return set
}
