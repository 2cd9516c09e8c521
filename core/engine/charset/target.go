package charset

import (
	"fmt"
	"io"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A Target is an encoding to convert to.
type Target struct {
	Encoding
	// mark is the byte order mark to start with, if any.
	mark      []byte
	onlyASCII bool
}

// NewTarget returns the Target with a name. It has a byte order mark if asked, or if the name leaves the order open.
func NewTarget(name string, withMark bool) (*Target, error) {
	e, err := Lookup(name)
	if err != nil {
		return nil, err
	}
	key := nameKey(name)
	t := &Target{Encoding: e, onlyASCII: key == "ascii" || key == "usascii"}
	t.Name = name
	if withMark && (e.IsCodePage() || t.onlyASCII) {
		return nil, fmt.Errorf("%s has no byte order mark; only UTF-8, UTF-16 and UTF-32 have one", name)
	}
	if withMark || e.NeedsMark() || key == "utf8sig" || key == "utf8bom" {
		t.mark, err = e.AppendEncoded(nil, []byte("\uFEFF"))
	}
	return t, err
}

// Check returns an error that names the first character of text that the Target cannot hold.
// scratch may be kept for the next call.
func (t *Target) Check(text []byte, scratch *[]byte) error {
	if t.holds(text, scratch) {
		return nil
	}
	for rest := text; len(rest) > 0; {
		r, size := chars.First(rest)
		if chars.IsStray(r) {
			return fmt.Errorf("the byte %#x is not UTF-8, so it cannot be written in %s; "+
				"name the input's encoding with --encoding", rest[0], t.Name)
		}
		if !t.holds(rest[:size], scratch) {
			text = rest[:size]
			break
		}
		rest = rest[size:]
	}
	return fmt.Errorf("%s cannot hold %s; choose another encoding, or try snorm --ascii first",
		t.Name, chars.Quote(text))
}

func (t *Target) holds(text []byte, scratch *[]byte) bool {
	switch {
	case t.onlyASCII:
		return vector.ASCIIPrefix(text) == len(text)
	case !t.IsCodePage():
		return chars.IsValid(text)
	}
	var err error
	*scratch, err = t.AppendEncoded((*scratch)[:0], text)
	return err == nil
}

// NewWriter is that of the Encoding, but puts the mark before the first text.
func (t *Target) NewWriter(target io.Writer) io.Writer {
	return t.Encoding.NewWriter(&markWriter{mark: t.mark, target: target})
}

type markWriter struct {
	mark   []byte
	target io.Writer
}

func (w *markWriter) Write(text []byte) (int, error) {
	if mark := w.mark; len(mark) > 0 {
		w.mark = nil
		if _, err := w.target.Write(mark); err != nil {
			return 0, err
		}
	}
	return w.target.Write(text)
}
