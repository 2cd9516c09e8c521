package regex

import "slices"

// failures makes finding all matches of a text linear. After a match, a search reads on
// for a better one, as a.*b|a does to the end of a text without b. It notes its threads at
// checkpoints on the way. The next search starts after that search's last match, so it knows that
// the threads noted ahead of it fail, and stops at a checkpoint where it has no others.
type failures struct {
	// Each checkpoint has a bit for each instruction, in so many words.
	words, spacing int
	// noted starts with the checkpoint that has the number first.
	noted []uint64
	first int
}

func newFailures(instructions int) failures {
	words := (instructions + 63) / 64
	return failures{words: words, spacing: 64 * words} // so the notes take an eighth of the text's size
}

func (f *failures) forget() { f.noted = f.noted[:0] }

// checkpointAfter returns the offset of the next checkpoint. It is visited at the first character boundary from there.
func (f *failures) checkpointAfter(at int) int { return (at/f.spacing + 1) * f.spacing }

// visit notes threads at a checkpoint, and reports whether all are known to fail.
func (f *failures) visit(at int, pcs []uint32) (allFail bool) {
	number := at / f.spacing
	index := (number - f.first) * f.words
	if index < 0 || index > len(f.noted) { // the notes so far lie behind
		f.noted, f.first, index = f.noted[:0], number, 0
	}
	if index == len(f.noted) {
		f.noted = slices.Grow(f.noted, f.words)[:index+f.words]
		clear(f.noted[index:])
	}
	noted := f.noted[index:]
	allFail = true
	for _, pc := range pcs {
		allFail = allFail && noted[pc/64]>>(pc%64)&1 != 0
		noted[pc/64] |= 1 << (pc % 64)
	}
	return allFail
}
