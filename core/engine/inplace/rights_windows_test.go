package inplace

import (
	"os"
	"path/filepath"
	"testing"
)

func TestRightsOfTwoFiles(t *testing.T) {
	folder, err := os.MkdirTemp("", "rights") // t.TempDir could not remove its own under Wine
	if err != nil {
		t.Fatal(err)
	}
	first, second := filepath.Join(folder, "a"), filepath.Join(folder, "b")
	defer func() { _, _, _ = os.Remove(first), os.Remove(second), os.Remove(folder) }()
	if os.WriteFile(first, nil, 0o666) != nil || grantTheSame(first, second) {
		t.Error("a file that is missing has the same rights")
	}
	if os.WriteFile(second, nil, 0o666) != nil || !grantTheSame(first, second) {
		t.Error("two new files have other rights")
	}
}

func TestCallWithPrivilege(t *testing.T) {
	if err := withPrivilege("SeRestorePrivilege", func() error { return os.ErrExist }); err != os.ErrExist {
		t.Errorf("got %v, and not the error of the call", err)
	}
}
