package vector

// Buckets is the number of patterns that a BucketProbe tells apart.
const Buckets = 8

// A BucketProbe finds the places where one of several patterns may stand. Each has a set of
// bytes at each of four distances, which may repeat. The probe may take more than those bytes.
type BucketProbe struct {
	Offsets [4]int
	// exact has a bit for each bucket that a byte passes for.
	exact [4][256]byte
	// AVX2 and NEON cannot look up so many.
	// They take the bits that are set for both the low five bits of a byte and its high four.
	low  [4][32]byte
	high [4][32]byte // twice, to fill an AVX2 register
}

// Add lets b stand at Offsets[k] in a bucket.
func (p *BucketProbe) Add(bucket, k int, b byte) {
	p.exact[k][b] |= 1 << bucket
	p.low[k][b&31] |= 1 << bucket
	p.high[k][b>>4] |= 1 << bucket
	p.high[k][16+b>>4] |= 1 << bucket
}

// Index returns an offset at or before the least i for which some bucket passes each text[i+Offsets[k]], or -1.
func (p *BucketProbe) Index(text []byte) int {
	starts := len(text) - max(p.Offsets[0], p.Offsets[1], p.Offsets[2], p.Offsets[3])
	if starts >= width && accelerated() {
		return bucketProbeKernel(text[:starts], p)
	}
	return p.indexPortable(text, starts)
}

func (p *BucketProbe) indexPortable(text []byte, starts int) int {
	for i := 0; i < starts; i++ {
		both := p.exact[0][text[i+p.Offsets[0]]] & p.exact[1][text[i+p.Offsets[1]]]
		if both != 0 && both&p.exact[2][text[i+p.Offsets[2]]]&p.exact[3][text[i+p.Offsets[3]]] != 0 {
			return i
		}
	}
	return -1
}
