package pipeline

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"strbox/core/engine/choose"
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/engine/table"
	"strbox/core/text/split"
	"strbox/tests/sample"
)

var options = &Options{Framing: record.NewFraming(false, false, false), MaxRecord: 1 << 20}

func numbering() Stage {
	number := func(out step.Output, record []byte) error {
		if string(record) == "!" {
			return errors.New("bang")
		}
		return out.Write(fmt.Appendf(nil, "%d:%s", out.Line(), record))
	}
	return Stage{Edits: true, Step: step.Step{Remembers: step.OneInput, AnyOrder: true, Numbered: true, Each: number}}
}

// A table, a count from the end and a second pass all hold text back, and must not depend on how it comes.
func TestAnyPiecesGiveTheSame(t *testing.T) {
	const text, want = "title\nk,v\n1,\"a\nb\"\r\n,\n2,c\n3,d\n4,e", "title\nk,v\n3:1,\"a\nb\"\r\n,\n6:2,c\n3,d\n4,e"
	list, _ := split.ParseLines("1--3")
	names, _ := split.ParseList("v")
	random := sample.New(1)
	for range 200 {
		stage, measured := numbering(), 0
		stage.Table = &table.Table{CSV: true, Aside: step.Pass}
		stage.Table.Fields(split.WhiteSpace(), split.Options{}, names)
		stage.Condition = &choose.Condition{Chosen: step.Apply, Other: step.Pass}
		stage.Condition.AddList(list)
		stage.Remembers = step.AllInputs
		stage.Measure = func([]byte) error {
			measured++
			return nil
		}
		var written strings.Builder
		p := New([]Stage{stage}, options, &output.Writer{Target: &written})
		p.BeginInput("", false)
		var err error
		for rest := text; rest != "" && err == nil; {
			size := 1 + random.IntN(len(rest))
			err, rest = p.Push([]byte(rest[:size])), rest[size:]
		}
		if err = errors.Join(err, p.Close()); err != nil || written.String() != want || measured != 2 {
			t.Fatalf("got %q, with %d rows measured, %v", written.String(), measured, err)
		}
	}
}

func TestWorkerLeavesErrorsToThePipeline(t *testing.T) {
	build := func() ([]Stage, error) { return []Stage{numbering()}, nil }
	var written strings.Builder
	p := New([]Stage{numbering()}, options, &output.Writer{Target: &written})
	p.BeginInput("f", false)
	var outcome Outcome
	first, second := options.Framing.Block([]byte("b\nc\n")), options.Framing.Block([]byte("d\n!\n"))
	pushErr := p.Push([]byte("a\n"))
	ahead, err := p.Start().Ahead(nil, build, options)
	if err := errors.Join(pushErr, err); err != nil {
		t.Fatal(err)
	}
	if !ahead.Attempt(first, func() int64 { return 1 }, 100, &outcome) || p.Commit(&outcome) != nil {
		t.Fatal("the worker must do the first block")
	}
	if ahead.Attempt(second, func() int64 { return 3 }, 100, &outcome) {
		t.Fatal("the worker must leave the second block")
	}
	err = p.Take(second)
	if err == nil || err.Error() != "f: line 5: bang" || written.String() != "1:a\n2:b\n3:c\n4:d\n" {
		t.Errorf("got %q, %v", written.String(), err)
	}
}
