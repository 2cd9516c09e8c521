package vector

// A Set is a set of bytes. The zero value is empty.
type Set struct {
	// rows has a bit for each member, laid out for a byte shuffle. The kernels
	// rely on it being the first field.
	rows   [2][16]byte
	member [256]uint8
}

// Add puts b in the set.
func (s *Set) Add(b byte) {
	s.rows[b>>7][b&15] |= 1 << (b >> 4 & 7)
	s.member[b] = 1
}

// AddRange puts the bytes from first to last in the set.
func (s *Set) AddRange(first, last byte) {
	for b := int(first); b <= int(last); b++ {
		s.Add(byte(b))
	}
}

// Has reports whether b is in the set.
func (s *Set) Has(b byte) bool { return s.member[b] != 0 }

// Complement returns the set of all other bytes.
func (s *Set) Complement() *Set {
	other := new(Set)
	for b := range 256 {
		if !s.Has(byte(b)) {
			other.Add(byte(b))
		}
	}
	return other
}

// Index returns the offset of the first byte of text that is in the set, or -1.
func (s *Set) Index(text []byte) int {
	if len(text) >= width && accelerated() {
		return indexSetKernel(text, s)
	}
	return s.indexPortable(text)
}

// Mask sets bit i%64 of masks[i/64] if text[i] is in the set, and clears it if
// not. It returns the part of masks that it wrote.
func (s *Set) Mask(masks []uint64, text []byte) []uint64 {
	masks = masks[:(len(text)+63)/64]
	done := 0
	if len(text) >= 64 && accelerated() {
		done = len(text) / 64
		maskKernel(masks[:done], text, s)
	}
	s.maskPortable(masks[done:], text[done*64:])
	return masks
}
