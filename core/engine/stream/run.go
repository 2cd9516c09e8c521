// Package stream feeds inputs to a pipeline: it reads their blocks, has the bytes checked, and decides when to share the work.
package stream

import (
	"cmp"
	"errors"
	"io"

	"strbox/core/engine/charset"
	"strbox/core/engine/input"
	"strbox/core/engine/mistake"
	"strbox/core/engine/output"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/text/chars"
)

// A Run sends inputs through stages to one output. Feed it until a call fails or the inputs end, and then Close it.
type Run struct {
	*pipeline.Pipeline
	options *Options
	stages  []pipeline.Stage
	build   pipeline.Builder
	writer  output.Writer
	reader  *input.Reader
	// workers is nil until an input is shared among the cores.
	workers []worker

	// check is that of the current input. inputStart stands before that, and lastBlock after its latest block that is done.
	check                 *mistake.ByteCheck
	inputStart, lastBlock checkpoint
	// matchesBefore and writtenBefore are what the earlier inputs have given.
	matchesBefore, writtenBefore int64
	// gathered says that the reader holds the one record of a run on whole input.
	gathered bool
}

// NewRun returns a Run of stages, which build has made, that writes to target.
func NewRun(stages []pipeline.Stage, build pipeline.Builder, options *Options, target io.Writer) *Run {
	r := &Run{options: options, stages: stages, build: build, writer: output.Writer{Target: target}}
	r.Pipeline = pipeline.New(stages, &options.Options, &r.writer)
	r.renewReader()
	return r
}

// renewReader leaves the reader and the workers, of which one may still be reading, to themselves.
func (r *Run) renewReader() {
	r.reader, r.workers = &input.Reader{Cut: r.Cut, Terminator: r.options.Framing.Terminator, Limit: r.options.MaxRecord}, nil
	if r.options.Whole {
		r.reader.Cut = func([]byte, int, bool) (int, error) { return 0, nil }
	}
}

// Recycle takes over the buffers of an earlier Run, which is closed and may be nil.
func (r *Run) Recycle(earlier *Run) {
	if earlier != nil && earlier.workers == nil { // those may still be running
		r.Pipeline.Recycle(earlier.Pipeline)
		r.reader.Recycle(earlier.reader)
		r.writer.Gathered = earlier.writer.Gathered[:0]
	}
}

// TakesInputsApart reports whether a Run for each input would give just what one for all does.
func (r *Run) TakesInputsApart() bool { return r.Pipeline.TakesInputsApart() && !r.joinsWholeInputs() }

// joinsWholeInputs reports whether all inputs together are one record. A step that tells them apart gets one for each.
func (r *Run) joinsWholeInputs() bool { return r.options.Whole && !r.TellsInputsApart() }

func (r *Run) newCheck(encoding charset.Encoding) *mistake.ByteCheck {
	return &mistake.ByteCheck{Warnings: r.options.Warnings, Framing: r.options.Framing, Encoding: encoding, Strict: r.options.Strict}
}

// FeedStrings takes each string as one record.
func (r *Run) FeedStrings(texts []string) error {
	r.check = r.newCheck(r.options.Encoding)
	var records [][]byte
	var undecodable error
	for _, text := range texts {
		decoded, _, err := r.options.Encoding.AppendDecoded(nil, []byte(text), true, false)
		if undecodable = err; err != nil {
			break
		}
		records = append(records, decoded)
		if r.options.Encoding.IsCodePage() {
			_, _ = r.check.LikeUTF8.Write([]byte(text + "\n")) // it never fails
		}
	}
	r.check.NoteEnd()
	r.writer.Buffered = true
	err := r.BeginStrings(records)
	for i := 0; i < len(records) && err == nil; i++ {
		err = r.takeRecord(records[i], r.options.Framing.Standard, false)
	}
	return cmp.Or(err, r.Stop(undecodable))
}

// Feed takes the records of an input. more says that other inputs follow.
func (r *Run) Feed(in *input.Input, more bool) error {
	err := r.read(in, more)
	fatal := err != nil && err != step.ErrDone && !stdio.IsOfOneInput(err)
	if fatal || !more || r.joinsWholeInputs() {
		return err
	}
	if r.EndInput() {
		r.options.Warnings.CutShort()
		if r.reader.Discard(); r.workers != nil {
			r.renewReader()
		}
	}
	if stopped := r.Flush(); stopped != nil || err == step.ErrDone {
		return stopped
	}
	return err
}

func (r *Run) read(in *input.Input, more bool) error {
	if err := r.begin(in); err != nil {
		return err
	}
	// With Options.Whole, the reader may still hold the text of earlier inputs.
	held := len(r.reader.Rest())
	err := r.readBlocks(in)
	if stopped := r.Flush(); stopped != nil { // the next input may block
		return stopped
	}
	rest := r.reader.Rest()[min(held, len(r.reader.Rest())):]
	if !r.options.Whole {
		r.check.NoteRest(rest)
	}
	switch err {
	case io.EOF:
		r.check.NoteEnd()
		return r.takeRest(rest, more)
	case record.ErrTooLong:
		return r.RefuseLong(rest)
	}
	r.reader.SetRest(r.reader.Rest()[:held])
	if located, ok := errors.AsType[*stdio.Error](err); ok {
		located.OfOneInput = true
		return located
	}
	if stdio.Cause(err) != err {
		return stdio.Unreadable(in.Name, err)
	}
	return &stdio.Error{Place: r.Place(0), Err: err, OfOneInput: true}
}

