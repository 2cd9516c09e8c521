package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	files, err := generate()
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range files {
		if got, _ := os.ReadFile(filepath.Join("..", "..", path)); string(got) != want {
			t.Errorf("%s is stale; run go generate ./...", path)
		}
	}
	pages, _ := filepath.Glob("../../man/*.1")
	for _, path := range pages {
		if files[strings.TrimPrefix(filepath.ToSlash(path), "../../")] == "" {
			t.Errorf("%s belongs to no applet; remove it", path)
		}
	}
}
