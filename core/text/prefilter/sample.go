package prefilter

// A Sample is some of the text that will be searched.
type Sample struct {
	text   []byte
	counts [256]int32
}

// Add puts a copy of text in the sample.
func (s *Sample) Add(text []byte) {
	for _, b := range text {
		s.counts[b]++
	}
	s.text = append(s.text, text...)
}

// Len returns how many bytes the sample has.
func (s *Sample) Len() int { return len(s.text) }

// Share returns which part of the text is likely to be bytes of a set.
func (s *Sample) Share(set ByteSet) float64 {
	const unseen = 0.25 // a byte that the sample lacks may yet come
	count := 0.0
	for b := range set.All() {
		count += max(float64(s.counts[b]), unseen)
	}
	return min(count/float64(s.Len()+1), 1)
}

// tried returns the filter with the Rate that it has on the sample. Bytes come in words and fields, so
// that can be far from what their shares foretell. Those count only as much as a few more bytes of sample.
func (s *Sample) tried(filter Filter) Filter {
	const enough, foretoldSize = 128, 1 << 10
	found, at := 0.0, 0
	for found < enough && at < len(s.text) {
		skipped := filter.Index(s.text[at:])
		if skipped < 0 {
			at = len(s.text)
			break
		}
		found++
		at += skipped + 1
	}
	size := min(float64(at), foretoldSize)
	filter.Rate = (found + filter.Rate*size) / (float64(at) + size + 1)
	return filter
}
