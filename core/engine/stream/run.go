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
	// wasShared says that the current input has been.
	wasShared bool

	// check is that of the current input. inputStart stands before that, and lastBlock after its latest block that is done.
	check                 *mistake.ByteCheck
	inputStart, lastBlock checkpoint
	// matchesBefore and writtenBefore are what the earlier inputs have given.
	matchesBefore, writtenBefore int64
	// gathered says that the reader holds the one record of a run on whole input.
	gathered bool
	// isAlone says that each input has a target of its own.
	isAlone bool
}

// NewRun returns a Run of stages, which build has made, that writes to target.
func NewRun(stages []pipeline.Stage, build pipeline.Builder, options *Options, target io.Writer) *Run {
	r := &Run{options: options, stages: stages, build: build, writer: output.Writer{Target: target}}
	r.Pipeline = pipeline.New(stages, &options.Options, &r.writer)
	r.check = new(mistake.ByteCheck)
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

// TakesInputsApart reports whether a Run for each input would give just what one for all does.
func (r *Run) TakesInputsApart() bool { return r.Pipeline.TakesInputsApart() && !r.joinsWholeInputs() }

// joinsWholeInputs reports whether all inputs together are one record. A step that tells them apart gets one for each.
func (r *Run) joinsWholeInputs() bool { return r.options.Whole && !r.TellsInputsApart() }

func (r *Run) startCheck(encoding charset.Encoding) {
	if r.wasShared { // a worker may still be using it
		r.check, r.wasShared = new(mistake.ByteCheck), false
	}
	*r.check = mistake.ByteCheck{Warnings: r.options.Warnings, Framing: r.options.Framing, Encoding: encoding, Strict: r.options.Strict}
}

// FeedStrings takes each string as one record.
func (r *Run) FeedStrings(texts []string) error {
	r.startCheck(r.options.Encoding)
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
	return r.endInput(err)
}

// FeedAlone sends an input to a target of its own, with all its results. goesOn says that the Run can take
// another so. Otherwise it is closed.
func (r *Run) FeedAlone(in *input.Input, more bool, target io.Writer) (goesOn bool, err error) {
	r.writer.Target, r.isAlone = target, true
	if err = r.read(in, more); r.TakesInputsApart() && (err == nil || err == step.ErrDone) {
		if err = r.endInput(err); err == nil {
			return true, nil
		}
	}
	if closing := r.Close(); closing != nil || err == step.ErrDone {
		err = closing
	}
	return false, err
}

// endInput gets ready for another input, after one that has ended with err.
func (r *Run) endInput(err error) error {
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
	// With Options.Whole, the reader may still hold the text of earlier inputs.
	held := len(r.reader.Rest())
	if err := r.begin(in); err != nil {
		return err
	}
	var err error
	if !more && held == 0 && r.stages[0].InPieces {
		err = r.readPieces()
	} else {
		if r.options.Whole {
			r.reader.Expect(in.Size())
		}
		err = r.readBlocks(in)
	}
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
	r.BeginInput(name, r.isAlone)
	r.startCheck(in.Encoding)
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
	if text := in.InMemory(); text != nil && !r.options.Whole {
		r.reader.StartWith(text)
	} else {
		r.reader.Start(in.Text(tap, r.options.InPlace && r.options.Target == nil))
	}
	return nil
}

// Close writes what the steps have left. It returns the first error of the run, but for that of an unreadable input.
func (r *Run) Close() error {
	if r.gathered && r.Flush() == nil {
		r.check.Incidental = false
		_ = r.takeWhole(r.reader.Rest()) // Close reports it
	}
	err := r.Pipeline.Close()
	if err != nil {
		r.options.Warnings.CutShort()
	}
	if err == step.ErrDone {
		return nil
	}
	return err
}

// HasMatched reports whether the last stage has counted a match in the latest input.
func (r *Run) HasMatched() bool { return r.Matches() > r.matchesBefore }

// Settle gives the warnings about the bytes of the latest input, if that is Incidental and yet matters, or else drops them.
func (r *Run) Settle(matters bool) { r.check.Settle(matters) }

// GaveResult reports whether the latest input has had a part in the output.
func (r *Run) GaveResult() bool {
	last := &r.stages[len(r.stages)-1]
	if last.Matches != nil && !last.Edits && last.Map == nil {
		return r.HasMatched()
	}
	return last.Summary != nil || last.Measure != nil || r.writer.Taken > r.writtenBefore
}
