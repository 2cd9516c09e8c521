package translate

import (
	"math/bits"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// minPatchSize is the size of the shortest text for which patching is quicker.
const minPatchSize = 128

// A patcher is the state of the fast path for a Rule that keeps the size of characters.
type patcher struct {
	leads     vector.Set
	alphabets vector.AlphabetMapper
	marks     [partSize / 64]uint64
	// unfit says that the rule has failed to keep a size, and so is likely to again.
	unfit bool
}

func newPatcher(rule Rule) *patcher {
	p := new(patcher)
	p.leads.AddRange(0xC0, 0xFF)
	p.alphabets.Rule = func(r rune) (rune, bool) {
		result, action := rule(r)
		return result, action == Keep
	}
	// A byte that continues no character has no mark, so the rule must leave it alone.
	for b := byte(0x80); b < 0xC0 && !p.unfit; b++ {
		stray, _ := chars.First([]byte{b})
		result, action := rule(stray)
		p.unfit = result != stray || action != Keep
	}
	return p
}

// patch writes part to room, translated, and reports whether each character was kept and kept its size.
func (t *tables) patch(room, part []byte) bool {
	if t.bytes == nil || len(part) < minPatchSize {
		return false
	}
	if t.patcher == nil {
		t.patcher = newPatcher(t.rule)
	}
	p := t.patcher
	if p.unfit {
		return false
	}
	t.bytes.Map(room, part)
	marks := p.leads.Mask(p.marks[:], part)
	p.alphabets.Patch(room, part, marks)
	for i, mask := range marks {
		for ; mask != 0; mask &= mask - 1 {
			at := i*64 + bits.TrailingZeros64(mask)
			r, size := chars.First(part[at:])
			e := t.entryOf(r)
			if e.size() != size || e&squeezed != 0 {
				p.unfit = true
				return false
			}
			for k := range size {
				room[at+k] = byte(e >> (8 * k))
			}
		}
	}
	return true
}