// begin makes in the current input.
func (r *Run) begin(in *input.Input) error {
	name := in.Name
	if r.gathered && len(r.reader.Rest()) > 0 {
		name = "" // the one record is from several inputs
	}
	r.BeginInput(name)
	r.check = r.newCheck(in.Encoding)
	r.check.Name, r.check.Binary, r.check.Incidental = chars.QuoteName(in.Name), in.Binary, in.Incidental
	r.matchesBefore, r.writtenBefore = r.Matches(), r.writer.Taken
	r.lastBlock.offset = 0
	r.inputStart.advance(r.Pipeline, 0)
	r.lastBlock.advance(r.Pipeline, 0)
	if at := charset.LooksLikeUTF16(in.Head()); at >= 0 && r.check.WantsUTF8() {
		if err := r.report(mistake.ErrLikeUTF16, in.Head()[:at]); err != nil {
			return err
		}
	}
	var tap io.Writer
	if in.Encoding.IsCodePage() && r.options.Warnings != nil {
		tap = &r.check.LikeUTF8
	}
	r.reader.Start(in.Text(tap, r.options.InPlace && r.options.Target == nil))
	return nil
}

// report tells of bad bytes that follow some text which is yet to be taken.
func (r *Run) report(problem error, before []byte) error {
	return r.Stop(r.check.Report(problem, r.Place(r.options.Framing.CountLines(before))))
}

// takeBlock runs whole records through all stages, and writes the results.
func (r *Run) takeBlock(text []byte, known input.CleanStart) error {
	f := r.Framing()
	r.NoteEnding(f.LastEnding(text))
	r.check.NoteLines(text)
	b, clean := r.check.Survey(text, known)
	if clean {
		return r.endBlock(len(text), r.Take(b))
	}
	if at, problem := r.check.FirstBad(text); at >= 0 { // another file may have had the warning meanwhile
		var good record.Block
		good, b = f.Cut(b, f.Whole(text[:at]))
		if err := r.Take(good); err != nil {
			return err
		}
		if err := r.report(problem, nil); err != nil {
			return err
		}
	}
	return r.endBlock(len(text), r.Take(b))
}

// takeRecord takes a record that no line end closes. hasLines says that a message can name a line within it.
func (r *Run) takeRecord(text []byte, ending record.Ending, hasLines bool) error {
	if at, problem := r.check.FirstBad(text); at >= 0 {
		if !hasLines {
			at = 0
		}
		if err := r.report(problem, text[:at]); err != nil {
			return err
		}
	}
	return r.TakeRecord(text, ending)
}

// takeRest takes what the reader holds at the end of an input: all of it with Options.Whole, or else a last line that has no line end.
func (r *Run) takeRest(rest []byte, more bool) error {
	f := r.options.Framing
	if r.joinsWholeInputs() {
		if more && len(rest) > 0 && f.LastEnding(rest) == record.NoEnding && !r.options.Raw {
			r.reader.SetRest(append(r.reader.Rest(), f.Terminator))
		}
		r.gathered = true
		return nil
	}
	defer r.reader.Discard()
	switch {
	case r.options.Whole:
		return r.takeWhole(rest)
	case len(rest) == 0:
		return nil
	case more:
		return r.takeRecord(rest, r.UsualEnding(), true)
	}
	return r.takeRecord(rest, record.NoEnding, true)
}

// takeWhole takes text as one record, without its last line end.
func (r *Run) takeWhole(text []byte) error {
	ending := record.NoEnding
	if !r.options.Raw {
		text, ending = r.options.Framing.WithoutEnding(text)
	}
	if ending != record.NoEnding {
		r.NoteEnding(ending)
	}
	return r.takeRecord(text, ending, true)
}

// Close writes what the steps have left. It returns the first error of the run,
// but for that of an unreadable input, and whether the last step lacks a match.
func (r *Run) Close() (noMatch bool, err error) {
	if r.gathered && r.Flush() == nil {
		r.check.Incidental = false
		_ = r.takeWhole(r.reader.Rest()) // Close reports it
	}
	if err = r.Pipeline.Close(); err != nil {
		r.options.Warnings.CutShort()
	}
	if err == step.ErrDone {
		err = nil
	}
	return r.stages[len(r.stages)-1].NeedsMatch && r.Matches() == 0, err
}

// Settle gives the warnings about the bytes of the latest input, if that is Incidental and yet matters, or else drops them.
func (r *Run) Settle(matters bool) { r.check.Settle(matters) }

// GaveResult reports whether the latest input has had a part in the output.
func (r *Run) GaveResult() bool {
	last := &r.stages[len(r.stages)-1]
	if last.Matches != nil && !last.Edits && last.Map == nil {
		return r.Matches() > r.matchesBefore
	}
	return last.Summary != nil || last.Measure != nil || r.writer.Taken > r.writtenBefore
}
