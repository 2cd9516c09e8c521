package insert

import "bytes"

// A sequence finds some lines that follow each other, with the method of Knuth, Morris and Pratt.
// That keeps no line of the input, and takes linear time even if many lines are equal.
type sequence struct {
	matched int
	// fallback[i] is the length of the longest proper border of the first i lines.
	fallback []int
}

// ends takes the next line of a text, and reports whether the wanted lines end with it.
func (s *sequence) ends(wanted [][]byte, line []byte) bool {
	if s.fallback == nil {
		s.fallback = make([]int, len(wanted)+1)
		for i := 1; i < len(wanted); i++ {
			s.fallback[i+1] = s.step(wanted, s.fallback[i], wanted[i])
		}
	}
	s.matched = s.step(wanted, s.matched, line)
	return s.matched == len(wanted)
}

func (s *sequence) step(wanted [][]byte, matched int, line []byte) int {
	for matched == len(wanted) || !bytes.Equal(wanted[matched], line) {
		if matched == 0 {
			return 0
		}
		matched = s.fallback[matched]
	}
	return matched + 1
}
