package insert

import "bytes"

// A row finds some lines in a row, with the method of Knuth, Morris and Pratt.
type row struct {
	matched int
	// fallback[i] is the length of the longest proper border of the first i lines.
	fallback []int
}

// ends takes the next line of a text, and reports whether the wanted lines end with it.
func (r *row) ends(wanted [][]byte, line []byte) bool {
	if r.fallback == nil {
		r.fallback = make([]int, len(wanted)+1)
		for i := 1; i < len(wanted); i++ {
			r.fallback[i+1] = r.step(wanted, r.fallback[i], wanted[i])
		}
	}
	r.matched = r.step(wanted, r.matched, line)
	return r.matched == len(wanted)
}

func (r *row) step(wanted [][]byte, matched int, line []byte) int {
	for matched == len(wanted) || !bytes.Equal(wanted[matched], line) {
		if matched == 0 {
			return 0
		}
		matched = r.fallback[matched]
	}
	return matched + 1
}
