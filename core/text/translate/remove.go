package translate

import "unicode/utf8"

// A remover is the fast path for a Rule that only deletes and squeezes ASCII.
// It has no branch that depends on the text.
type remover struct {
	// keeps is 0 for a byte to delete, and repeats 0 for one to squeeze. All other entries are 1.
	keeps, repeats    [256]uint8
	deletes, squeezes bool
}

// newRemover returns nil if the rule changes some ASCII to another character.
func newRemover(rule Rule) *remover {
	r := new(remover)
	for b := range 256 {
		result, action := rune(b), Keep
		if b < utf8.RuneSelf {
			result, action = rule(rune(b))
		}
		if result != rune(b) {
			return nil
		}
		r.keeps[b], r.repeats[b] = 1, 1
		switch action {
		case Delete:
			r.keeps[b], r.deletes = 0, true
		case Squeeze:
			r.repeats[b], r.squeezes = 0, true
		}
	}
	return r
}

// remove writes what is left of text to room. It keeps all bytes beyond ASCII.
// last is the byte that was written before, or none that is squeezed.
func (r *remover) remove(room, text []byte, last byte) (written int) {
	if r.deletes || !r.squeezes {
		for _, b := range text {
			room[written] = b
			written += int(r.keeps[b])
		}
		text = room[:written]
	}
	if !r.squeezes {
		return written
	}
	written = 0
	for _, b := range text {
		room[written] = b
		written += (int(b^last|r.repeats[b]) + 0xFF) >> 8
		last = b
	}
	return written
}
