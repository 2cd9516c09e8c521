// Package stdio wraps the standard streams, and tells what kind of file each is.
package stdio

import (
	"io/fs"
	"os"

	"golang.org/x/term"
)

// A Stream is a file that other processes share. One of them may make it
// non-blocking at any time, so a Stream waits where the file would give up.
type Stream struct{ *os.File }

func (s Stream) Read(p []byte) (int, error) {
	for {
		n, err := s.File.Read(p)
		if !s.waitAfter(err, false) {
			return n, err
		}
	}
}

func (s Stream) Write(p []byte) (written int, err error) {
	for {
		n, err := s.File.Write(p[written:])
		written += n
		if !s.waitAfter(err, true) {
			return written, err
		}
	}
}

// WriteString takes the place of the file's own, which would not wait.
func (s Stream) WriteString(text string) (int, error) { return s.Write([]byte(text)) }

// IsTerminal reports whether a reader or a writer is a terminal.
func IsTerminal(stream any) bool {
	file, ok := stream.(interface{ Fd() uintptr })
	return ok && term.IsTerminal(int(file.Fd()))
}

// TakesSequences reports whether a writer is a terminal that acts on escape sequences. It makes it do so, if need be.
func TakesSequences(stream any) bool {
	return IsTerminal(stream) && enableSequences(stream.(interface{ Fd() uintptr }).Fd())
}

// WantsColour reports whether a writer TakesSequences, and the environment does not ask for plain text.
func WantsColour(stream any) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && TakesSequences(stream)
}

// IsRegular reports whether a file is a regular one, or stands for one.
func IsRegular(info fs.FileInfo) bool { return info.Mode().IsRegular() || isPlaceholder(info) }

// IsPipe reports whether a reader or a writer is a pipe.
func IsPipe(stream any) bool {
	info := stat(stream)
	return info != nil && info.Mode()&fs.ModeNamedPipe != 0
}

// RegularFile describes the regular file that a reader or a writer is, or returns nil.
func RegularFile(stream any) fs.FileInfo {
	if info := stat(stream); info != nil && IsRegular(info) {
		return info
	}
	return nil
}

func stat(stream any) fs.FileInfo {
	file, ok := stream.(interface{ Stat() (fs.FileInfo, error) })
	if !ok {
		return nil
	}
	info, err := file.Stat()
	if err != nil {
		return nil
	}
	return info
}
