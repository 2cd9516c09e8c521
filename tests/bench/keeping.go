package main

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
)

// A keptEdit is a call of sreplace in a tree, after the start of a pipe, and the operands that take it back.
type keptEdit struct {
	tree
	name, pipe, operands, undo string
}

// keeping times edits that keep all old text beside those that keep none.
// Pruning is timed in a race of its own, since the file system is slower for a while after many files are removed.
func (b *bench) keeping() {
	heading("Keeping the old text", "Edit", "ms", "Keeping all", "MiB", "And pruning as much")
	large := filepath.Join(b.scratch, "large")
	check(shell(`mkdir -p "$0" && cat "$1" "$1" "$1" >"$0/text"`, large, b.input(source, plain)))
	literal, regex := projectEdits[0], projectEdits[1]
	walked := func(operands string) string { return walkFlags + " " + operands + " ." }
	edits := []keptEdit{
		{b.goSource(), "the project, literal", "", walked(literal.sreplace), walked(literal.undo)},
		{b.goSource(), "the project, regex", "", walked(regex.sreplace), walked(regex.undo)},
		{b.goSource(), "the project, by xargs", findFiles + " | xargs -0 ", literal.sreplace, walked(literal.undo)},
		{tree(large), "one large file", "", literal.sreplace + " text", literal.undo + " text"},
	}
	const withRoom = `export STRBOX_UNDO=always TMPDIR="$(mktemp -d)"; `
	const whenFull = "export STRBOX_UNDO=always; "
	var rows [][]string
	for _, e := range edits {
		t := e.race(b.rounds, e.takeBack, e.script(""), withRoom+e.script(""))
		kib := must(strconv.Atoi(strings.Fields(e.run(withRoom + e.script("env time -f %M ")))[0]))
		e.takeBack("")
		cells := []string{e.name, fmt.Sprint(t[0].Milliseconds()), fineRatio(t[1], t[0]), fmt.Sprint(kib >> 10)}
		rows = append(rows, cells)
	}
	for i, e := range edits {
		const toFill = 8
		e.race(toFill, e.takeBack, whenFull+e.script(""))
		t := e.race(b.rounds, e.takeBack, e.script(""), whenFull+e.script(""))
		row(append(rows[i], fineRatio(t[1], t[0]))...)
	}
}

func (e keptEdit) script(runner string) string {
	return e.pipe + runner + "sreplace --in-place " + e.operands
}

func (e keptEdit) takeBack(output string) string {
	// The copies give up their room but not their inodes, whose removal would slow the next edit.
	const emptyCopies = `find "$TMPDIR" -path "$TMPDIR/tmp.*" -type f -size +0 -exec truncate -s 0 {} +`
	return output + e.run(emptyCopies+" && sreplace --in-place "+e.undo+" && sync -f .")
}
