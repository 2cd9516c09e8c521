package stream

import (
	"cmp"
	"math"
	"time"

	"strbox/core/engine/input"
	"strbox/core/engine/output"
)

// largeInput is the size from which an input repays the start of workers.
const largeInput = 512 << 10

// largeAmongMany is that size for one of many files, with which the other cores are busy.
const largeAmongMany = 8 << 20

// longBlock is the size above which a block must have a line that is longer than one read.
const longBlock = 2 * input.BlockSize

// slowPace is the time for a KiB from which it pays to pass blocks from the one
// reader to workers. Quicker steps are done before another core has the text.
var slowPace = 250 * time.Nanosecond

// readBlocks goes on until an error, which is io.EOF at the end of the input.
// Only an input that proves large is shared among the cores.
func (s *Stream) readBlocks(in *input.Input) error {
	isLarge := in.Size() > largeInput
	s.reader.EagerCR = in.Size() == 0 && s.options.Framing.LoneCR && s.CanEndAtCR()
	s.writer.Buffered = in.Size() > 0
	defer func() { s.writer.Buffered = false }()
	warmUp := largeInput
	if isLarge {
		warmUp = 1 // its size is the proof, and the first block tells the usual line end
	}
	pace, last, err := s.readAlone(warmUp)
	if err != nil {
		return err
	}
	if isLarge {
		pace = 0 // one block tells nothing, since the step must first learn the text
	}
	widenPipes(in.Source(), s.writer.Target)
	for trySections := isLarge; err == nil; {
		alone, before := largeInput, s.lastBlock.offset
		switch start := s.Start(); {
		case start == nil || s.options.Threads <= 1:
		case s.isAlone && in.Size() > 0 && in.Size() < largeAmongMany:
		case trySections && last <= longBlock && in.Size()-before > longBlock && s.reader.Err == nil:
			err = s.shareSections(start, in)
			// A long line, or a cell with a line end, stops the workers. If those are rare, they go on after it.
			if trySections = s.lastBlock.offset-before >= largeInput; trySections {
				alone = 1
			}
		case pace >= slowPace && !s.reader.EagerCR && s.reader.Err == nil:
			err = s.shareReader(start)
		}
		if err == nil {
			pace, last, err = s.readAlone(alone)
		}
	}
	return err
}

// readAlone takes blocks, on this goroutine, until they amount to size; a long line counts as one block. It returns
// the least time that one took for a KiB, which leaves out the first use of each buffer, and the size of the last.
func (s *Stream) readAlone(size int) (pace time.Duration, last int, err error) {
	for pace = math.MaxInt64; size > 0; size -= min(last, input.BlockSize) {
		text, clean, err := s.reader.Next(s.check.WantsUTF8() && s.stages[0].Table == nil && !s.options.Whole)
		if err != nil {
			return 0, 0, err
		}
		var started time.Time
		if s.reader.Err == nil { // otherwise nothing is left to decide
			started = time.Now()
		}
		switch {
		case !s.reader.LateLF:
			err = s.takeBlock(text, clean)
		case s.KeepsEndings():
			err = cmp.Or(s.writer.Push(output.Batch{Text: text}), s.writer.Flush())
		}
		if err != nil {
			return 0, 0, err
		}
		last = len(text)
		if started.IsZero() {
			continue
		}
		spent := time.Since(started)
		if last > longBlock {
			spent /= 2 // for long lines, workers must first touch buffers as long
		}
		pace = min(pace, spent*1024/time.Duration(last))
	}
	return pace, last, nil
}
