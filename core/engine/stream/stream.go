// Package stream feeds inputs to a pipeline: it reads their blocks, has the bytes checked,
// and decides when to share the work.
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

// A Stream sends inputs through stages to one output. Feed it until a call fails or the inputs end, and then Close it.
type Stream struct {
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

	// check is that of the current input.
	// inputStart stands before that, and lastBlock after its latest block that is done.
	check                 *mistake.ByteCheck
	inputStart, lastBlock checkpoint
	// matchesBefore and writtenBefore are what the earlier inputs have given.
	matchesBefore, writtenBefore int64
	// isOneRecord says that all inputs together are one, and gathered that the reader holds that.
	isOneRecord, gathered bool
	// isAlone says that each input has a target of its own.
	isAlone bool
}

// New returns a Stream of stages, which build has made, that writes to target.
func New(stages []pipeline.Stage, build pipeline.Builder, options *Options, target io.Writer) *Stream {
	s := &Stream{options: options, stages: stages, build: build, writer: output.Writer{Target: target}}
	s.Pipeline = pipeline.New(stages, &options.Options, &s.writer)
	s.isOneRecord = options.Whole && !stages[0].Restarts()
	s.check = new(mistake.ByteCheck)
	s.renewReader()
	return s
}

// renewReader leaves the reader and the workers, of which one may still be reading, to themselves.
func (s *Stream) renewReader() {
	s.reader = &input.Reader{Cut: s.Cut, Terminator: s.options.Framing.Terminator, Limit: s.options.MaxRecord}
	s.workers = nil
	if s.options.Whole {
		s.reader.Cut = func([]byte, int, bool) (int, error) { return 0, nil }
	}
}

// Memory is that of the Pipeline, unless a record can span inputs.
func (s *Stream) Memory() step.Memory {
	// The last result of a whole input may have no line end, and the next stage then takes more for the same line.
	if s.isOneRecord || s.options.Whole && len(s.stages) > 1 {
		return step.AllInputs
	}
	return s.Pipeline.Memory()
}

func (s *Stream) startCheck(encoding charset.Encoding) {
	if s.wasShared { // a worker may still be using it
		s.check, s.wasShared = new(mistake.ByteCheck), false
	}
	*s.check = mistake.ByteCheck{
		Warnings: s.options.Warnings,
		Framing:  s.options.Framing,
		Encoding: encoding,
		Strict:   s.options.Strict,
	}
}

// FeedStrings takes each string as one record.
func (s *Stream) FeedStrings(texts []string) error {
	s.startCheck(s.options.Encoding)
	var records [][]byte
	var undecodable error
	for _, text := range texts {
		decoded, _, err := s.options.Encoding.AppendDecoded(nil, []byte(text), true, false)
		undecodable = err
		if err != nil {
			break
		}
		records = append(records, decoded)
		if s.options.Encoding.IsCodePage() {
			_, _ = s.check.LikeUTF8.Write([]byte(text + "\n")) // it never fails
		}
	}
	s.check.NoteEnd()
	s.writer.Buffered = true
	err := s.BeginStrings(records)
	for i := 0; i < len(records) && err == nil; i++ {
		err = s.takeRecord(records[i], s.options.Framing.Standard, false)
	}
	return cmp.Or(err, s.Stop(undecodable))
}

// Feed takes the records of an input. more says that other inputs follow.
func (s *Stream) Feed(in *input.Input, more bool) error {
	err := s.read(in, more)
	fatal := err != nil && err != step.ErrDone && !stdio.IsOfOneInput(err)
	if fatal || !more || s.isOneRecord {
		return err
	}
	return s.endInput(err)
}

// FeedAlone sends an input to a target of its own, with all its results. goesOn says that the Stream can take
// another so. Otherwise it is closed.
func (s *Stream) FeedAlone(in *input.Input, more bool, target io.Writer) (goesOn bool, err error) {
	s.writer.Target, s.isAlone = target, true
	err = s.read(in, more)
	if s.Memory() != step.AllInputs && (err == nil || err == step.ErrDone) {
		if err = s.endInput(err); err == nil {
			return true, nil
		}
	}
	if closing := s.Close(); closing != nil || err == step.ErrDone {
		err = closing
	}
	return false, err
}

