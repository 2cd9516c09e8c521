package job

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"strbox/core/engine/charset"
	"strbox/core/engine/crlf"
	"strbox/core/engine/fileid"
	"strbox/core/engine/inplace"
	"strbox/core/engine/mistake"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/engine/turn"
	"strbox/core/text/diff"
)

var (
	errBinary = errors.New("it has a NUL byte, and so looks binary; " +
		"use --raw to edit it all the same, or --encoding if it is UTF-16")
	errSkippedBinary = fmt.Errorf("%w, since it is binary", errPassedOver)
	errIsSource      = errors.New("is the FILE of a flag too, and so is not edited")
	errLargeDiff     = errors.New("it would change, but a diff is made only of texts up to 32 MiB; " +
		"use --check to list it")
)

// editFile does the task of one file. Only the sync and the rename are left to the background.
func (e *editor) editFile(w *worker, t *task) {
	var replacement *inplace.Replacement
	if t.Named && t.Path == StandardInput {
		t.err = fmt.Errorf("%s needs a file, not the standard input", e.flag())
	} else if t.err == nil {
		replacement, t.err = e.rewriteInTurn(w, t)
	}
	if replacement == nil {
		t.finish()
		return
	}
	e.commit(t, replacement)
}

// rewriteInTurn opens a file only under its lock, so that no other edit renames over it while it is open.
// A preview needs none, unless another edit hides the file.
//
// Whoever has a lock must not wait for an earlier file, or two runs could each wait for the other.
// So a task that has to wait for anything starts anew once all earlier ones are done.
func (e *editor) rewriteInTurn(w *worker, t *task) (*inplace.Replacement, error) {
	if !e.isPreview() {
		t.lock = turn.Try(t.Target)
	}
	if t.lock != nil || e.isPreview() {
		replacement, err := e.rewrite(w, t)
		if err != errNotDue && !turn.IsPassing(err) {
			return replacement, err
		}
		t.lock.Release()
	}
	if !t.order.AwaitTurn(t.ticket) {
		return nil, errEnded
	}
	t.lock = turn.Await(t.Target, e.Console.TellOfWaiting)
	return e.rewrite(w, t)
}

// open opens the file of a task, if it may be edited.
func (e *editor) open(t *task) (*source, error) {
	if t.Named {
		if t.Info.IsDir() {
			return nil, errors.New("not a regular file, but a folder; use -R for the files below it")
		}
		// Opening a FIFO or a device could block or act, so the kind comes first.
		if !stdio.IsRegular(t.Info) {
			return nil, errors.New("not a regular file, so it cannot be edited in place")
		}
		if err := inplace.CheckWritable(t.Target, t.Info); err != nil && !e.isPreview() {
			return nil, err
		}
	}
	old, err := openSource(t.Target, false)
	if err != nil {
		return nil, err
	}
	t.edited.hasOtherLinks = fileid.OtherLinks(old.info) > 0
	if err := e.checkNotOutput(old, t.Named); err != nil {
		old.close()
		if err == errIsOutput {
			err = errors.New("it is also the standard output; send that elsewhere")
		}
		return nil, err
	}
	if e.isAmongSources(old.id()) {
		old.close()
		return nil, errIsSource
	}
	return old, nil
}

// isAmongSources looks anew for each open file, since another edit may have replaced a source.
func (e *editor) isAmongSources(file fileid.File) bool {
	return slices.ContainsFunc(e.Sources, func(path string) bool { return file.Is(fileid.At(path)) })
}

// rewrite runs the stages on a file. It returns the Replacement that is to be committed, if any.
func (e *editor) rewrite(w *worker, t *task) (*inplace.Replacement, error) {
	old, err := e.open(t)
	if err != nil {
		return nil, err
	}
	defer old.close()
	options := &w.options
	if !e.start(old, "", t.Named, w.small) {
		return nil, errSkippedBinary
	}
	load := old.info.Size()
	if e.Diff {
		load *= diff.Copies
	}
	if err := w.makeRoom(t, load); err != nil {
		return nil, err
	}
	draft := &draft{editor: e, task: t, old: old}
	if !e.isPreview() {
		if draft.original, err = inplace.Observe(old.file, old.info, old.bytes()); err != nil {
			return nil, err
		}
	}
	old.Binary = t.Named && old.isBinary(options)
	if options.Target != nil && old.Encoding.IsCodePage() && !options.Raw && charset.IsUTF8BeyondASCII(old.bytes()) {
		message := fmt.Sprintf("the file is valid UTF-8, and is read as that, not as %s; "+
			"add --raw to convert it all the same", old.Encoding.Name)
		options.Warnings.Give(mistake.Warning{Kind: "read as UTF-8", Message: message})
		old.Encoding = charset.Encoding{}
	}
	old.CRLFAsLF = e.AdoptsCRLF && old.hasOnlyCRLF(options)
	t.edited.changed, err = draft.fill(w)
	switch {
	case isExcused(t.missed, t.Named):
		t.edited.changed, t.matched = false, false
		if draft.replacement != nil {
			draft.replacement.Abandon()
		}
		return nil, nil
	case draft.refusal != nil:
		return nil, draft.refusal
	case draft.replacement != nil:
		if err == nil {
			err = draft.replacement.CopyRights(old.file)
		}
		if err != nil {
			draft.replacement.Abandon()
			return nil, err
		}
		return draft.replacement, nil
	case err == nil && t.edited.changed:
		err = draft.show()
	}
	return nil, err
}

