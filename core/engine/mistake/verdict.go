package mistake

import "slices"

// A Buffer keeps the warnings of a worker until the turn of their file.
type Buffer struct {
	// Warnings is nil if there shall be none.
	*Warnings
	kept    []Warning
	perFile bool
}

// NewBuffer returns that of one worker.
// With perFile, each file is searched for every kind, even for one that an earlier file has settled.
func (p *Printer) NewBuffer(perFile bool) *Buffer {
	b := &Buffer{perFile: perFile}
	if p.Warnings != nil {
		b.Warnings = NewWarnings(func(warning Warning) { b.kept = append(b.kept, warning) })
		if !perFile {
			b.outer = p.Warnings
		}
	}
	return b
}

// EndFile returns all that has been kept, and keeps anew.
func (b *Buffer) EndFile() (verdict Verdict) {
	if b.Warnings == nil {
		return verdict
	}
	b.tally.moveTo(&verdict.tally)
	if b.perFile && len(b.kept) > 0 {
		b.settled.Clear()
	}
	verdict.warnings, b.kept = b.kept, nil
	return verdict
}

// A Verdict is what one file has given cause for.
type Verdict struct {
	warnings []Warning
	tally    tally
}

// HasDoubt reports whether there is one about the file.
func (v Verdict) HasDoubt() bool { return slices.ContainsFunc(v.warnings, Warning.isDoubt) }

// LeavesOpen reports whether the file lacks what a watch seeks, so that Finish may give a doubt about it.
func (v Verdict) LeavesOpen(stage int, watches []Watch) bool {
	if v.tally.isCutShort || stage >= len(v.tally.seen) { // the stage has not been watched
		return false
	}
	for i, watch := range watches {
		isFound := func(warning Warning) bool { return warning.Kind == watchKind{stage, i} }
		if watch.Absent != nil && !slices.ContainsFunc(v.warnings, isFound) {
			return true
		}
	}
	return false
}
