package mistake

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"strbox/core/engine/input"
	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
)

var framing = record.NewFraming(false, false, false)

func having(part string) step.Chooser {
	return step.Skimming(nil, func(record []byte) bool { return bytes.Contains(record, []byte(part)) })
}

func TestFilesSideBySideWarnOnceAndInOrder(t *testing.T) {
	var given strings.Builder
	warnings := NewPrinter(stdio.Console{Err: &given}, true)
	watches := []Watch{
		{Seeks: having("x"), Found: func(record []byte) string { return string(record) }},
		{Seeks: having("y"), Absent: func(Seen) string { return "no y" }},
		{
			Seeks:  having("z"),
			Absent: func(seen Seen) string { return fmt.Sprintf("no z in %d lines from %s", seen.Lines, seen.First) },
		},
	}
	children := []*Buffer{warnings.NewBuffer(false), warnings.NewBuffer(false)}
	for i, text := range []string{"y\nx2\n", "a\nx1\nx\n"} { // the second file is done first
		watcher, b := children[1-i].NewWatcher(0, watches, false), framing.Block([]byte(text))
		for search, found, at := watcher.Seek(&b, false); search != nil; search, found, at = watcher.Seek(&b, false) {
			watcher.Settle(search, found, fmt.Sprint("byte ", at))
		}
		watcher.Count(&b)
	}
	warnings.Merge(children[0].EndFile(), "first")
	warnings.Merge(children[1].EndFile(), "second")
	warnings.Finish(0, watches)
	const want = ": warning: first: byte 2: x1\n: warning: no z in 5 lines from a\n"
	if got := given.String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestIncidentalInputWarnsOnlyIfItMatters(t *testing.T) {
	given := 0
	warnings := NewWarnings(func(Warning) { given++ })
	for _, c := range []struct {
		matters, seemsClean bool
		given               int
	}{{false, false, 0}, {true, false, 1}, {true, true, 1}} {
		check, text := &ByteCheck{Warnings: warnings, Framing: framing, Incidental: true}, []byte("caf\xE9\n")
		_, clean := check.Survey(text, input.CleanStart{})
		if at, problem := check.FirstBad(text); !clean && (at != 3 || check.Report(problem, "") != nil) {
			t.Fatalf("the bad byte is at %d, %v", at, problem)
		}
		check.Settle(c.matters)
		if clean != c.seemsClean || given != c.given {
			t.Errorf("%+v: clean is %v, and %d warnings are given", c, clean, given)
		}
	}
}
