// Package pipeline links stages, so that the results of one are the records of the next.
// It knows nothing of where blocks come from.
package pipeline

import (
	"iter"
	"slices"

	"strbox/core/engine/mistake"
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/text/chars"
)

// Options are those that all stages share.
type Options struct {
	Framing record.Framing
	// Ending, unless NoEnding, ends every result. Otherwise KeepEndings treats every step as editing.
	Ending        record.Ending
	KeepEndings   bool
	NoFinalEnding bool
	// InPlace says that the output replaces the input.
	InPlace bool
	// QuotesNames keeps the control characters in the names of files from the output.
	QuotesNames bool
	MaxRecord   limit.Bytes
	// Warnings is nil if there shall be none.
	Warnings *mistake.Warnings
}

// ShownName returns the name of a file as it stands in a result.
func (o *Options) ShownName(name string) string {
	if o.QuotesNames {
		return chars.QuoteName(name)
	}
	return name
}

// A Pipeline takes the blocks of one input after another. Once a call has failed, Flush and Close give that error.
type Pipeline struct {
	stages      []*Stage
	first, last *Stage
	// perInput are the first stages, which know where one input ends and the next begins.
	perInput []*Stage
	// all has the members of groups too.
	all []*Stage
}

// New returns the Pipeline of stages whose results go to end.
func New(stages []Stage, options *Options, end output.Sink) *Pipeline {
	if options.NoFinalEnding {
		end = &output.Trimmer{Sink: end}
	}
	return link(stages, options, true, end)
}

// link makes one that works ahead if end is nil. isWhole says that the last of the stages is the last of the job.
func link(stages []Stage, options *Options, isWhole bool, end output.Sink) *Pipeline {
	isAhead := end == nil
	stages = slices.Clone(stages)
	linked := make([]*Stage, len(stages))
	for i := len(stages) - 1; i >= 0; i-- {
		s := &stages[i]
		s.start(options, isWhole && i == len(stages)-1, end)
		if i > 0 {
			s.before = stages[i-1].Table
		}
		linked[i], end = s, s
	}
	all := All(stages)
	for i, s := range all {
		s.isAhead, s.watcher = isAhead, options.Warnings.NewWatcher(i, s.Watches, isAhead)
	}
	bounded := 1
	for bounded < len(linked) && linked[bounded-1].keepsBounds() {
		bounded++
	}
	for _, s := range linked[bounded:] {
		s.isOpen = true // as in a pipe, they have an input even if the first has none
	}
	first, last := linked[0], linked[len(linked)-1]
	return &Pipeline{stages: linked, first: first, last: last, perInput: linked[:bounded], all: all}
}

func (p *Pipeline) any(is func(*Stage) bool) bool { return slices.ContainsFunc(p.stages, is) }

// NeedsInput reports whether the results can depend on an input.
func (p *Pipeline) NeedsInput() bool { return !p.any(func(s *Stage) bool { return s.NoInput }) }

// Memory is that of all stages together. Below AllInputs, a Pipeline for each input gives
// just what one for all does, but for the Gap.
func (p *Pipeline) Memory() (memory step.Memory) {
	if p.first.options.NoFinalEnding {
		return step.AllInputs
	}
	for i, s := range p.stages {
		takesAllAsOne := i >= len(p.perInput) && s.Memory() != step.Nothing
		hasOddGap := s.Context != nil && (s != p.last || s.runner.KeepsEndings)
		if takesAllAsOne || hasOddGap {
			return step.AllInputs
		}
		memory = max(memory, s.Memory())
	}
	return memory
}

// KeepsEndings reports whether all results end as their records did.
func (p *Pipeline) KeepsEndings() bool {
	return !p.any(func(s *Stage) bool { return !s.runner.KeepsEndings })
}

// CanEndAtCR reports whether a line can be passed on before it is known to end in CR or in CRLF.
func (p *Pipeline) CanEndAtCR() bool {
	if p.any(func(s *Stage) bool { return s.Table != nil }) {
		return false
	}
	isIrregular := func(s *Stage) bool { return s.Map == nil || s.holdsResults() || s.Condition.IsNumbered() }
	writesLineForLine := !p.first.options.NoFinalEnding && !p.any(isIrregular)
	return writesLineForLine || !p.KeepsEndings()
}

// Gap returns what must stand between the results of two inputs, if each has been taken alone.
func (p *Pipeline) Gap() []byte {
	if p.last.Context == nil {
		return nil
	}
	return slices.Concat(p.last.Context.Gap, []byte(p.last.runner.Setup.Ending.Text()))
}

// BeginInput starts on an input, whose name may be "". With isAlone, its results follow no others.
func (p *Pipeline) BeginInput(name string, isAlone bool) {
	for _, s := range p.perInput {
		s.beginInput(name, isAlone)
	}
	for i, s := range p.stages {
		s.isOpen = true
		if isAlone && i >= len(p.perInput) {
			s.beginInput("", true)
		}
	}
	for _, s := range p.all {
		s.watcher.BeginInput(isAlone)
	}
	p.NoteEnding(p.first.options.Framing.Standard)
}

