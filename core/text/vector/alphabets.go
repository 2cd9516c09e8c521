package vector

import "math/bits"

const (
	firstPairLead = 0xC2
	lastPairLead  = 0xDF
	// alphabetSize is the number of characters that start with two lead bytes in a row.
	alphabetSize = 128
	// declined is the entry of a character that the caller must map.
	declined = 0x80
)

// An alphabet has, for each of its characters, the XOR of its index and that of its result, or declined.
type alphabet [alphabetSize]byte

// An AlphabetMapper maps the letters of the two-byte alphabet, such as Greek or
// Cyrillic, that most of a text is in. It builds its tables as it needs them, so it serves one goroutine.
type AlphabetMapper struct {
	// Rule returns what a character becomes, or false to leave it to the caller.
	Rule func(r rune) (result rune, ok bool)

	// alphabets is indexed by the first of the two lead bytes, from firstPairLead.
	alphabets [lastPairLead - firstPairLead]*alphabet
}

// Patch maps some characters of src in dst, which holds a copy of all but its ASCII, and clears their marks.
// marks is as from Set.Mask, and has at least the first byte of each two-byte character that Rule changes.
func (m *AlphabetMapper) Patch(dst, src []byte, marks []uint64) {
	// A character may end one byte past its block.
	marks = marks[:max(len(src)-1, 0)/64]
	lead, found := commonLead(src, marks)
	if !found {
		return
	}
	dst = dst[:len(src)]
	if accelerated() {
		patchAlphabetKernel(dst, src, marks, m.alphabetAt(lead), lead)
		return
	}
	patchAlphabetPortable(dst, src, marks, m.alphabetAt(lead), lead)
}

// commonLead returns the first of the two lead bytes that start the most
// characters in a sample of the marks. It finds none if they are too rare to repay a pass.
func commonLead(src []byte, marks []uint64) (lead byte, found bool) {
	const samples, minPerBlock = 16, 3
	step := len(marks)/samples + 1
	var votes [lastPairLead - firstPairLead + 1]uint16
	for i := 0; i < len(marks); i += step {
		if marks[i] == 0 {
			continue
		}
		index := int(src[i*64+bits.TrailingZeros64(marks[i])] - firstPairLead)
		if index < len(votes) {
			votes[index] += uint16(bits.OnesCount64(marks[i]))
		}
	}
	best, most := 0, 0
	for i := range len(votes) - 1 {
		if count := int(votes[i] + votes[i+1]); count > most {
			best, most = i, count
		}
	}
	return firstPairLead + byte(best), most*step > minPerBlock*len(marks)
}

func (m *AlphabetMapper) alphabetAt(lead byte) *alphabet {
	if known := m.alphabets[lead-firstPairLead]; known != nil {
		return known
	}
	table := new(alphabet)
	first := rune(lead&0x1F) << 6
	for index := range rune(alphabetSize) {
		table[index] = declined
		result, ok := m.Rule(first + index)
		if ok && first <= result && result < first+alphabetSize {
			table[index] = byte(index ^ (result - first))
		}
	}
	m.alphabets[lead-firstPairLead] = table
	return table
}

func patchAlphabetPortable(dst, src []byte, marks []uint64, table *alphabet, lead byte) {
	for i, remaining := range marks {
		in := (*[65]byte)(src[i*64:])
		out := (*[65]byte)(dst[i*64:])
		var left uint64
		for ; remaining != 0; remaining &= remaining - 1 {
			at := bits.TrailingZeros64(remaining) & 63
			row := in[at] - lead
			column := in[at+1] - 0x80
			index := row<<6 | column
			change := table[index%alphabetSize]
			if row > 1 || column > 0x3F || change == declined {
				left |= 1 << at
				continue
			}
			index ^= change
			out[at] = lead + index>>6
			out[at+1] = 0x80 | index&0x3F
		}
		marks[i] = left
	}
}
