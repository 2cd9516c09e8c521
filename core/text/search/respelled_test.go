package search

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"golang.org/x/text/unicode/norm"

	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/normal"
	"strbox/tests/sample"
)

// scripts have letters that differ in their marks, their case, or the parts that they decompose into.
var scripts = map[string]string{
	"Latin":      "u ü Ü U s ß S e é ẞ ǰ j",
	"Turkish":    "i ı I İ î Î Ị",
	"Greek":      "α ά Α Ά ᾳ ᾴ ι ΐ σ ς Σ",
	"Vietnamese": "e ê ế ệ Ệ đ d ơ ở o",
	"Cyrillic":   "и й Й И е ё Ё",
	"Korean":     "서 설 섫 사 ㅅ",
	"Japanese":   "か が は ば ぱ カ ガ",
	"other":      "क कि क़ 🇩 🇪 👩 \u200D \xFF",
}

// simpleKey is scasefold and then snorm --strip-marks nfd.
func simpleKey(text []byte, options Options) string {
	if options.IgnoreAccents {
		text = (&normal.Normalizer{Form: norm.NFC}).Append(nil, text)
	}
	if options.IgnoreCase {
		folder := &casing.Mapper{Mapping: casing.Fold, Raw: true}
		if options.Turkic {
			folder.Language = casing.Turkic
		}
		text = folder.Append(nil, text)
	}
	if options.IgnoreAccents {
		text = (&normal.Normalizer{Form: norm.NFD, StripMarks: true}).Append(nil, text)
	}
	return string(text)
}

// simpleEdges returns the offsets between graphemes, or between characters if accents count.
func simpleEdges(text []byte, options Options) []int {
	edges := []int{0}
	for at := 0; at < len(text); {
		r, size := chars.First(text[at:])
		if options.IgnoreAccents && !chars.IsStray(r) {
			cluster := graphemes.FromBytes(text[at:]).First()
			size = chars.ValidPrefix(cluster)
		}
		at += size
		edges = append(edges, at)
	}
	return edges
}

// simpleMatches tries every stretch, and returns all that match by their start, the longest first.
func simpleMatches(patterns [][]byte, text []byte, options Options) (all []block.Run) {
	keys := map[string]bool{}
	for _, pattern := range patterns {
		keys[simpleKey(pattern, options)] = true
	}
	edges := simpleEdges(text, options)
	for i, start := range edges {
		for _, end := range slices.Backward(edges[i+1 : min(i+8, len(edges))]) {
			fits := (!options.AtStart || start == 0) && (!options.AtEnd || end == len(text))
			isWord := hasNoWordBefore(text, start) && hasNoWordAfter(text, end)
			if fits && (isWord || !options.Word) && keys[simpleKey(text[start:end], options)] {
				all = append(all, block.Run{Start: start, End: end})
			}
		}
	}
	return all
}

func textInAnyForm(random sample.Source, letters []string, count int) (text []byte) {
	for range count {
		form := []norm.Form{norm.NFC, norm.NFD}[random.IntN(2)]
		text = append(text, form.String(random.Pick(letters...))...)
	}
	return text
}

func TestRespelledSearchEqualsThatOfSimpleKeys(t *testing.T) {
	for name, script := range scripts {
		random, letters, found := sample.New(34), strings.Fields(script), 0
		for round := range sample.Rounds(1500) {
			isOn := func(oneIn int) bool { return random.IntN(oneIn) == 0 }
			options := Options{IgnoreCase: isOn(2), Word: isOn(5), AtStart: isOn(6), AtEnd: isOn(6)}
			options.Turkic = options.IgnoreCase && isOn(2)
			options.IgnoreAccents = !options.Turkic || isOn(2)
			var patterns [][]byte
			for range 1 + random.IntN(2)*random.IntN(3) {
				patterns = append(patterns, textInAnyForm(random, letters, 1+random.IntN(2)))
			}
			list, err := CompileList(patterns, options)
			if err != nil {
				t.Fatal(err)
			}
			m := list()
			size := 8
			if round%50 == 0 { // so that the way back starts from places that it has passed
				size = 300
			}
			var lines []byte
			var wanted block.Picks
			for range 3 {
				text := textInAnyForm(random, append(letters, " ", " "), random.IntN(size))
				all := simpleMatches(patterns, text, options)
				got, want := matchesInBothWays(m, text), pickInBothWays(all, m.backward != nil)
				if !slices.Equal(got, want) {
					t.Fatalf("%s: %q in %q, %+v: got %v, want %v", name, patterns, text, options, got, want)
				}
				found += len(all)
				if all != nil {
					wanted.Add(len(lines), len(lines)+len(text)+1)
				}
				lines = append(append(lines, text...), '\n')
			}
			var picks block.Picks
			m.PickLines(block.Lines{Text: lines, Terminator: '\n'}, &picks)
			if !slices.Equal(picks.Runs, wanted.Runs) || picks.Count != wanted.Count {
				t.Fatalf("%s: %q in %q, %+v: picked %v, want %v", name, patterns, lines, options, picks, wanted)
			}
		}
		if found < 100 {
			t.Errorf("%s: only %d matches were tried", name, found)
		}
	}
}

// matchesInBothWays returns those from the left and then, if the pattern allows, those from the right.
func matchesInBothWays(m *Matcher, text []byte) (runs []block.Run) {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		runs = append(runs, block.Run{Start: start, End: end})
	}
	for to := len(text); m.backward != nil; {
		start, end := m.Last(text, to)
		if start < 0 {
			break
		}
		runs, to = append(runs, block.Run{Start: start, End: end}), start
	}
	return runs
}

func pickInBothWays(all []block.Run, fromRight bool) (runs []block.Run) {
	done := 0
	for _, run := range all {
		if run.Start >= done {
			runs, done = append(runs, run), run.End
		}
	}
	for _, run := range slices.Backward(all) {
		if fromRight && (run.End <= done || run == all[len(all)-1]) {
			runs, done = append(runs, run), run.Start
		}
	}
	return runs
}

func TestBothFormsOfEveryCharacterMatchEachOther(t *testing.T) {
	for r := range rune(0x20000) {
		composed := chars.Append([]byte("a"), r)
		decomposed := norm.NFD.Bytes(composed)
		if bytes.Equal(composed, decomposed) || 0xAD00 < r && r < 0xD700 { // Hangul follows one rule
			continue
		}
		for _, options := range []Options{{}, {IgnoreCase: true}, {IgnoreCase: true, Turkic: true}} {
			options.IgnoreAccents, options.AtStart, options.AtEnd = true, true, true
			m, err := Compile(composed, options)
			if err != nil || !m.Matches(decomposed) || !m.Matches([]byte(simpleKey(composed, options))) {
				t.Fatalf("%U, %+v: %v", r, options, err)
			}
		}
	}
}
