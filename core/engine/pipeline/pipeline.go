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
	stations    []*station
	first, last *station
	// perInput are the first stations, which know where one input ends and the next begins.
	perInput []*station
}

// New returns the Pipeline of stages whose results go to end.
func New(stages []Stage, options *Options, end output.Sink) *Pipeline {
	if options.NoFinalEnding {
		end = &output.Trimmer{Sink: end}
	}
	return link(stages, options, true, end)
}

// link makes one that works ahead if end is nil. isWhole says that the last of the stages is the last of the run.
func link(stages []Stage, options *Options, isWhole bool, end output.Sink) *Pipeline {
	isAhead := end == nil
	stations := make([]*station, len(stages))
	for i := len(stages) - 1; i >= 0; i-- {
		s := newStation(stages[i], options, isWhole && i == len(stages)-1, end)
		s.isAhead, s.watcher = isAhead, options.Warnings.NewWatcher(i, s.Watches, isAhead)
		if i > 0 {
			s.before = stages[i-1].Table
		}
		stations[i], end = s, s
	}
	apart := 1
	for apart < len(stations) && stations[apart-1].keepsInputsApart() {
		apart++
	}
	return &Pipeline{stations: stations, first: stations[0], last: stations[len(stations)-1], perInput: stations[:apart]}
}

func (p *Pipeline) any(is func(*station) bool) bool { return slices.ContainsFunc(p.stations, is) }

// NeedsInput reports whether the results can depend on an input.
func (p *Pipeline) NeedsInput() bool { return !p.any(func(s *station) bool { return s.NoInput }) }

// TellsInputsApart reports whether the first stage starts anew on each input.
func (p *Pipeline) TellsInputsApart() bool { return p.first.tellsInputsApart() }

// TakesInputsApart reports whether a Pipeline for each input would give just what one for all does, but for the Gap.
func (p *Pipeline) TakesInputsApart() bool {
	needsGap := func(s *station) bool {
		return s.Context != nil && (s != p.last || s.runner.KeepsEndings || !slices.Contains(p.perInput, s))
	}
	return !p.any((*station).remembersInputs) && !p.any(needsGap) && !p.first.options.NoFinalEnding &&
		!slices.ContainsFunc(p.stations[len(p.perInput):], func(s *station) bool { return !s.IsStateless() })
}

// KeepsEndings reports whether all results end as their records did.
func (p *Pipeline) KeepsEndings() bool {
	return !p.any(func(s *station) bool { return !s.runner.KeepsEndings })
}

// CanEndAtCR reports whether a line can be passed on before it is known to end in CR or in CRLF.
func (p *Pipeline) CanEndAtCR() bool {
	writesLineForLine := !p.first.options.NoFinalEnding &&
		!p.any(func(s *station) bool {
			return s.Map == nil || s.Joiner != nil || s.Measure != nil || s.Condition.IsNumbered()
		})
	return !p.any(func(s *station) bool { return s.Table != nil }) && (writesLineForLine || !p.KeepsEndings())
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
	for _, s := range p.stations {
		s.isOpen = true
		if isAlone {
			s.watcher.Restart()
		}
	}
	p.NoteEnding(p.first.options.Framing.Standard)
}

// NoteEnding lets a line end stand for the usual one of the input.
func (p *Pipeline) NoteEnding(ending record.Ending) {
	for _, s := range p.stations {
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
	for i, s := range slices.Backward(p.stations) {
		if s.stopped == step.ErrDone {
			return i
		}
	}
	return -1
}

// WantsNoMore reports whether a stage has stopped the run early, and not just its current input.
func (p *Pipeline) WantsNoMore() bool {
	stopped := p.StoppedEarly()
	return stopped >= 0 && (stopped >= len(p.perInput) || !p.stations[stopped].tellsInputsApart())
}

// EndInput gets ready for another input. It reports whether a stage has given up the rest of this one.
func (p *Pipeline) EndInput() (givenUp bool) {
	for _, s := range p.perInput {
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
	for _, s := range p.stations {
		counts = append(counts, s.received)
	}
	return counts
}

// Matches returns what the last stage has counted.
func (p *Pipeline) Matches() int64 { return *p.last.Matches }

// Close writes what the steps have left, and returns the first error, or ErrDone.
func (p *Pipeline) Close() error { return p.first.Close() }
