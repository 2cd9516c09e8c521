package stream

import "slices"

// keepsInputsApart reports whether the next runner gets an input of its own for each of this one's.
// A step that selects, splits or joins records makes one input of all.
func (r *runner) keepsInputsApart() bool {
	return r.summary == nil && r.separator == nil && (r.Edits || r.mapFunc != nil)
}

// perInput returns the first runners, which know where one input ends and the next begins.
func (r *Run) perInput() []*runner {
	count := 1
	for count < len(r.runners) && r.runners[count-1].keepsInputsApart() {
		count++
	}
	return r.runners[:count]
}

func (r *Run) beginInput(name string) {
	for _, runner := range r.perInput() {
		runner.position = position{input: name, before: runner.seen}
	}
	for _, runner := range r.runners {
		runner.position.open = true
	}
}

// endInput gets ready for another input. It returns the error that has stopped the run, if any.
func (r *Run) endInput() error {
	perInput := r.perInput()
	for _, runner := range perInput {
		_ = runner.closeInput() // flush reports it
	}
	if stopped := r.stoppedEarly(); stopped >= 0 && !r.WantsNoMore() {
		r.pool.running.Wait()
		r.reader.discard()
		for _, runner := range perInput[:stopped+1] {
			runner.stopped = nil
		}
		r.options.Warnings.CutShort()
	}
	for _, runner := range perInput {
		runner.forgetLayout()
	}
	return r.runners[0].flush()
}

// WantsNoMore reports whether a step has stopped the run early, and not just its current input.
func (r *Run) WantsNoMore() bool {
	stopped := r.stoppedEarly()
	return stopped >= 0 && (stopped >= len(r.perInput()) || r.runners[stopped].endInput == nil)
}

// ForgetsInputs reports whether the stages keep nothing from one input to the next, and so can serve another Run.
func (r *Run) ForgetsInputs() bool {
	return !slices.ContainsFunc(r.runners, func(runner *runner) bool {
		return runner.Table != nil || runner.summary != nil || runner.onEnd != nil || runner.ordered && runner.endInput == nil
	})
}

// TakesInputsApart reports whether a Run for each input would give just what one for all does.
func (r *Run) TakesInputsApart() bool {
	if !r.ForgetsInputs() || r.options.NoFinalEnding || r.joinsWholeInputs() {
		return false
	}
	for i, runner := range r.runners {
		if runner.separator != nil || runner.ordered && i >= len(r.perInput()) {
			return false
		}
	}
	return true
}

// joinsWholeInputs reports whether all inputs together are one record. A step that tells them apart gets one for each.
func (r *Run) joinsWholeInputs() bool { return r.options.Whole && r.runners[0].endInput == nil }

// Recycle takes over the buffers of an earlier Run, which is closed and may be nil.
func (r *Run) Recycle(earlier *Run) {
	const largest = 16 * blockSize
	if earlier == nil || earlier.pool.workers != nil { // those may still be running
		return
	}
	reuse := func(buffer []byte) []byte {
		if cap(buffer) > largest {
			return nil
		}
		return buffer[:0]
	}
	r.reader.storage = reuse(earlier.reader.storage)
	r.reader.discard()
	r.writer.gathered = reuse(earlier.writer.gathered)
	for i, runner := range r.runners {
		runner.out.text = reuse(earlier.runners[i].out.text)
		runner.terminators = earlier.runners[i].terminators
	}
}
