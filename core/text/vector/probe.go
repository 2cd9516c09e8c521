package vector

// A ByteProbe finds the places where three given bytes stand at three given
// distances, which may repeat. The rarest byte should come first.
type ByteProbe struct {
	Offsets [3]int
	Bytes   [3]byte
}

// Index returns the least i for which each text[i+Offsets[k]] is Bytes[k], or -1.
func (p *ByteProbe) Index(text []byte) int {
	starts := len(text) - max(p.Offsets[0], p.Offsets[1], p.Offsets[2])
	if starts >= width && accelerated() {
		return byteProbeKernel(text[:starts], p)
	}
	return p.indexPortable(text, starts)
}

// A SetProbe is a ByteProbe that takes any byte of a set at each distance.
type SetProbe struct {
	Offsets [3]int
	Sets    [3]*Set
}

// Index returns the least i for which each text[i+Offsets[k]] is in Sets[k], or -1.
func (p *SetProbe) Index(text []byte) int {
	starts := len(text) - max(p.Offsets[0], p.Offsets[1], p.Offsets[2])
	if starts >= width && accelerated() {
		return setProbeKernel(text[:starts], p)
	}
	return p.indexPortable(text, starts)
}
