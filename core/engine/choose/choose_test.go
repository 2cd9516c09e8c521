package choose

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"testing"

	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/text/block"
	"strbox/core/text/search"
	"strbox/core/text/split"
	"strbox/tests/sample"
)

var framing = record.NewFraming(false, false, false)

func regex(t *testing.T, pattern string) *search.Matcher {
	matcher, err := search.Compile([]byte(pattern), search.Options{Syntax: search.Regex})
	if err != nil {
		t.Fatal(err)
	}
	return matcher
}

// collect returns the Visitor that notes the choice of each line.
func collect(choices *[]bool) Visitor {
	return func(lines block.Lines, chosen bool) error {
		*choices = append(*choices, slices.Repeat([]bool{chosen}, lines.Count())...)
		return nil
	}
}

func TestSplitEqualsChooses(t *testing.T) {
	random := sample.New(1)
	for round := range 3000 {
		var fast Condition
		pick := func() *search.Matcher { return regex(t, random.Pick("a", "^b", "c$", "^$", "", "[ab]c")) }
		for range random.IntN(3) {
			fast.AddPattern(pick(), random.IntN(2) == 0)
		}
		for range random.IntN(3) {
			list, _ := split.ParseLines(fmt.Sprint(1+random.IntN(9), random.Pick("", "-", "-12", ",5-7")))
			fast.AddList(list)
		}
		maybe := func() *search.Matcher { return []*search.Matcher{nil, pick(), pick()}[random.IntN(3)] }
		fast.Chosen, fast.Other = step.Verdict(random.IntN(2)), step.Verdict(random.IntN(2))
		simple, longest := fast, 12
		switch first, last := maybe(), maybe(); {
		case random.IntN(3) == 0 || first == nil && last == nil:
		case random.IntN(2) == 0:
			fast.Markers, simple.Markers = &Ranges{Since: first, Until: last}, &Ranges{Since: first, Until: last}
		case first == nil:
			fast.Markers, simple.Markers = &Between{Before: last}, &Between{Before: last}
		default:
			after := &search.Marker{Matcher: first}
			fast.Markers, simple.Markers = &Between{After: after, Before: last}, &Between{After: after, Before: last}
		}
		if round%100 == 0 {
			longest = 20000
		}
		var got, want []bool
		var err error
		for range 3 {
			b := framing.Block(append(random.Text(longest, []string{"a", "b", "c", "\n", "\r\n"}), '\n'))
			b.Index = len(want)
			if err == nil {
				err = fast.Split(&b, true, collect(&got))
			}
			for start := 0; start < len(b.Text); start = b.EndOf(start) {
				want = append(want, simple.Chooses(b.Record(start, b.EndOf(start)), len(want)))
			}
		}
		givenUp := want[len(got):]
		if !slices.Equal(got, want[:len(got)]) || err == nil && len(givenUp) > 0 ||
			slices.ContainsFunc(givenUp, func(chosen bool) bool { return fast.Verdict(chosen) != step.Drop }) {
			t.Fatalf("round %d: got %v, %v; want %v", round, got, err, want)
		}
	}
}

func TestSplitterCountsAndStopsAtAFault(t *testing.T) {
	fault, count := errors.New("bang"), int64(0)
	test := func(record []byte) (bool, error) {
		if string(record) == "!" {
			return false, fault
		}
		return len(record) > 0, nil
	}
	splitter := Splitter{Choice: &step.Choice{Chooser: step.Chooser{Test: test}, Invert: true, Count: &count}}
	var got []bool
	err := splitter.Split(framing.Block([]byte("a\n\r\n\nb\n!\n\n")).Lines, collect(&got))
	if want := []bool{false, true, true, false}; err != fault || count != 2 || !slices.Equal(got, want) {
		t.Errorf("got %v, %d chosen, %v", got, count, err)
	}
}

func TestHintRestsWhileItSparesLittle(t *testing.T) {
	matcher, searches := regex(t, "a"), 0
	splitter := Splitter{Choice: step.Hint(func(lines block.Lines, picks *block.Picks) {
		searches++
		matcher.PickLines(lines, picks)
	}, step.Pass)}
	var got []bool
	err := splitter.Split(framing.Block(bytes.Repeat([]byte("a\n"), 100*block.PickSize/2)).Lines, collect(&got))
	if err != nil || slices.Contains(got, false) || searches > 10 {
		t.Errorf("%d searches for 100 rounds, %v", searches, err)
	}
}

func TestCursorNumbersLines(t *testing.T) {
	random := sample.New(2)
	for range 500 {
		b := framing.Block(append(random.Text(40, []string{"a", "bcd", "\n"}), '\n'))
		b.Line = 7
		var cursor Cursor
		cursor.Enter(&b)
		for before := b.Line; cursor.Offset < len(b.Text); before++ {
			if random.IntN(3) == 0 && cursor.LinesBefore() != before {
				t.Fatalf("%q: %d lines before offset %d, want %d", b.Text, cursor.LinesBefore(), cursor.Offset, before)
			}
			cursor.Offset = b.EndOf(cursor.Offset)
		}
	}
}
