package stdio

import (
	"io/fs"
	"os"
	"reflect"
	"syscall"
	"testing"
)

// A reparsePoint is what package os tells of one.
type reparsePoint struct {
	fs.FileInfo
	mode       fs.FileMode
	attributes uint32
	ReparseTag uint32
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

func TestOnlySomeReparsePointsArePlaceholders(t *testing.T) {
	const oneDrive, linkOfWSL, fifoOfWSL = 0x9000_601a, 0xa000_001d, 0x8000_0024
	for tag, want := range map[uint32]bool{oneDrive: true, linkOfWSL: false, fifoOfWSL: false} {
		if got := IsRegular(reparsePoint{mode: fs.ModeIrregular, ReparseTag: tag}); got != want {
			t.Errorf("%#x: got %v", tag, got)
		}
	}
	info, err := os.Stat(".")
	if err != nil || !reflect.Indirect(reflect.ValueOf(info)).FieldByName("ReparseTag").CanUint() {
		t.Errorf("package os has no field ReparseTag (%v)", err)
	}
}
