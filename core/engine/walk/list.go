package walk

import (
	"os"
	"slices"
	"strings"
	"time"
)

// A listed is a name in a folder.
type listed struct {
	name                string
	isFolder, isRegular bool
}

// list returns the names in a folder, in order and each once. After an error, it returns those that it has read.
func (l *lister) list(path string) ([]listed, error) {
	entries, err := l.read(path)
	return inOrder(entries), err
}

// listForEdit lists a folder again while it keeps changing, and joins the lists.
// On Btrfs and Windows, even the best list can lack a file that another edit is replacing just then.
func listForEdit(path string, list func(path string) ([]listed, error)) ([]listed, error) {
	const mostLists = 5
	started := time.Now()
	entries, err := list(path)
	for count := 1; err == nil && count < mostLists && mayHaveChanged(path, started); count++ {
		var again []listed
		started = time.Now()
		again, err = list(path)
		again = slices.DeleteFunc(again, func(entry listed) bool { return hasName(entries, entry.name) })
		entries = inOrder(append(entries, again...))
	}
	return entries, err
}

func mayHaveChanged(folder string, since time.Time) bool {
	const clockTick = 20 * time.Millisecond // the times of files lag by up to this
	info, err := os.Stat(folder)
	return err == nil && info.ModTime().After(since.Add(-clockTick))
}

func inOrder(entries []listed) []listed {
	slices.SortFunc(entries, func(a, b listed) int { return strings.Compare(a.name, b.name) })
	return slices.CompactFunc(entries, func(a, b listed) bool { return a.name == b.name })
}

func hasName(entries []listed, name string) bool {
	_, found := slices.BinarySearchFunc(entries, name, func(entry listed, name string) int {
		return strings.Compare(entry.name, name)
	})
	return found
}
