package alike

import (
	"bytes"
	"sort"

	"strbox/core/text/vector"
)

// A Trail is a text that has been respelled, with the way back to its bytes. It serves one goroutine.
// It holds no offset for each character, but walks from one of a few places that it has passed.
type Trail struct {
	*Keyer
	// Key is what Respell makes of the Text.
	Text, Key []byte

	latest place
	// passed has a place for about every stride bytes, as far as any walk has come.
	passed []place
	unit   []byte
}

// A place is the offset of one unit on each side.
type place [2]int

const (
	inText = iota
	inKey
)

const stride = 256

// Reset starts on a text, which must not change while the Trail is used.
func (t *Trail) Reset(text []byte) {
	t.Text, t.Key = text, t.Respell(t.Key[:0], text)
	t.latest, t.passed = place{}, append(t.passed[:0], place{})
}

// InText returns the offset of the first unit that starts at or after an offset of the Key.
func (t *Trail) InText(offset int) int { return t.walk(inKey, offset)[inText] }

// InKey is the other way.
func (t *Trail) InKey(offset int) int { return t.walk(inText, offset)[inKey] }

// walk returns the first place whose offset on one side is at least goal.
func (t *Trail) walk(side, goal int) place {
	at := t.latest
	if goal < at[side] || goal > at[side]+stride {
		beyond := sort.Search(len(t.passed), func(i int) bool { return t.passed[i][side] > goal })
		at = t.passed[beyond-1]
	}
	for at[side] < goal && at[inText] < len(t.Text) {
		rest := t.Text[at[inText]:]
		size := t.unchangedPrefix(rest[:min(len(rest), goal-at[side]+1, stride)])
		keySize := size
		if size == 0 {
			size = t.unitSize(rest)
			t.unit = t.Respell(t.unit[:0], rest[:size])
			keySize = len(t.unit)
		}
		at = place{at[inText] + size, at[inKey] + keySize}
		if at[inText] >= t.passed[len(t.passed)-1][inText]+stride {
			t.passed = append(t.passed, at)
		}
	}
	t.latest = at
	return at
}

// unchangedPrefix returns the size of some first units of a text that are their own key.
func (t *Trail) unchangedPrefix(text []byte) int {
	size := max(vector.ASCIIPrefix(text)-1, 0) // a mark may follow the last
	if t.Turkic {
		if at := bytes.IndexByte(text[:size], 'I'); at >= 0 {
			return at
		}
	}
	return size
}
