package split

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/search"
	"strbox/core/text/units"
	"strbox/tests/sample"
)

func reversed(text string) string {
	runes := []rune(text)
	slices.Reverse(runes)
	return string(runes)
}

// naivePieces splits at a literal with package strings.
func naivePieces(text, separator string, options Options) []string {
	count := options.MaxPieces
	if count == 0 {
		count = -1
	}
	pieces := strings.SplitN(text, separator, count)
	if options.FromRight {
		pieces = strings.SplitN(reversed(text), reversed(separator), count)
		for i := range pieces {
			pieces[i] = reversed(pieces[i])
		}
	}
	if options.FromRight != options.Reverse {
		slices.Reverse(pieces)
	}
	return slices.DeleteFunc(pieces, func(piece string) bool { return options.NoEmpty && piece == "" })
}

func naiveFields(pieces []string, list List) (fields []string) {
	for _, r := range list {
		first, last := r.first, r.last
		if first < 0 {
			first += len(pieces) + 1
		}
		if last < 0 {
			last += len(pieces) + 1
		} else if last == 0 {
			first, last = max(first, 1), len(pieces)
		}
		for number := first; number <= last; number++ {
			fields = append(fields, "")
			if 1 <= number && number <= len(pieces) {
				fields[len(fields)-1] = pieces[number-1]
			}
		}
	}
	return fields
}

func piecesOf(splitter *Splitter, text []byte) (pieces []string) {
	_ = splitter.Each(text, func(piece []byte) error {
		pieces = append(pieces, string(piece))
		return nil
	})
	return pieces
}

func TestLiteralsAndFieldsEqualNaiveVersion(t *testing.T) {
	random := sample.New(1)
	for round := range 10000 {
		pattern := random.Pick(",", ",", ",,", "é", "")
		options := Options{
			MaxPieces: random.IntN(2) * random.IntN(5),
			FromRight: random.IntN(3) == 0,
			Reverse:   random.IntN(3) == 0,
			NoEmpty:   random.IntN(3) == 0,
		}
		separator, _ := Text([]byte(pattern), search.Options{}, units.Ruler{Unit: units.Chars})
		source := random.Pick("1", "2,3", "3,1", "2-4", "2-", "-1", "-2-", "-9--1", "2--2", "1,30", "2000,3")
		list, _ := ParseList(source)
		if round%50 == 0 {
			list, _ = ParseList("2100,3,1020-1030,-1500,1")
		}
		splitter := NewSplitter(separator, options)
		selection := &Selection{List: list, Joiner: []byte(random.Pick(",", "<>")), Limit: 1 << 20}
		for range 2 {
			text := random.Text(80, []string{"a", "bc", ",", ",", "é"})
			if round%50 == 0 {
				text = random.Text(8*windowSize, []string{"a", ",", "é"})
			}
			want := naivePieces(string(text), pattern, options)
			if got := piecesOf(splitter, text); !slices.Equal(got, want) {
				t.Fatalf("%.99q at %q with %+v: got %.99q, want %.99q", text, pattern, options, got, want)
			}
			joined := strings.Join(naiveFields(want, list), string(selection.Joiner))
			if got, err := splitter.AppendFields(nil, text, selection); string(got) != joined || err != nil {
				t.Fatalf("%v of %.99q at %q with %+v: got %q, %v; want %q",
					list, text, pattern, options, got, err, joined)
			}
			got := splitter.AppendFirst(nil, text, 3)
			if string(bytes.Join(got, []byte("|"))) != strings.Join(want[:min(3, len(want))], "|") {
				t.Fatalf("%.99q at %q with %+v: the first are %q", text, pattern, options, got)
			}
		}
	}
}

func TestWhiteSpaceAndRegexEqualTheLibrary(t *testing.T) {
	random := sample.New(2)
	for range 3000 {
		text := append(random.Text(12, []string{"a", "é", " ", "\u3000", ","}), 'a')
		want := strings.Fields(string(text))
		if got := piecesOf(NewSplitter(WhiteSpace(), Options{}), text); !slices.Equal(got, want) {
			t.Fatalf("%q: got %q, want %q", text, got, want)
		}
		pattern := random.Pick(" *, *", ",*", "", `\b`, "a|é")
		separator, _ := Pattern([]byte(pattern), search.Options{Syntax: search.Regex})
		if pattern == `\b` { // that of the library knows only ASCII
			text = bytes.ReplaceAll(text, []byte("é"), []byte("e"))
		}
		want = regexp.MustCompile(pattern).Split(string(text), -1)
		if got := piecesOf(NewSplitter(separator, Options{}), text); !slices.Equal(got, want) {
			t.Fatalf("%q at %s: got %q, want %q", text, pattern, got, want)
		}
	}
}

func FuzzFieldList(f *testing.F) {
	for _, seed := range []string{
		"3,1", "2-4", "3-", "-1", "-2-", "1,2,3-", "0", "4-2", "-", "1-99999999999999999999", "-99999999999--1", "",
	} {
		f.Add(seed, "a,b,,d")
	}
	separator, _ := Pattern([]byte(","), search.Options{})
	f.Fuzz(func(t *testing.T, source, text string) {
		list, err := ParseList(source)
		if err != nil {
			return
		}
		selection := &Selection{List: list, Joiner: []byte(","), Limit: 1000}
		got, err := NewSplitter(separator, Options{}).AppendFields(nil, []byte(text), selection)
		if err == nil && string(got) != strings.Join(naiveFields(strings.Split(text, ","), list), ",") {
			t.Fatalf("%s of %q: got %q", source, text, got)
		}
	})
}

func TestLongListsEqualTheirItems(t *testing.T) {
	random := sample.New(7)
	for range 300 {
		var items []string
		for range longList + 1 {
			sign, number := random.Pick("", "", "", "-"), 1+random.IntN(60)
			items = append(items, fmt.Sprint(sign, number, random.Pick("", "", "", "", "", "", "-61", "-")))
		}
		list, _ := ParseList(strings.Join(items, ","))
		var listed Listed
		for _, count := range []int{random.IntN(80), random.IntN(80)} {
			for index := range count {
				if listed.Has(list, index, count) != list.Has(index, count) {
					t.Fatalf("%v differs at %d of %d", items, index, count)
				}
			}
		}
	}
}