// A draft takes the new text of a file, once that is known to differ from the old.
type draft struct {
	*editor
	task     *task
	old      *source
	original inplace.Original

	// The text goes to replacement, or for a diff to fresh. refusal is why it goes to neither.
	replacement *inplace.Replacement
	fresh       []byte
	refusal     error
}

func (d *draft) fill(w *worker) (changed bool, err error) {
	in := d.old.Input
	var s *stream.Stream
	defer func() { w.settle(d.task, s, changed || err != nil) }()
	comparer := &inplace.Comparer{Old: d.old.bytes(), OnChange: d.begin, Scratch: w.scratch}
	defer func() { w.scratch = comparer.Scratch }()
	target := d.progress.counting(comparer)
	if w.options.Target != nil {
		target = w.options.Target.NewWriter(target)
	} else {
		if _, err := comparer.Write(in.Mark); err != nil {
			return false, err
		}
		target = in.Encoding.NewWriter(target)
	}
	if in.CRLFAsLF {
		target = crlf.NewWriter(target)
	}
	variety := mistake.NewVariety(w.options.Framing)
	if s, err = w.feed(d.task, in, io.MultiWriter(variety, target)); err != nil {
		return false, err
	}
	if d.task.missed != nil {
		if isExcused(d.task.missed, d.task.Named) {
			s.Review(false)
		}
		return false, d.task.missed
	}
	if changed, err = comparer.Finish(); err != nil || w.options.Warnings == nil {
		return changed, err
	}
	s.Review(changed)
	if changed {
		if doubt, isDue := variety.DoubtBeside(d.old.decoded); isDue {
			w.options.Warnings.Give(doubt)
		}
	}
	return changed, nil
}

// begin is called at the first difference.
func (d *draft) begin() (_ io.Writer, err error) {
	switch {
	case d.old.Binary:
		d.refusal = errBinary
	case d.Diff && d.old.info.Size() > diff.LargestText:
		d.refusal = errLargeDiff
	case d.Diff:
		return d, nil
	case d.Check:
		return io.Discard, nil
	case !d.task.Named:
		d.refusal = inplace.CheckWritable(d.task.Target, d.old.info)
	}
	if d.refusal != nil {
		return nil, d.refusal
	}
	d.replacement, err = inplace.Begin(d.original)
	return d.replacement, err
}

// Write gathers the text for a diff.
func (d *draft) Write(text []byte) (int, error) {
	if len(d.fresh)+len(text) > diff.LargestText {
		d.refusal = errLargeDiff
		return 0, d.refusal
	}
	if d.fresh == nil {
		d.fresh = make([]byte, 0, d.old.info.Size()+d.old.info.Size()/8)
	}
	d.fresh = append(d.fresh, text...)
	return len(text), nil
}

// show writes the diff of a file that would change, or else its name.
func (d *draft) show() error {
	shown := append([]byte(d.Options.ShownName(d.task.Path)), d.Options.Framing.Terminator)
	if d.Diff {
		old := bytes.NewBuffer(make([]byte, 0, d.old.info.Size()+bytes.MinRead))
		if _, err := old.ReadFrom(d.old.bytes()); err != nil {
			return err
		}
		if !diff.Fits(old.Bytes(), d.fresh) {
			return errors.New("it would change, but its diff needs more than the memory of this process allows; " +
				"use --check to list it")
		}
		shown = diff.Append(nil, filepath.ToSlash(d.task.Target), old.Bytes(), d.fresh, d.Colour)
	}
	_, d.task.edited.outputErr = d.task.Write(shown)
	return nil
}
