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

// AddFirst fills p, which is empty, with the result of one search: a line, or an empty Run at the end.
func (p *Picks) AddFirst(line Run) {
	p.Size = line.End
	if line.Start < line.End {
		p.Add(line.Start, line.End)
	}
}

// Scan fills p, which is empty, by one search after another. first gives the first line to pick, as First does.
func (p *Picks) Scan(lines Lines, first func(Lines) Run) {
	for p.Size < min(len(lines.Text), PickSize) {
		if line := first(lines.From(p.Size)); line.End > line.Start {
			p.Add(p.Size+line.Start, p.Size+line.End)
		} else {
			p.Size = len(lines.Text)
		}
	}
}

// AddEither fills p, which is empty, with the lines of other picks, and with those between them that pass a test.
func (p *Picks) AddEither(lines Lines, other *Picks, test func(record []byte) bool) {
	start := 0
	testUpTo := func(limit int) {
		for end := 0; start < limit; start = end {
			if end = lines.EndOf(start); test(lines.Record(start, end)) {
				p.Add(start, end)
			}
		}
	}
	for _, run := range other.Runs {
		testUpTo(run.Start)
		p.Add(run.Start, run.End)
		start = run.End
	}
	testUpTo(other.Size)
	p.Count += other.Count - len(other.Runs)
	p.Size = other.Size
}

// Keep drops the picked lines that fail a test.
func (p *Picks) Keep(lines Lines, test func(record []byte) bool) {
	picked := len(p.Runs)
	kept := Picks{Runs: p.Runs[picked:]}
	for _, run := range p.Runs[:picked] {
		for start, end := run.Start, 0; start < run.End; start = end {
			if end = lines.EndOf(start); test(lines.Record(start, end)) {
				kept.Add(start, end)
			}
		}
	}
	p.Runs, p.Count = append(p.Runs[:0], kept.Runs...), kept.Count
}

// Around returns the line that holds the byte at offset. For -1, that is an empty Run at the end.
func (l Lines) Around(offset int) Run {
	if offset < 0 {
		return Run{len(l.Text), len(l.Text)}
	}
	return Run{l.StartOf(offset), l.EndOf(offset)}
}

// First returns the first line that passes a test, or an empty Run at the end.
// skim gives an offset in or before that line, or -1. Without a test, it is in the line.
func (l Lines) First(skim func(Lines) int, test func(record []byte) bool) Run {
	for done := 0; done < len(l.Text); {
		rest := l.From(done)
		line := rest.Around(skim(rest))
		if test == nil || line.Start == line.End || test(rest.Record(line.Start, line.End)) {
			return Run{done + line.Start, done + line.End}
		}
		done += line.End
	}
	return l.Around(-1)
}
