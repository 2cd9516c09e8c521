package walk

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// mixedFolder has every kind of file, and names of every length.
func mixedFolder(t *testing.T, files int) (prefix string, want []listed) {
	prefix = t.TempDir() + "/"
	err := errors.Join(
		os.Mkdir(prefix+"sub", 0o777),
		os.Symlink("sub", prefix+"link"),
		unix.Mkfifo(prefix+"pipe", 0o666),
	)
	for i := range files {
		err = errors.Join(err, os.WriteFile(fmt.Sprint(prefix, strings.Repeat(".", i%252), i), nil, 0o666))
	}
	found, listErr := os.ReadDir(prefix)
	if err = errors.Join(err, listErr); err != nil {
		t.Fatal(err)
	}
	for _, entry := range found {
		want = append(want, listed{entry.Name(), entry.IsDir(), entry.Type().IsRegular()})
	}
	return prefix, want
}

func TestListEqualsReadDir(t *testing.T) {
	var l lister
	for _, files := range []int{0, 200, 1500, 3} {
		prefix, want := mixedFolder(t, files)
		if got, err := l.list(prefix); err != nil || !slices.Equal(got, want) {
			t.Errorf("%d files: got %d names, want %d; %v", files, len(got), len(want), err)
		}
	}
	if _, err := l.list(t.TempDir() + "/gone"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing folder gives %v", err)
	}
}

// Some file systems do not list the kinds of their files.
func TestUnknownKindsAreLookedUp(t *testing.T) {
	prefix, want := mixedFolder(t, 2)
	var records []byte
	for _, entry := range append([]listed{{name: ".."}, {name: "gone"}}, want...) {
		const inodeAndOffset, header = 16, 19
		records = append(records, make([]byte, inodeAndOffset)...)
		records = binary.NativeEndian.AppendUint16(records, uint16(header+len(entry.name)+1))
		records = append(append(records, unix.DT_UNKNOWN), entry.name+"\x00"...)
	}
	if got, err := parseRecords(records, prefix); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, want %v; %v", got, want, err)
	}
}
