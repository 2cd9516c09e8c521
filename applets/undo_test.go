package applets

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"strbox/core/engine/stdio"
	"strbox/tests/sample"
)

// treeOf describes all below the current folder but backups, which an undo leaves.
func treeOf(t *testing.T) map[string]string {
	tree := map[string]string{}
	err := filepath.Walk(".", func(path string, info fs.FileInfo, err error) error {
		isBackup := func(name string) bool { return path != name && strings.HasPrefix(path, name) }
		if err == nil && !slices.ContainsFunc(editedFiles, isBackup) {
			text, _ := os.ReadFile(path) // a folder has none
			tree[path] = fmt.Sprint(info.Mode(), " ", string(text))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

// startKeeping makes the files in a new folder, with modes of their own, and returns where all edits are kept.
func startKeeping(t *testing.T, text string) (temporary string) {
	t.Chdir(t.TempDir())
	temporary = t.TempDir()
	t.Setenv("TMPDIR", temporary)
	t.Setenv("STRBOX_UNDO", "always")
	writeFiles(t, editedFiles, []string{text, text})
	if err := errors.Join(os.Chmod(editedFiles[0], 0o751), os.Chmod(editedFiles[1], 0o604)); err != nil {
		t.Fatal(err)
	}
	return temporary
}

func (e edit) make() {
	run([]byte(e.stdin), slices.Concat(e.call[:1], []string{"--in-place"}, e.call[1:], editedFiles)...)
}

func TestUndoTakesBackEverySlip(t *testing.T) {
	temporary, counts := startKeeping(t, ""), map[stdio.Status]int{}
	for _, right := range rightEdits() {
		for _, s := range right.slips() {
			backups, _ := filepath.Glob("*.txt?*")
			for _, backup := range backups {
				_ = os.Remove(backup) // or the edit would be refused, and count as that
			}
			writeFiles(t, editedFiles, []string{s.text, s.text})
			before := treeOf(t)
			s.make()
			want := stdio.Done
			if maps.Equal(treeOf(t), before) {
				want = stdio.NoMatch
			}
			got := run(nil, "strbox", "undo")
			left, _ := os.ReadDir(temporary)
			if got.status != want || !maps.Equal(treeOf(t), before) || len(left) > 0 {
				t.Fatalf("%s: the undo gives %q, and leaves %q and %v", s.name, got, treeOf(t), left)
			}
			counts[got.status]++
		}
	}
	t.Log(counts[stdio.Done], "slips were undone, and", counts[stdio.NoMatch], "had changed nothing")
}

func TestUndoTakesBackRandomEditsStepByStep(t *testing.T) {
	random, edits := sample.New(35), rightEdits()
	for range sample.Rounds(10) {
		startKeeping(t, edits[random.IntN(len(edits))].text)
		trees := []map[string]string{treeOf(t)}
		for range 40 {
			edits[random.IntN(len(edits))].make()
			if now := treeOf(t); !maps.Equal(now, trees[len(trees)-1]) {
				trees = append(trees, now)
			}
		}
		for _, want := range slices.Backward(trees[:len(trees)-1]) {
			if got := run(nil, "strbox", "undo"); got.status != stdio.Done || !maps.Equal(treeOf(t), want) {
				t.Fatalf("the undo gives %q, and leaves %q for %q", got, treeOf(t), want)
			}
		}
		if got := run(nil, "strbox", "undo"); got.status != stdio.NoMatch || len(trees) < 3 {
			t.Fatalf("after %d edits, one more undo gives %q", len(trees)-1, got)
		}
	}
}
