package stream

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

var (
	errNotUTF8   = errors.New("bytes that are not UTF-8; name the encoding with --encoding, or take the bytes as they are with --raw")
	errLikeUTF16 = errors.New("this looks like UTF-16 without a byte order mark; use --encoding utf-16le or utf-16be, or take the bytes as they are with --raw")
)

// checksEncoding reports whether bytes that the encoding lacks still call for a word.
func (r *Run) checksEncoding() bool {
	return r.options.Strict || r.options.Warnings != nil && !r.options.ExpectsBadBytes && !r.options.Warnings.hasGiven(ofBadBytes)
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
	r.warnOfInput(Warning{ofBadBytes, err.Error()})
	return nil
}

// hasInnerCR reports whether text, at the start of an input, is one line with a CR inside it and none at its end.
func (r *Run) hasInnerCR(text []byte) bool {
	first := r.runners[0]
	if r.options.Warnings == nil || r.options.ExpectsBadBytes || first.seen > 0 || r.options.Whole || !first.crlf || first.lineEnds != nil {
		return false
	}
	line, rest, _ := bytes.Cut(text, []byte("\n"))
	at := bytes.IndexByte(line, '\r')
	return len(rest) == 0 && at >= 0 && at < len(line)-1 && !bytes.HasSuffix(text, []byte("\r\n"))
}

// warnOfLoneCR looks at what follows the last line end of an input.
func (r *Run) warnOfLoneCR(rest []byte) {
	problem := "the input has CR but no LF"
	if len(rest) == 0 && r.endsAfterInnerCR {
		problem = "the input has CR but no LF before its end"
	} else if !r.hasInnerCR(rest) || bytes.HasSuffix(rest, []byte("\n")) {
		return
	}
	r.warnOfInput(Warning{"lone CR", joinPlaces(r.runners[0].source, problem+", and so is one line; use --cr if CR ends its lines")})
}

// warnOfUTF8 is for the end of an input that has been read in a code page.
func (r *Run) warnOfUTF8() {
	if r.encoding.IsCodePage() && r.likeUTF8.Passes() {
		message := fmt.Sprintf("the input is valid UTF-8, but is read as %s; leave out --encoding if it is UTF-8", r.encoding.Name)
		r.warnOfInput(Warning{"like UTF-8", joinPlaces(r.runners[0].source, message)})
	}
}

// warnOfInput gives a warning about the bytes of the current input, or holds it if that is Incidental.
func (r *Run) warnOfInput(warning Warning) {
	if !r.incidental {
		r.options.Warnings.Give(warning)
	} else if !slices.ContainsFunc(r.held, func(held Warning) bool { return held.Kind == warning.Kind }) {
		r.held = append(r.held, warning)
	}
}

// Settle gives the warnings about the latest input, if it is Incidental and yet matters, or else drops them.
func (r *Run) Settle(matters bool) {
	if r == nil {
		return
	}
	for _, warning := range r.held {
		if matters {
			r.options.Warnings.Give(warning)
		}
	}
	r.held = nil
}

// GaveResult reports whether the latest input has had a part in the output.
func (r *Run) GaveResult() bool {
	last := r.runners[len(r.runners)-1]
	switch {
	case last.Matches != nil && !last.Edits && last.mapFunc == nil:
		return last.matches() > r.matchesBefore
	case last.summary != nil:
		return true
	}
	return r.writer.taken > r.takenBefore
}