// endInput gets ready for another input, after one that has ended with err.
func (s *Stream) endInput(err error) error {
	if s.EndInput(s.isAlone) {
		s.options.Warnings.CutShort()
		s.reader.Discard()
		if s.workers != nil {
			s.renewReader()
		}
	}
	if stopped := s.Flush(); stopped != nil || err == step.ErrDone {
		return stopped
	}
	return err
}

func (s *Stream) read(in *input.Input, more bool) error {
	// With Options.Whole, the reader may still hold the text of earlier inputs.
	held := len(s.reader.Rest())
	if err := s.begin(in); err != nil {
		return err
	}
	var err error
	if !more && held == 0 && s.stages[0].InPieces {
		err = s.readPieces()
	} else {
		if s.options.Whole {
			s.reader.Expect(in.Size())
		}
		err = s.readBlocks(in)
	}
	if stopped := s.Flush(); stopped != nil { // the next input may block
		return stopped
	}
	rest := s.reader.Rest()[min(held, len(s.reader.Rest())):]
	if !s.options.Whole {
		s.check.NoteRest(rest)
	}
	switch err {
	case io.EOF:
		s.check.NoteEnd()
		return s.takeRest(rest, more)
	case record.ErrTooLong:
		return s.RefuseLong(rest)
	}
	s.reader.SetRest(s.reader.Rest()[:held])
	if located, ok := errors.AsType[*stdio.Error](err); ok {
		located.OfOneInput = true
		return located
	}
	if stdio.Cause(err) != err {
		return stdio.Unreadable(in.Name, err)
	}
	return &stdio.Error{Place: s.Place(0), Err: err, OfOneInput: true}
}

// begin makes in the current input.
func (s *Stream) begin(in *input.Input) error {
	name := in.Name
	if s.gathered && len(s.reader.Rest()) > 0 {
		name = "" // the one record is from several inputs
	}
	s.BeginInput(name, s.isAlone)
	s.startCheck(in.Encoding)
	s.check.Name, s.check.Binary, s.check.Incidental = chars.QuoteName(in.Name), in.Binary, in.Incidental
	s.matchesBefore, s.writtenBefore = s.Matches(), s.writer.Taken
	s.lastBlock.offset = 0
	s.inputStart.advance(s.Pipeline, 0)
	s.lastBlock.advance(s.Pipeline, 0)
	if at := charset.LooksLikeUTF16(in.Head()); at >= 0 && s.check.WantsUTF8() {
		if err := s.report(mistake.ErrLikeUTF16, in.Head()[:at]); err != nil {
			return err
		}
	}
	if lines := s.NeedsOnlyLast(); lines > 0 && !s.options.Whole && !s.options.Strict {
		if countSkipped := in.SkipAllBut(lines, s.options.Framing.Terminator); countSkipped != nil {
			s.NoteSkipped(countSkipped)
		}
	}
	var tap io.Writer
	if in.Encoding.IsCodePage() && s.options.Warnings != nil {
		tap = &s.check.LikeUTF8
	}
	if text := in.InMemory(); text != nil && !s.options.Whole {
		s.reader.StartWith(text)
	} else {
		s.reader.Start(in.Text(tap, s.options.InPlace && s.options.Target == nil))
	}
	return nil
}

// Close writes what the steps have left. It returns the first error of the stream, but for that of an unreadable input.
func (s *Stream) Close() error {
	if s.gathered && s.Flush() == nil {
		s.check.Incidental = false
		_ = s.takeWhole(s.reader.Rest()) // Close reports it
	}
	err := s.Pipeline.Close()
	if err != nil {
		s.options.Warnings.CutShort()
	}
	if err == step.ErrDone {
		return nil
	}
	return err
}

// HasMatched reports whether the last stage has counted a match in the latest input.
func (s *Stream) HasMatched() bool { return s.Matches() > s.matchesBefore }

// Settle gives the warnings about the bytes of the latest input, if that is Incidental and yet matters,
// or else drops them.
func (s *Stream) Settle(matters bool) { s.check.Settle(matters) }

// GaveResult reports whether the latest input has had a part in the output.
func (s *Stream) GaveResult() bool {
	last := &s.stages[len(s.stages)-1]
	if last.Matches != nil && !last.Edits && last.Map == nil {
		return s.HasMatched()
	}
	writesLater := last.Measure != nil || last.End != nil && last.Remembers == step.AllInputs
	return writesLater || s.writer.Taken > s.writtenBefore
}
