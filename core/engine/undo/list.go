package undo

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"strbox/core/engine/inplace"
)

// A folder of format 2 has one list beside its copies. One of format 1 has none, and is never touched.
// The list is text, with strings quoted as in Go:
//
//	strbox kept texts, format 2
//	started NANOSECONDS end OFFSET bytes SIZE uncopied COUNT named 0|1 tried 0|1
//	"FOLDER OF THE CALL"
//	"CALL"
//	"ABSOLUTE PATH" "PATH OF THE COPY" OLD-SUM NEW-SUM     for each file; a sum is SIZE CRC-32 CRC-32C
//
// The second line has a fixed size, and is written again after each new line. So only whole lines count.
const (
	listName    = ".strbox-list"
	formatWords = "strbox kept texts, format "
	formatLine  = formatWords + "2\n"
	stateLayout = "started %020d end %012d bytes %012d uncopied %010d named %d tried %d\n"
	entryLayout = "%q %q %d %08x %08x %d %08x %08x\n"
)

var (
	errDamaged = errors.New("its list is damaged")
	errNewer   = errors.New("its list is of a later version of strbox")
)

// state is the second line of a list.
type state struct {
	// started is when the folder was made, and end is the size of the list.
	started, end int64
	// bytes is the size of all copies. uncopied is how many files have changed without one.
	bytes, uncopied int64
	// isNamed says that a message has named the folder, and isTried that an undo has left something in it.
	isNamed, isTried bool
}

// An entry is a file that an edit has changed, or was about to.
type entry struct {
	// copyPath is relative to the folder of the list.
	path, copyPath string
	old, edited    inplace.Sum
}

// A list is open for reading, or for adding to it.
type list struct {
	file *os.File
	state
	lines *bufio.Reader
}

func createList(folder string, first state, origin, call string) (*list, error) {
	file, err := os.OpenFile(filepath.Join(folder, listName), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return nil, err
	}
	l := &list{file: file, state: first}
	return l, l.addLines(fmt.Sprintf("%s%s%q\n%q\n", formatLine, l.state, origin, call))
}

func (s state) String() string {
	digit := map[bool]int{true: 1}
	return fmt.Sprintf(stateLayout, s.started, s.end, s.bytes, s.uncopied, digit[s.isNamed], digit[s.isTried])
}

func (l *list) saveState() error {
	_, err := l.file.WriteAt([]byte(l.state.String()), int64(len(formatLine)))
	return err
}

func (l *list) addLines(text string) error {
	if _, err := l.file.WriteAt([]byte(text), l.end); err != nil {
		return err
	}
	l.end += int64(len(text))
	return l.saveState()
}

func (l *list) add(e entry) error {
	l.bytes += e.old.Size
	return l.addLines(fmt.Sprintf(entryLayout, e.path, filepath.ToSlash(e.copyPath),
		e.old.Size, e.old.IEEE, e.old.Castagnoli, e.edited.Size, e.edited.IEEE, e.edited.Castagnoli))
}

// readList reads the first two lines. The others follow by readText, twice, and readEntries.
func readList(file *os.File) (*list, error) {
	head := make([]byte, len(formatLine)+len(state{}.String()))
	size, _ := file.ReadAt(head, 0) // what is cut short is damaged
	text, isKnown := strings.CutPrefix(string(head[:size]), formatLine)
	if !isKnown && strings.HasPrefix(text, formatWords) && strings.Contains(text, "\n") {
		return nil, errNewer
	}
	l := &list{file: file}
	_, err := fmt.Sscanf(text, "started %d end %d bytes %d uncopied %d named %t tried %t\n",
		&l.started, &l.end, &l.bytes, &l.uncopied, &l.isNamed, &l.isTried)
	if !isKnown || err != nil || l.state.String() != text || l.end < int64(size) || l.bytes < 0 {
		return nil, errDamaged
	}
	l.lines = bufio.NewReaderSize(io.NewSectionReader(file, int64(size), l.end-int64(size)), len(head))
	return l, nil
}

func (l *list) readText() (string, error) {
	line, _ := l.lines.ReadString('\n') // as in readList
	text, err := strconv.Unquote(strings.TrimSuffix(line, "\n"))
	if err != nil {
		return "", errDamaged
	}
	return text, nil
}

func (l *list) readEntries() (entries []entry, err error) {
	rest, err := io.ReadAll(l.lines)
	if info, statErr := l.file.Stat(); err != nil || statErr != nil || info.Size() < l.end {
		return nil, errDamaged
	}
	for line := range strings.Lines(string(rest)) {
		var e entry
		_, err := fmt.Sscanf(line, entryLayout, &e.path, &e.copyPath,
			&e.old.Size, &e.old.IEEE, &e.old.Castagnoli, &e.edited.Size, &e.edited.IEEE, &e.edited.Castagnoli)
		e.copyPath = filepath.FromSlash(e.copyPath)
		if err != nil || !filepath.IsAbs(e.path) || !filepath.IsLocal(e.copyPath) {
			return nil, errDamaged
		}
		entries = append(entries, e)
	}
	// They are listed as their copies became whole.
	slices.SortStableFunc(entries, func(a, b entry) int { return strings.Compare(a.path, b.path) })
	return entries, nil
}
