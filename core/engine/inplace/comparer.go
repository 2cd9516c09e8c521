package inplace

import (
	"bytes"
	"io"
	"slices"
)

// A Comparer takes the new text of a file. As long as that equals the old, it only compares.
type Comparer struct {
	Old *io.SectionReader
	// OnChange is called once the texts differ, and returns the writer that gets the whole new text.
	OnChange func() (io.Writer, error)
	// Scratch is room to read into, and may be kept for the next file.
	Scratch []byte

	// same is the size of the text that has been found equal.
	same    int64
	changed io.Writer
}

func (c *Comparer) Write(text []byte) (int, error) {
	const mostAtOnce = 256 << 10
	rest := text
	for c.changed == nil && len(rest) > 0 {
		part := rest[:min(len(rest), mostAtOnce)]
		c.Scratch = slices.Grow(c.Scratch[:0], len(part))[:len(part)]
		// A read that fails here fails again, and is reported, in diverge or in the caller.
		n, _ := c.Old.ReadAt(c.Scratch, c.same)
		if bytes.Equal(c.Scratch[:n], part) {
			c.same += int64(n)
			rest = rest[n:]
		} else if err := c.diverge(); err != nil {
			return 0, err
		}
	}
	if len(rest) == 0 {
		return len(text), nil
	}
	n, err := c.changed.Write(rest)
	return len(text) - len(rest) + n, err
}

// diverge hands on the text so far.
func (c *Comparer) diverge() error {
	changed, err := c.OnChange()
	if err != nil {
		return err
	}
	c.changed = changed
	_, err = io.CopyN(changed, io.NewSectionReader(c.Old, 0, c.same), c.same)
	return err
}

// Finish is called after the last write, and reports whether the text has changed.
func (c *Comparer) Finish() (changed bool, err error) {
	if c.changed == nil && c.same != c.Old.Size() {
		err = c.diverge()
	}
	return c.changed != nil, err
}
