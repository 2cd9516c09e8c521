package vector

// A Table maps each ASCII byte to another. The zero value changes nothing.
type Table struct{ deltas [128]byte }

// Set makes the ASCII byte from become to.
func (t *Table) Set(from, to byte) { t.deltas[from] = to - from }

// Map copies src to dst, mapped. dst is at least as long as src and does not overlap it.
func (t *Table) Map(dst, src []byte) {
	dst = dst[:len(src)]
	if len(src) >= width && accelerated() {
		mapKernel(dst, src, t)
		return
	}
	t.mapPortable(dst, src)
}

func (t *Table) mapPortable(dst, src []byte) {
	for i, b := range src {
		if b < 0x80 {
			b += t.deltas[b]
		}
		dst[i] = b
	}
}
