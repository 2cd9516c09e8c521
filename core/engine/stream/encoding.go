package stream

import (
	"bytes"
	"errors"
	"fmt"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

var (
	errNotUTF8   = errors.New("bytes that are not UTF-8; name the encoding with --encoding, or take the bytes as they are with --raw")
	errLikeUTF16 = errors.New("this looks like UTF-16 without a byte order mark; use --encoding utf-16le or utf-16be, or take the bytes as they are with --raw")
)

// checksEncoding reports whether bytes that the encoding lacks still call for a word.
func (r *Run) checksEncoding() bool {
	return r.options.Strict || r.options.Warnings != nil && !r.options.ExpectsBadBytes && !r.options.Warnings.given[ofBadBytes].Load()
}

func (r *Run) checksUTF8() bool { return r.encoding.IsUTF8() && r.checksEncoding() }

// firstBadByte returns the offset of the first byte of text that calls for a word, or -1.
func (r *Run) firstBadByte(text []byte) int {
	switch {
	case !r.checksEncoding():
		return -1
	case r.encoding.IsCodePage():
		return r.encoding.FirstLacked(text)
	case chars.IsValid(text):
		return -1
	}
	return chars.ValidPrefix(text)
}

// survey looks at a block for a first runner, and reports whether it has no bad byte. It tells that runner if it is UTF-8.
func (r *Run) survey(first *runner, block []byte, known cleanStart) (facts vector.Facts, clean bool) {
	if r.checksUTF8() {
		facts, first.validated = vector.SurveyUTF8(block[known.size:], first.terminator)
		facts.NonASCII = facts.NonASCII || known.nonASCII
		return facts, first.validated
	}
	facts = vector.Survey(block, first.terminator)
	checks := r.checksEncoding()
	first.validated = checks && r.encoding.IsWide()
	return facts, !checks || !facts.NonASCII || r.encoding.IsWide() || r.encoding.FirstLacked(block) < 0
}

// badBytes returns the problem with the bytes that firstBadByte finds.
func (r *Run) badBytes() error {
	if r.encoding.IsCodePage() {
		return fmt.Errorf("bytes that %s lacks; the input is damaged, or --encoding should name another encoding", r.encoding.Name)
	}
	return errNotUTF8
}

// reportEncoding warns of a problem with the encoding so many lines ahead, or stops the run if it is strict.
func (r *Run) reportEncoding(problem error, linesAhead int64) error {
	first := r.runners[0]
	first.seen += linesAhead
	err := &Error{Place: first.place(), Err: problem}
	first.seen -= linesAhead
	if r.options.Strict {
		return first.stop(err)
	}
	r.options.Warnings.once(ofBadBytes, err.Error())
	return nil
}

// warnOfLoneCR looks at the first line of an input, which has no line end.
func (r *Run) warnOfLoneCR(line []byte) {
	first, warnings := r.runners[0], r.options.Warnings
	if warnings == nil || r.options.ExpectsBadBytes || first.seen > 0 || r.options.Whole || !first.crlf || first.lineEnds != nil {
		return
	}
	if at := bytes.IndexByte(line, '\r'); at >= 0 && at < len(line)-1 && !bytes.Contains(line, []byte("\n")) {
		warnings.once(ofLoneCR, joinPlaces(first.source, "the input has CR but no LF, and so is one line; use --cr if CR ends its lines"))
	}
}
