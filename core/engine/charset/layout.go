package charset

// A code is the bytes of one character, as a big-endian number.
type code uint32

func codeOf(source []byte) (c code) {
	for _, b := range source {
		c = c<<8 | code(b)
	}
	return c
}

func (c code) appendTo(dst []byte) []byte {
	switch {
	case c <= 0xFF:
		return append(dst, byte(c))
	case c <= 0xFFFF:
		return append(dst, byte(c>>8), byte(c))
	case c <= 0xFFFFFF:
		return append(dst, byte(c>>16), byte(c>>8), byte(c))
	}
	return append(dst, byte(c>>24), byte(c>>16), byte(c>>8), byte(c))
}

// A layout tells which bytes belong together, whether or not they are assigned.
type layout uint8

const (
	singleByteLayout layout = iota
	big5Layout
	shiftJISLayout
	eucJPLayout
	gbkLayout
	gb18030Layout
	cp949Layout
)

// eucJPShift starts a code of three bytes.
const eucJPShift = 0x8F

func within(b, low, high byte) bool { return low <= b && b <= high }

func (l layout) isLead(b byte) bool {
	switch l {
	case singleByteLayout:
		return false
	case shiftJISLayout:
		return within(b, 0x81, 0x9F) || within(b, 0xE0, 0xFC)
	case eucJPLayout:
		return within(b, 0x8E, 0x8F) || within(b, 0xA1, 0xFE)
	}
	return within(b, 0x81, 0xFE)
}

func (l layout) isTrail(lead, b byte) bool {
	switch l {
	case big5Layout:
		return within(b, 0x40, 0x7E) || within(b, 0xA1, 0xFE)
	case shiftJISLayout:
		return within(b, 0x40, 0xFC) && b != 0x7F
	case eucJPLayout:
		return within(b, 0xA1, 0xFE)
	case cp949Layout:
		isLetter := within(b, 'A', 'Z') || within(b, 'a', 'z')
		return within(b, 0x81, 0xFE) || isLetter && lead <= 0xC6
	}
	return within(b, 0x40, 0xFE) && b != 0x7F
}

// codeSize returns the size of the code that src starts with. If src ends too
// soon to tell, final is false and size is right for the end of the input.
func (l layout) codeSize(src []byte) (size int, final bool) {
	switch {
	case !l.isLead(src[0]):
		return 1, true
	case len(src) == 1:
		return 1, false
	case l == gb18030Layout && within(src[1], '0', '9'):
		switch {
		case len(src) > 2 && !l.isLead(src[2]), len(src) > 3 && !within(src[3], '0', '9'):
			return 1, true
		case len(src) < 4:
			return 1, false
		}
		return 4, true
	case !l.isTrail(src[0], src[1]):
		return 1, true
	case l != eucJPLayout || src[0] != eucJPShift:
		return 2, true
	case len(src) > 2 && l.isTrail(src[0], src[2]):
		return 3, true
	}
	return 2, len(src) > 2
}

// eachCode visits the well-formed codes from first to last, with their bytes.
func (l layout) eachCode(first, last code, visit func(c code, source []byte)) {
	source := make([]byte, 0, 4)
	for c := first; c <= last; c++ {
		source = c.appendTo(source[:0])
		if size, _ := l.codeSize(source); size == len(source) {
			visit(c, source)
		}
	}
}
