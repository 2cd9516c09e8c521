package search

import "strbox/core/text/block"

// A finder does the work of a Matcher for one kind of pattern. Its methods are as those of Matcher.
type finder interface {
	locator
	// findAfter is find for a text in which a match has ended at previous, or -1.
	// That keeps all searches of a text together linear.
	findAfter(text []byte, previous, from int) (start, end int)
	matches(text []byte) bool

	groups() int
	groupNamed(name string) int
	// group returns the bounds of a group in the latest match, or -1, -1.
	group(text []byte, number int) (start, end int)

	ignoresLines(lines block.Lines) bool
	firstLine(lines block.Lines) block.Run
	pickLines(lines block.Lines, picks *block.Picks)
}

// A locator returns the leftmost match at or after from, a character boundary,
// or -1, -1. The text before from is context.
type locator interface {
	find(text []byte, from int) (start, end int)
}

// A backwardLocator returns the match that starts last among those that end by offset to.
type backwardLocator interface {
	findLast(text []byte, to int) (start, end int)
}

// noGroups is the part of a finder whose pattern has none.
type noGroups struct{}

func (noGroups) groups() int                        { return 0 }
func (noGroups) groupNamed(string) int              { return -1 }
func (noGroups) group([]byte, int) (start, end int) { return -1, -1 }

// A plainFinder is the finder of a locator that keeps nothing from one search to the next.
type plainFinder struct {
	locator
	noGroups
	// prefilter, if not nil, finds something in every text that has a match, whatever stands around that text.
	prefilter locator
	// isOfOneLine says that the prefilter is the locator, and that no match has a line end.
	isOfOneLine bool
	matchesAll  bool
}

func (f *plainFinder) findAfter(text []byte, _, from int) (start, end int) { return f.find(text, from) }
func (f *plainFinder) ignoresLines(block.Lines) bool                       { return f.isOfOneLine }

func (f *plainFinder) matches(text []byte) bool {
	start, _ := f.find(text, 0)
	return start >= 0
}

// skim returns an offset in or before the first of some lines that has a match, or -1.
func (f *plainFinder) skim(lines block.Lines) (offset int) {
	if f.prefilter != nil {
		offset, _ = f.prefilter.find(lines.Text, 0)
	}
	return offset
}

func (f *plainFinder) firstLine(lines block.Lines) block.Run {
	if f.isOfOneLine {
		return lines.Around(f.skim(lines))
	}
	return lines.First(f.skim, f.matches)
}

func (f *plainFinder) pickLines(lines block.Lines, picks *block.Picks) {
	if f.matchesAll {
		picks.Add(0, len(lines.Text))
		picks.Count = lines.Count()
		return
	}
	picks.Scan(lines, f.firstLine)
}

// anyLine is the skim that rules out no line.
func anyLine(block.Lines) int { return 0 }
