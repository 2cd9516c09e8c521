package stdio

import (
	"io/fs"
	"syscall"
	"testing"
)

// A reparsePoint is what package os tells of one.
type reparsePoint struct {
	fs.FileInfo
	mode       fs.FileMode
	attributes uint32
}

func (p reparsePoint) Mode() fs.FileMode { return p.mode }
func (p reparsePoint) Sys() any {
	return &syscall.Win32FileAttributeData{FileAttributes: p.attributes | syscall.FILE_ATTRIBUTE_REPARSE_POINT}
}

func TestPlaceholdersAreRegularButLinksAreNot(t *testing.T) {
	placeholder, link := reparsePoint{mode: fs.ModeIrregular}, reparsePoint{mode: fs.ModeSymlink}
	junction := reparsePoint{mode: fs.ModeIrregular, attributes: syscall.FILE_ATTRIBUTE_DIRECTORY}
	if !IsRegular(placeholder) || IsRegular(link) || IsRegular(junction) {
		t.Errorf("got %v, %v and %v", IsRegular(placeholder), IsRegular(link), IsRegular(junction))
	}
}
