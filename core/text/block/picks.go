package block

// PickSize is how far a search that fills Picks should get, at least. It may go further.
const PickSize = 16 << 10

// Picks are the lines that a search has picked among the first of a block.
type Picks struct {
	// Runs are the picked lines, with neighbours joined, and Count is how many lines they hold.
	Runs  []Run
	Count int
	// Size is that of all lines that have been searched.
	Size int
}

// A Run is the bounds of whole lines.
type Run struct{ Start, End int }

// Reset makes p ready for another search.
func (p *Picks) Reset() { *p = Picks{Runs: p.Runs[:0]} }

// Pick is Add for the line that holds the byte at offset, which is not before Size.
func (p *Picks) Pick(lines Lines, offset int) {
	p.Add(p.Size+lines.From(p.Size).StartOf(offset-p.Size), lines.EndOf(offset))
}

// Add picks a line, and moves Size to its end.
func (p *Picks) Add(start, end int) {
	p.Size = end
	p.Count++
	if last := len(p.Runs) - 1; last >= 0 && p.Runs[last].End == start {
		p.Runs[last].End = end
	} else {
		p.Runs = append(p.Runs, Run{start, end})
	}
}
