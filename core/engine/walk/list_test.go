package walk

import (
	"os"
	"slices"
	"testing"
	"time"
)

func TestAnEditListsAChangingFolderAgain(t *testing.T) {
	a, b, c := listed{name: "a"}, listed{name: "b"}, listed{name: "c"}
	for _, test := range []struct {
		// The folder changes during so many lists.
		changes, wantLists int
		want               []listed
	}{
		{changes: 0, wantLists: 1, want: []listed{b, c}},
		{changes: 1, wantLists: 2, want: []listed{a, b, c}},
		{changes: 99, wantLists: 5, want: []listed{a, b, c}},
	} {
		lists := 0
		got, err := listForEdit(t.TempDir(), func(path string) ([]listed, error) {
			changed := time.Now().Add(-time.Hour)
			if lists++; lists <= test.changes {
				changed = time.Now()
			}
			entries := []listed{a, c}
			if lists == 1 {
				entries = []listed{b, c}
			}
			return entries, os.Chtimes(path, changed, changed)
		})
		if err != nil || lists != test.wantLists || !slices.Equal(got, test.want) {
			t.Errorf("%d changes: got %v from %d lists; %v", test.changes, got, lists, err)
		}
	}
}
