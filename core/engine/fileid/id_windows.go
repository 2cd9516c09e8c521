package fileid

import (
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"
)

// An ID is the same for all paths to one folder.
type ID struct {
	volume uint32
	index  uint64
	// path stands for both where the file system has no index, as on some shares.
	path string
}

// OfFolder returns the ID of a folder.
func OfFolder(path string) (ID, error) {
	if folder, err := os.Open(path); err == nil {
		defer folder.Close()
		var info windows.ByHandleFileInformation
		err := windows.GetFileInformationByHandle(windows.Handle(folder.Fd()), &info)
		index := uint64(info.FileIndexHigh)<<32 | uint64(info.FileIndexLow)
		if err == nil && index != 0 && index != math.MaxUint64 {
			return ID{volume: info.VolumeSerialNumber, index: index}, nil
		}
	}
	absolute, err := filepath.Abs(path)
	return ID{path: strings.ToLower(absolute)}, err
}

// OtherLinks is 0, since an fs.FileInfo does not tell of hard links here.
func OtherLinks(fs.FileInfo) int { return 0 }

func numbersOfOnlyLink(fs.FileInfo) (id ID, ok bool) { return id, false }
