package stdio

import (
	"io"
	"os"
	"strconv"

	"strbox/core/text/chars"
)

// Status is an exit status.
type Status int

// The statuses, each of which wins over those before it.
const (
	Done Status = iota
	NoMatch
	Failed
)

// A Console is the standard streams of a program.
type Console struct {
	// Program starts each message.
	Program  string
	In       io.Reader
	Out, Err io.Writer
}

// Standard returns the Console of this process.
func Standard() Console {
	return Console{In: Stream{os.Stdin}, Out: Stream{os.Stdout}, Err: Stream{os.Stderr}}
}

// Fail reports an error.
func (c Console) Fail(err error) Status {
	c.Tell(err.Error())
	return Failed
}

// Warn reports a warning.
func (c Console) Warn(message string) { c.Tell("warning: " + message) }

// Tell writes a line to the standard error.
func (c Console) Tell(message string) {
	_, _ = io.WriteString(c.Err, c.Program+": "+message+"\n") // there is no place left to report this
}

// TellOfWaiting says why nothing seems to happen.
func (c Console) TellOfWaiting(path string) {
	c.Tell("waiting for another edit of " + chars.QuoteName(path) + ", which may be a stopped job")
}

// CountOfFiles returns a number with its noun, for a message.
func CountOfFiles(count int) string {
	if count == 1 {
		return "1 file"
	}
	return strconv.Itoa(count) + " files"
}

// Print writes text to the standard output, or fails.
func (c Console) Print(text string) Status {
	if _, err := io.WriteString(c.Out, text); err != nil {
		return c.Fail(Unwritable(err))
	}
	return Done
}