// NeedsOnlyLast returns how many last lines of an input give the same results as all of it, or else 0.
func (p *Pipeline) NeedsOnlyLast() int {
	lines := p.first.Condition.NeedsOnlyLast()
	if lines == 0 || p.first.Table != nil || p.first.Numbered || p.first.Measure != nil {
		return 0
	}
	return lines + 1 // that tells that lines are left out, and how they end
}

// NoteSkipped says that the start of the input will not come. count is asked only for the place in a message.
func (p *Pipeline) NoteSkipped(count func() int64) {
	p.first.countSkipped = count
	p.first.watcher.EndHead()
	if p.first.Watches != nil { // those of later stages lose nothing
		p.first.options.Warnings.CutShort()
	}
}

// NoteEnding lets a line end stand for the usual one of the input.
func (p *Pipeline) NoteEnding(ending record.Ending) {
	for _, s := range p.stages {
		s.runner.Usual = ending
	}
}

// UsualEnding returns that of the input.
func (p *Pipeline) UsualEnding() record.Ending { return p.first.runner.Usual }

// Cut is the input.Cutter for the first stage.
func (p *Pipeline) Cut(text []byte, scanned int, atEnd bool) (int, error) {
	return p.first.cut(text, scanned, atEnd)
}

// Framing returns the way in which Cut cuts the current input.
func (p *Pipeline) Framing() record.Framing { return p.first.framing() }

// Take runs a block that Cut has cut, and writes its results.
func (p *Pipeline) Take(b record.Block) error {
	_ = p.first.take(b) // Flush reports it, after any error further on
	return p.Flush()
}

// TakeRecord is Take for one record.
func (p *Pipeline) TakeRecord(text []byte, ending record.Ending) error {
	_ = p.first.takeRecord(text, ending) // as in Take
	return p.Flush()
}

// Push is Take for any text.
func (p *Pipeline) Push(text []byte) error {
	_ = p.first.push(text, false) // as in Take
	return p.Flush()
}

const stringNoun = "string"

// BeginStrings is BeginInput for STRINGs, each of which then comes as a record.
func (p *Pipeline) BeginStrings(records [][]byte) error {
	p.BeginInput("", true)
	p.first.noun = stringNoun
	if p.first.Table == nil {
		return nil
	}
	return p.Stop(p.first.Table.Inspect(func(byte) iter.Seq[[]byte] { return slices.Values(records) }, true, nil))
}

// Flush writes the results so far.
func (p *Pipeline) Flush() error { return p.first.Flush() }

// Place names the record that is so many lines after the next to come.
func (p *Pipeline) Place(linesAhead int) string {
	return p.first.place(p.first.received + int64(linesAhead))
}

// Stop ends the pipeline at the next record to come, if err is not nil.
func (p *Pipeline) Stop(err error) error { return p.first.stop(err) }

// RefuseLong ends the pipeline at the start of a record that is over the limit.
func (p *Pipeline) RefuseLong(start []byte) error { return p.first.refuseLong(start) }

// StoppedEarly returns the index of the stage that has returned ErrDone, or -1. Those before it only pass that on.
func (p *Pipeline) StoppedEarly() int {
	for i, s := range slices.Backward(p.stages) {
		if s.stopped == step.ErrDone {
			return i
		}
	}
	return -1
}

// WantsNoMore reports whether a stage has stopped the run early, and not just its current input.
func (p *Pipeline) WantsNoMore() bool {
	stopped := p.StoppedEarly()
	return stopped >= 0 && (stopped >= len(p.perInput) || !p.stages[stopped].Restarts())
}

// EndInput gets ready for another input. It reports whether a stage has given up the rest of this one.
// With isAlone, no stage keeps a line that has no end, which would get into the results of the next input.
func (p *Pipeline) EndInput(isAlone bool) (givenUp bool) {
	ending := p.perInput
	if isAlone {
		ending = p.stages
	}
	for _, s := range ending {
		_ = s.endInput() // Flush reports it
	}
	givenUp = p.StoppedEarly() >= 0 && !p.WantsNoMore()
	for _, s := range p.perInput {
		if givenUp && s.stopped == step.ErrDone {
			s.stopped = nil
		}
		if s.Table != nil {
			s.Table.Adopt(nil, true)
		}
	}
	return givenUp
}

// AppendReceived appends the number of lines that each stage has taken.
func (p *Pipeline) AppendReceived(counts []int64) []int64 {
	for _, s := range p.stages {
		counts = append(counts, s.received)
	}
	return counts
}

// Matches returns what the last stage has counted.
func (p *Pipeline) Matches() int64 { return *p.last.Matches }

// Close writes what the steps have left, and returns the first error, or ErrDone.
func (p *Pipeline) Close() error { return p.first.Close() }
