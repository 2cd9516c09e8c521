//go:build unix

package inplace

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// A faultyRename acts on the files as a system does, and then gives that system's error.
type faultyRename func(temporary, target string) error

func refusing(err error) faultyRename { return func(string, string) error { return err } }

func deleting(_, target string) error {
	_ = os.Remove(target)
	return syscall.EACCES
}

func write(t *testing.T, path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// begin starts to replace the text "old" of a file f, in a new current folder, with "new".
func begin(t *testing.T, byText bool) *Replacement {
	t.Chdir(t.TempDir())
	write(t, "f", "old")
	old, err := os.Open("f")
	if err != nil {
		t.Fatal(err)
	}
	defer old.Close()
	original := Original{Path: "f", byText: byText}
	original.Info, _ = old.Stat()
	original.sum, _ = SumOf(old)
	r, err := Begin(original)
	if err == nil {
		_, err = r.Write([]byte("new"))
	}
	if err != nil || r.CopyRights(old) != nil {
		t.Fatal("cannot begin:", err)
	}
	r.sleep = func(time.Duration) {}
	return r
}

// texts lists the files of the current folder with their texts.
func texts() string {
	var all []string
	names, _ := filepath.Glob("*")
	for _, name := range names {
		text, _ := os.ReadFile(name)
		if IsTemporary(name) {
			name = "temporary"
		}
		all = append(all, name+"="+string(text))
	}
	return strings.Join(all, " ")
}

func TestAFailedRenameLosesNoText(t *testing.T) {
	for name, c := range map[string]struct {
		// renames act in turn, and the last one from then on.
		renames        []faultyRename
		texts, message string
	}{
		"refused":       {[]faultyRename{refusing(syscall.EACCES)}, "f=old", "permission denied"},
		"a mount point": {[]faultyRename{refusing(syscall.EBUSY)}, "f=old", "mount point"},
		"SMB, open for a moment": {
			[]faultyRename{deleting, refusing(syscall.EACCES), os.Rename},
			"f=new f.bak=old", "",
		},
		"SMB, open for good": {
			[]faultyRename{deleting, refusing(syscall.EBUSY)},
			"temporary=new f.bak=old", "its new text is in ./.strbox-",
		},
		"NFS, the answer is lost": {
			[]faultyRename{func(temporary, target string) error {
				return errors.Join(os.Rename(temporary, target), syscall.ENOENT)
			}},
			"f=new f.bak=old", "",
		},
		"the temporary file is removed": {
			[]faultyRename{func(temporary, _ string) error {
				return errors.Join(os.Remove(temporary), syscall.ENOENT)
			}},
			"f=old", "no such file",
		},
		"both are removed": {
			[]faultyRename{func(temporary, target string) error {
				return errors.Join(os.Remove(temporary), deleting(temporary, target))
			}},
			"f.bak=old", "its old text is in f.bak",
		},
		"another program takes the free name": {
			[]faultyRename{deleting, func(_, target string) error {
				return errors.Join(os.WriteFile(target, []byte("theirs"), 0o666), syscall.EACCES)
			}, os.Rename},
			"temporary=new f=theirs f.bak=old", "its old text is in f.bak",
		},
	} {
		for _, byText := range []bool{false, true} {
			t.Run(name, func(t *testing.T) {
				r, renames := begin(t, byText), c.renames
				r.replace = func(temporary, target string) error {
					next := renames[0]
					renames = renames[min(1, len(renames)-1):]
					return next(temporary, target)
				}
				err := r.Commit("f.bak")
				if (err == nil) != (c.message == "") || !strings.Contains(fmt.Sprint(err), c.message) {
					t.Errorf("got the error %v, want %q", err, c.message)
				}
				if got := texts(); got != c.texts {
					t.Errorf("got the files %q, want %q", got, c.texts)
				}
			})
		}
	}
}

func TestOnAShareOnlyTheTextTellsOfAChange(t *testing.T) {
	r := begin(t, true)
	err := errors.Join(os.Chtimes("f", time.Time{}, time.Unix(1, 0)), r.Commit(""))
	if err != nil || texts() != "f=new" {
		t.Errorf("after a new time: got %v and %q", err, texts())
	}
	r = begin(t, true)
	write(t, "f", "odd")
	if err := os.Chtimes("f", time.Time{}, r.Info.ModTime()); err != nil {
		t.Fatal(err)
	}
	if err := r.Commit(""); err != errChanged || texts() != "f=odd" {
		t.Errorf("after a new text at the old time: got %v and %q", err, texts())
	}
}
