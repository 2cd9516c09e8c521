package layout

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/go-text/typesetting/segmenter"

	"strbox/core/text/units"
	"strbox/tests/sample"
)

func TestShortcutsAgreeWithTheSegmenter(t *testing.T) {
	var rules breakRules
	for r := range rune(0x10000) {
		if !isIdeographic(r) && !isIdeographicStop(r) && !isAlphabetic(r) {
			continue
		}
		for _, other := range "a1東가。「" {
			for _, pair := range [][]rune{{r, other}, {other, r}} {
				text := []byte(string(pair))
				at := place{offset: utf8.RuneLen(pair[0])}
				if got := rules.allow(text, at, false); got != rules.askSegmenter(text, at, false) {
					t.Fatalf("%q: a break is allowed: %v", text, got)
				}
			}
		}
	}
}

// Text that is all wide, or all narrow and without spaces, fills each line up
// to the last break that the segmenter finds in the whole of it.
func TestWrapBreaksWhereTheWholeTextAllows(t *testing.T) {
	random := sample.New(5)
	alphabets := [][]string{
		{"東", "京", "あ", "っ", "ー", "。", "「", "」", "！", "％", "￥", "한", "😀", "🇩🇪"},
		{"a", "bc", "é", "e\u0301", "1", "-", "/", "(", ")", "%", "$", "?", "—", "\u00a0", "ก"},
	}
	for i := range 4000 {
		text := string(random.Text(30, alphabets[i%2]))
		wrapper := Wrapper{Ruler: columns, Width: 2 + random.IntN(12)}
		var whole segmenter.Segmenter
		whole.Init([]rune(text))
		breaks := []int{len(text)}
		for lines := whole.LineIterator(); lines.Next(); {
			breaks = append(breaks, lines.Line().OffsetInBytes)
		}
		var want []string
		for start := 0; start < len(text) || want == nil; {
			size, _ := columns.Prefix([]byte(text[start:]), wrapper.Width)
			for shorter := size; shorter > 0; shorter-- {
				if slices.Contains(breaks, start+shorter) {
					size = shorter
					break
				}
			}
			want = append(want, text[start:start+size])
			start += size
		}
		if got := wrapped(t, &wrapper, text); !slices.Equal(got, want) {
			t.Fatalf("%q at %d: got %q, want %q", text, wrapper.Width, got, want)
		}
	}
}

func TestWrapBreaks(t *testing.T) {
	for _, test := range []struct {
		unit  units.Unit
		width int
		lines string
	}{
		{units.Columns, 6, "大阪\x1b[1m|府\x1b[0m。京|都府"},
		{units.Columns, 4, "大|阪\u2060府"},
		{units.Columns, 8, "abcde\u200b|fghij"},
		{units.Columns, 8, "ab cd\u200b|efghi"},
		{units.Columns, 6, "well-\x1b[1m|known"},
		{units.Columns, 4, "\x1b[1m\u200babcd|e"},
		{units.Chars, 3, "大阪|府。京|都府"},
		{units.Chars, 5, "\x1b[0m東|京"},
		{units.Graphemes, 4, "e\u0301e\u0301-|abc"},
		{units.Bytes, 9, "大阪|府。京|都府"},
	} {
		wrapper := Wrapper{Ruler: units.Ruler{Unit: test.unit}, Width: test.width}
		got := wrapped(t, &wrapper, strings.ReplaceAll(test.lines, "|", ""))
		if strings.Join(got, "|") != test.lines {
			t.Errorf("got %q, want %q", got, test.lines)
		}
	}
}

func TestWrapDoesNotAllocate(t *testing.T) {
	wrapper := Wrapper{Ruler: columns, Width: 6}
	text := []byte("「ちょっと」、ready-to-wear（コート）")
	discard := func([]byte) error { return nil }
	if count := testing.AllocsPerRun(10, func() { _ = wrapper.Wrap(text, discard) }); count > 0 {
		t.Errorf("%v allocations for a record", count)
	}
}

func wrapped(t *testing.T, wrapper *Wrapper, text string) (lines []string) {
	t.Helper()
	err := wrapper.Wrap([]byte(text), func(line []byte) error {
		lines = append(lines, string(line))
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return lines
}
