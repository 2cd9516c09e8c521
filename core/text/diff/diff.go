// Package diff writes unified diffs, in time and memory that grow with the
// number of lines, also where no line is unique.
package diff

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"strbox/core/resource/memory"
)

// contextLines is how many unchanged lines are shown on each side of a change.
const contextLines = 3

// The colours are those of Git.
const (
	plain = ""
	bold  = "\x1b[1m"
	red   = "\x1b[31m"
	green = "\x1b[32m"
	cyan  = "\x1b[36m"
	reset = "\x1b[m"
)

// Append appends the unified diff that turns old into fresh in the named file,
// or nothing if they are equal. Without colour, patch -p0 and git apply -p0 apply it.
func Append(dst []byte, name string, old, fresh []byte, colour bool) []byte {
	if bytes.Equal(old, fresh) {
		return dst
	}
	w := writer{dst, colour}
	name = headerName(name)
	w.line(bold, "--- ", []byte(name))
	w.line(bold, "+++ ", []byte(name))
	removed, added := align(old, fresh)
	at := position{cursor{text: old, changed: removed}, cursor{text: fresh, changed: added}}
	for {
		start, end, found := nextHunk(at)
		if !found {
			return w.dst
		}
		w.hunk(start, end)
		at = end
	}
}

// LargestText is the size of the largest, old or new, that is held for a diff.
const LargestText = 32 << 20

// Copies is about how many times its own size a text takes while its diff is made.
const Copies = 4

// Fits reports whether the memory of the process allows the diff of two texts.
func Fits(old, fresh []byte) bool {
	const perLine = 12
	lines := bytes.Count(old, []byte("\n")) + bytes.Count(fresh, []byte("\n"))
	return (3*(len(old)+len(fresh))+perLine*lines)/Copies <= memory.LargestRecord()
}

// headerName quotes name as C does, if patch would misread it. A tab marks the end of a name with spaces.
func headerName(name string) string {
	isSpecial := func(r rune) bool { return r == '"' || r == '\\' || r == utf8.RuneError || !strconv.IsPrint(r) }
	if !strings.ContainsFunc(name, isSpecial) && strings.Trim(name, " ") == name {
		if strings.Contains(name, " ") {
			return name + "\t"
		}
		return name
	}
	quoted := []byte{'"'}
	for _, b := range []byte(name) {
		switch special := strings.IndexByte("\"\\\t\n\r", b); {
		case special >= 0:
			quoted = append(quoted, '\\', `"\tnr`[special])
		case b < ' ' || b > '~':
			quoted = fmt.Appendf(quoted, `\%03o`, b)
		default:
			quoted = append(quoted, b)
		}
	}
	return string(quoted) + `"`
}

// A cursor is the start of a line in one text.
type cursor struct {
	text    []byte // from here on
	number  int    // of lines before here
	changed []bool // for each line of the whole text
}

func (c *cursor) atChange() bool { return len(c.text) > 0 && c.changed[c.number] }

func (c *cursor) next() (line []byte) {
	line, c.text = cutLine(c.text)
	c.number++
	return line
}

// cutLine returns the first line of text, with its line end.
func cutLine(text []byte) (line, rest []byte) {
	end := bytes.IndexByte(text, '\n') + 1
	if end == 0 {
		return text, nil
	}
	return text[:end], text[end:]
}

// A position is a place in both texts.
type position struct{ old, fresh cursor }

// unchanged counts the lines before the next change. If there is none, it counts the rest.
func (p *position) unchanged() (count int, changeFollows bool) {
	removed := p.old.changed[p.old.number:]
	added := p.fresh.changed[p.fresh.number:]
	for count < min(len(removed), len(added)) && !removed[count] && !added[count] {
		count++
	}
	return count, count < max(len(removed), len(added))
}

func (p *position) skip(lines int) {
	for range lines {
		p.old.next()
		p.fresh.next()
	}
}

// nextHunk returns the bounds of the next changes whose contexts touch.
func nextHunk(at position) (start, end position, found bool) {
	gap, found := at.unchanged()
	if !found {
		return at, at, false
	}
	at.skip(max(gap-contextLines, 0))
	start = at
	for {
		gap, changeFollows := at.unchanged()
		if !changeFollows || gap > 2*contextLines {
			at.skip(min(gap, contextLines))
			return start, at, true
		}
		at.skip(gap)
		for at.old.atChange() {
			at.old.next()
		}
		for at.fresh.atChange() {
			at.fresh.next()
		}
	}
}

type writer struct {
	dst    []byte
	colour bool
}

func (w *writer) hunk(at, end position) {
	w.line(cyan, "@@ ", fmt.Appendf(nil, "-%s +%s @@", lineRange(at.old, end.old), lineRange(at.fresh, end.fresh)))
	for at.old.number < end.old.number || at.fresh.number < end.fresh.number {
		switch {
		case at.old.atChange():
			w.textLine(red, "-", at.old.next())
		case at.fresh.atChange():
			w.textLine(green, "+", at.fresh.next())
		default:
			w.textLine(plain, " ", at.old.next())
			at.fresh.next()
		}
	}
}

func lineRange(start, end cursor) string {
	switch count := end.number - start.number; count {
	case 0:
		return fmt.Sprintf("%d,0", start.number)
	case 1:
		return strconv.Itoa(end.number)
	default:
		return fmt.Sprintf("%d,%d", start.number+1, count)
	}
}

func (w *writer) textLine(colour, sign string, line []byte) {
	line, hasEnd := bytes.CutSuffix(line, []byte("\n"))
	w.line(colour, sign, line)
	if !hasEnd {
		w.dst = append(w.dst, "\\ No newline at end of file\n"...)
	}
}

func (w *writer) line(colour, sign string, text []byte) {
	isColoured := w.colour && colour != plain
	if isColoured {
		w.dst = append(w.dst, colour...)
	}
	w.dst = append(w.dst, sign...)
	w.dst = append(w.dst, text...)
	if isColoured {
		w.dst = append(w.dst, reset...)
	}
	w.dst = append(w.dst, '\n')
}
