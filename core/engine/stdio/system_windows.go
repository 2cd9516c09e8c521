package stdio

import (
	"errors"
	"io/fs"
	"os"
	"reflect"
	"syscall"

	"golang.org/x/sys/windows"
)

// waitAfter never waits, since a stream always blocks here.
// If no one reads the output, it ends the process as SIGPIPE would.
func (s Stream) waitAfter(err error, writing bool) bool {
	isClosed := errors.Is(err, windows.ERROR_BROKEN_PIPE) ||
		errors.Is(err, windows.ERROR_NO_DATA) ||
		errors.Is(err, windows.ERROR_PIPE_NOT_CONNECTED)
	if writing && isClosed && s.File == os.Stdout {
		os.Exit(128 + int(syscall.SIGPIPE))
	}
	return false
}

// isPlaceholder reports whether a file is one whose text a service such as OneDrive supplies.
func isPlaceholder(info fs.FileInfo) bool {
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	if !ok || info.Mode().Type() != fs.ModeIrregular || data.FileAttributes&windows.FILE_ATTRIBUTE_DIRECTORY != 0 {
		return false
	}
	const (
		standsForName = 0x2000_0000 // the bit of links and junctions, those of WSL too
		appAlias      = 0x8000_001b
		firstOfWSL    = 0x8000_0023 // its sockets, FIFOs and devices
		lastOfWSL     = 0x8000_0026
	)
	tag := reparseTag(info)
	return tag&standsForName == 0 && tag != appAlias && (tag < firstOfWSL || tag > lastOfWSL)
}

// reparseTag returns the kind of a reparse point. Package os has it in a field, but has no method for it.
func reparseTag(info fs.FileInfo) uint64 {
	if field := reflect.Indirect(reflect.ValueOf(info)).FieldByName("ReparseTag"); field.CanUint() {
		return field.Uint()
	}
	return 0
}

// enableSequences turns on the VT mode of a console, without which it would show escape sequences as text.
func enableSequences(console uintptr) bool {
	const wanted = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	var mode uint32
	handle := windows.Handle(console)
	return windows.GetConsoleMode(handle, &mode) == nil && windows.SetConsoleMode(handle, mode|wanted) == nil
}
