package runner

import (
	"slices"

	"strbox/core/engine/output"
	"strbox/core/text/block"
)

// rewrite tries the fast path, which can write no ending but those that it reads.
func (r *Runner) rewrite(lines block.Lines) bool {
	if r.Rewrite == nil || r.Measuring || !r.KeepsEndings && r.ending != r.Framing.Standard && r.joiner == nil {
		return false
	}
	if lines.CRLF && !r.KeepsEndings {
		if r.Choice != nil { // to choose takes no copy
			return false
		}
		lines = r.withoutCR(lines)
	}
	r.reserve(len(lines.Text))
	start, found := len(r.Text), *r.Matches
	text, ok := r.Rewrite(r.Text, lines)
	if !ok || !r.limit.Allows(len(text)-start) {
		*r.Matches, r.Text = found, text[:start]
		return false
	}
	if r.KeepsEndings {
		r.ending, r.unended = r.Framing.LastEnding(lines.Text), false
	}
	if len(text) > start {
		r.Batch = output.Batch{Text: text, Last: r.ending, Any: true}
	}
	return true
}

// withoutCR returns a copy of lines in which all end with LF.
func (r *Runner) withoutCR(lines block.Lines) block.Lines {
	text, start := slices.Grow(r.stripped[:0], len(lines.Text)), 0
	for last := range lines.Terminators(&r.terminators) {
		text = append(block.AppendLine(text, lines.Record(start, last+1)), '\n')
		start = last + 1
	}
	r.stripped = text
	return block.Lines{Text: text, Terminator: '\n', Known: lines.Known}
}
