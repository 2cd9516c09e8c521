package stream

import (
	"errors"
	"io"
	"iter"
	"slices"

	"strbox/core/engine/charset"
	"strbox/core/engine/crlf"
	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A Run sends inputs through stages to one output. Feed it until a call fails
// or the inputs end, and then Close it.
type Run struct {
	options *Options
	build   Builder
	runners []*runner
	writer  writer
	reader  lineReader
	pool    *pool
	// encoding is that of the current input.
	encoding charset.Encoding
	// inputStart stands before that input, and lastBlock after its latest block that is done.
	inputStart, lastBlock checkpoint
	// gathered says that the reader holds the one record of a run on whole input.
	gathered bool

	// These tell if the current input calls for a warning, and if that is held until Settle.
	likeUTF8                     charset.UTF8Test
	endsAfterInnerCR, incidental bool
	held                         []Warning
	matchesBefore, takenBefore   int64
}

// NewRun returns a Run of stages, which build has made, that writes to target.
func NewRun(stages []Stage, build Builder, options *Options, target io.Writer) *Run {
	r := &Run{options: options, build: build, writer: writer{target: target}}
	var end sink = &r.writer
	if options.NoFinalEnding {
		end = &tailTrimmer{next: end}
	}
	r.runners = newRunners(stages, options, true, end)
	r.pool = newPool(r.runners, options.Threads)
	r.reader = lineReader{framing: &r.runners[0].framing, limit: options.MaxRecord, whole: options.Whole}
	if stages[0].Table != nil {
		r.reader.table = r.runners[0]
	}
	return r
}

// NeedsInput reports whether the results can depend on an input.
func (r *Run) NeedsInput() bool {
	return !slices.ContainsFunc(r.runners, func(runner *runner) bool { return runner.noInput })
}

// FeedStrings takes each string as one record.
func (r *Run) FeedStrings(texts []string) error {
	first := r.runners[0]
	first.noun = "string"
	r.beginInput("")
	r.encoding = r.options.Encoding
	var records [][]byte
	var undecodable error
	for _, text := range texts {
		record, _, err := r.encoding.AppendDecoded(nil, []byte(text), true, false)
		if err != nil {
			undecodable = err
			break
		}
		records = append(records, record)
		if r.encoding.IsCodePage() {
			_, _ = r.likeUTF8.Write([]byte(text + "\n")) // it never fails
		}
	}
	r.warnOfUTF8()
	if first.Table != nil {
		rows := func(byte) iter.Seq[[]byte] { return slices.Values(records) }
		if err := first.inspect(Head{Rows: rows, Complete: true}); err != nil {
			return first.stop(err)
		}
	}
	for _, record := range records {
		var err error
		if r.firstBadByte(record) >= 0 {
			err = r.reportEncoding(r.badBytes(), 0)
		}
		if err == nil {
			err = first.takeRecord(record, first.standard)
		}
		if err != nil {
			return first.stop(err)
		}
	}
	return first.stop(undecodable)
}

// Feed takes the records of an input. more says that other inputs follow.
func (r *Run) Feed(in *Input, more bool) error {
	err := r.read(in, more)
	fatal := err != nil && err != ErrDone && !IsUnreadable(err)
	if fatal || !more || r.joinsWholeInputs() {
		return err
	}
	if stopped := r.endInput(); stopped != nil || err == ErrDone {
		return stopped
	}
	return err
}

func (r *Run) read(in *Input, more bool) error {
	if err := r.startReading(in); err != nil {
		return err
	}
	first := r.runners[0]
	// With Options.Whole, the reader may still hold the text of earlier inputs.
	held := len(r.reader.rest())
	err := r.readBlocks(in)
	if stopped := first.flush(); stopped != nil { // the next input may block
		return stopped
	}
	rest := r.reader.rest()[min(held, len(r.reader.rest())):]
	switch err {
	case io.EOF:
		r.warnOfUTF8()
		return r.takeRest(rest, more)
	case errLongRecord:
		r.warnOfLoneCR(rest)
		return first.stop(first.tooLong(rest))
	case r.reader.err:
		r.warnOfLoneCR(rest)
		r.reader.buffer = r.reader.buffer[:r.reader.taken+held]
		return r.readError(in, err)
	}
	return err
}

// startReading makes in the current input.
func (r *Run) startReading(in *Input) error {
	first := r.runners[0]
	first.source = chars.QuoteName(in.Name)
	r.endsAfterInnerCR, r.incidental = false, in.Incidental
	r.matchesBefore, r.takenBefore = r.runners[len(r.runners)-1].matches(), r.writer.taken
	first.seen = 0
	r.beginInput(r.options.ShownName(in.Name))
	r.encoding = in.Encoding
	r.lastBlock.offset = 0
	r.advance(&r.inputStart, 0)
	r.advance(&r.lastBlock, 0)
	r.noteEnding(first.standard)
	if at := charset.LooksLikeUTF16(in.head); at >= 0 && r.checksUTF8() {
		if err := r.reportEncoding(errLikeUTF16, first.count(in.head[:at])); err != nil {
			return err
		}
	}
	var source io.Reader = in
	if r.likeUTF8 = (charset.UTF8Test{}); in.Encoding.IsCodePage() && r.options.Warnings != nil {
		source = io.TeeReader(in, &r.likeUTF8)
	}
	r.reader.source = in.Encoding.NewReader(source, r.options.InPlace && r.options.Target == nil)
	if in.CRLFAsLF {
		r.reader.source = crlf.NewReader(r.reader.source)
		in.file = nil
	}
	r.reader.err = nil
	return nil
}

// readError gives a place to an error in reading or decoding an input.
func (r *Run) readError(in *Input, err error) error {
	first := r.runners[0]
	if stdio.Cause(err) != err {
		return Unreadable(in.Name, err)
	}
	if first.Table != nil && first.table.layout == nil {
		return &Error{Place: joinPlaces(first.Label, first.source), Err: err, unreadable: true}
	}
	return &Error{Place: first.place(), Err: err, unreadable: true}
}

// takeRest takes what the reader holds at the end of an input: all of it with
// Options.Whole, or else a last line that has no line end.
func (r *Run) takeRest(rest []byte, more bool) error {
	if r.joinsWholeInputs() {
		r.gather(rest, more)
		return nil
	}
	defer r.reader.discard()
	if r.options.Whole {
		return r.takeWhole(rest)
	}
	r.warnOfLoneCR(rest)
	if len(rest) == 0 {
		return nil
	}
	ending := NoEnding
	if more {
		ending = r.runners[0].out.usual
	}
	return r.takeLastRecord(rest, ending)
}

// takeBlock runs whole lines through all stages, and writes the results.
func (r *Run) takeBlock(block []byte, known cleanStart) error {
	first := r.runners[0]
	r.noteEnding(first.lastEnding(block))
	r.endsAfterInnerCR = r.hasInnerCR(block)
	facts, clean := r.survey(first, block, known)
	rest := block
	if !clean {
		good := first.wholeLines(block[:max(r.firstBadByte(block), 0)])
		if first.takeLines(block[:good]) != nil || first.flush() != nil {
			return first.flush()
		}
		if err := r.reportEncoding(r.badBytes(), 0); err != nil {
			return err
		}
		rest = block[good:]
		facts = vector.Survey(rest, first.terminator)
	}
	_ = first.takeSurveyed(rest, facts) // endBlock reports it, after any error further on
	return r.endBlock(len(block))
}

// endBlock writes the results of a block of so many bytes.
func (r *Run) endBlock(size int) error {
	err := r.runners[0].flush()
	if err == nil {
		r.advance(&r.lastBlock, size)
	}
	return err
}

// noteEnding lets the latest line end stand for the usual one of the input.
func (r *Run) noteEnding(ending Ending) {
	for _, s := range r.runners {
		s.out.usual = ending
	}
}

// takeLastRecord takes the record that no line end closes: the last of an input, or the whole of it.
func (r *Run) takeLastRecord(record []byte, ending Ending) error {
	first := r.runners[0]
	if at := r.firstBadByte(record); at >= 0 {
		if err := r.reportEncoding(r.badBytes(), first.count(record[:at])); err != nil {
			return err
		}
	}
	first.out.reserve(len(record))
	_ = first.stop(first.takeRecord(record, ending)) // as in takeBlock
	return first.flush()
}

// takeWhole takes text as one record, without its last line end.
func (r *Run) takeWhole(text []byte) error {
	ending := NoEnding
	if !r.options.Raw {
		text, ending = r.runners[0].withoutEnding(text)
	}
	if ending != NoEnding {
		r.noteEnding(ending)
	}
	return r.takeLastRecord(text, ending)
}

// gather keeps an input for the one record that Close makes of all.
func (r *Run) gather(text []byte, more bool) {
	if more && len(text) > 0 && r.reader.lastEnding(text) == NoEnding && !r.options.Raw {
		r.reader.buffer = append(r.reader.buffer, r.reader.terminator)
	}
	if len(text) < len(r.reader.rest()) {
		r.runners[0].source = ""
	}
	r.gathered = true
}

// Close writes what the steps have left. It returns the first error of the run,
// but for that of an unreadable input, and whether the last step lacks a match.
func (r *Run) Close() (noMatch bool, err error) {
	first, last := r.runners[0], r.runners[len(r.runners)-1]
	if r.gathered && first.stopped == nil {
		_ = r.takeWhole(r.reader.rest()) // close reports it
	}
	err = first.close()
	if err != nil {
		r.options.Warnings.CutShort()
	}
	if errors.Is(err, ErrDone) {
		err = nil
	}
	return last.NeedsMatch && *last.Matches == 0, err
}
