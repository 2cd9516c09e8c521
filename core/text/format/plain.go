package format

import "strbox/core/text/vector"

// widestPlain is the greatest width for which appendPlain serves.
const widestPlain = 32

// isPlain reports whether a verb writes text or an integer with no more than a small width.
func (v *verb) isPlain() bool {
	isBare := v.precision < 0 && v.widthFrom == nil && v.precisionFrom == nil && v.width <= widestPlain
	return isBare && (v.letter == 's' || v.letter == 'd' && !v.plus && !v.space && !v.grouped)
}

// appendPlain is the fast path for a verb that isPlain.
// It declines unless the value stands in the result as it is, one column for each byte.
func (v *verb) appendPlain(dst, value []byte) (extended []byte, ok bool) {
	if v.letter == 'd' {
		if len(value) == 0 || value[0] == '0' && len(value) > 1 {
			return dst, false
		}
		for _, b := range value {
			if b-'0' > 9 {
				return dst, false
			}
		}
	} else if v.width > 0 {
		for _, b := range value[:min(len(value), v.width+1)] {
			if b-' ' > '~'-' ' {
				return dst, false
			}
		}
	}
	gap := max(v.width-len(value), 0)
	switch {
	case gap == 0:
		return vector.Append(dst, value), true
	case v.minus:
		return vector.Append(vector.Append(dst, value), spaceRun[:gap]), true
	case v.zero:
		return vector.Append(vector.Append(dst, zeroRun[:gap]), value), true
	}
	return vector.Append(vector.Append(dst, spaceRun[:gap]), value), true
}
