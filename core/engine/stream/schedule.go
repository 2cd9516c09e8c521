package stream

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// blockSize is how much is read at once. Smaller blocks cost more system calls,
// and larger ones more page faults and cache misses.
const blockSize = 128 << 10

// longBlock is the size above which a block must have a line that is longer than one read.
const longBlock = 2 * blockSize

// largeInput is the size from which an input repays the start of workers.
const largeInput = 512 << 10

// readBlocks goes on until an error, which is io.EOF at the end of the input.
// Only an input that proves large is shared among the cores.
func (r *Run) readBlocks(in *Input) error {
	file, isLarge := in.file, in.file != nil && in.size-in.start > largeInput
	r.reader.eagerCR = file == nil && r.reader.lineEnds != nil && r.canEndAtCR()
	r.writer.buffered = file != nil
	defer func() { r.writer.buffered = false }()
	warmUp := largeInput
	if isLarge {
		warmUp = 1 // its size is the proof, and the first block tells the usual line end
	}
	pace, err := r.readAlone(warmUp)
	if err != nil {
		return err
	}
	if isLarge {
		pace = 0 // one block tells nothing, since the step must first learn the text
	}
	widenPipes(in.source, r.writer.target)
	for trySections := isLarge; err == nil; {
		alone, before := largeInput, r.lastBlock.offset
		switch {
		case r.pool.size <= 1:
		case trySections && r.reader.taken <= longBlock && in.size-in.start-before > longBlock:
			err = r.shareSections(in)
			// A long line, or a cell with a line end, stops the workers. If those are rare, they go on after it.
			if trySections = r.lastBlock.offset-before >= largeInput; trySections {
				alone = 1
			}
		case pace >= slowPace && !r.reader.eagerCR:
			err = r.shareReader()
		}
		if err == nil {
			pace, err = r.readAlone(alone)
		}
	}
	return err
}

// slowPace is the time for a KiB from which it pays to pass blocks from the one
// reader to workers. Quicker steps are done before another core has the text.
var slowPace = 250 * time.Nanosecond

// readAlone takes blocks, on this goroutine, until they amount to size; a long
// line counts as one block. It returns the least time that one took for a KiB,
// which leaves out the first use of each buffer.
func (r *Run) readAlone(size int) (pace time.Duration, err error) {
	for pace = math.MaxInt64; size > 0; {
		clean := cleanStart{ended: !r.checksUTF8() || r.reader.table != nil || r.reader.whole}
		block, err := r.reader.next(&clean)
		started := time.Now()
		switch {
		case err != nil:
		case !r.reader.lateLF:
			err = r.takeBlock(block, clean)
		case r.allKeepEndings():
			err = cmp.Or(r.writer.push(batch{text: block}), r.writer.flush())
		}
		if err != nil {
			return 0, err
		}
		size -= min(len(block), blockSize)
		spent := time.Since(started)
		if len(block) > longBlock {
			spent /= 2 // for long lines, workers must first touch buffers as long
		}
		pace = min(pace, spent*1024/time.Duration(len(block)))
	}
	return pace, nil
}

// canEndAtCR reports whether a line can be passed on before it is known to end in CR or in CRLF.
func (r *Run) canEndAtCR() bool {
	if slices.ContainsFunc(r.runners, func(s *runner) bool { return s.Table != nil }) {
		return false
	}
	writesLineForLine := !slices.ContainsFunc(r.runners, func(s *runner) bool { return s.mapFunc == nil || s.separator != nil })
	return !r.allKeepEndings() || writesLineForLine && !r.options.NoFinalEnding
}

func (r *Run) allKeepEndings() bool {
	return !slices.ContainsFunc(r.runners, func(s *runner) bool { return !s.keepsEndings })
}
