package translate

import (
	"bytes"
	"strings"
	"testing"

	"strbox/core/text/chars"
	"strbox/tests/sample"
)

func naive(rule Rule, text []byte) (result []byte) {
	for last := rune(-1); len(text) > 0; {
		r, size := chars.First(text)
		text = text[size:]
		if r, action := rule(r); action == Keep || action == Squeeze && r != last {
			result, last = chars.Append(result, r), r
		}
	}
	return result
}

func checkSets(t *testing.T, fromText, toText string, text []byte) {
	from, err := ParseSet(fromText, true)
	to, toErr := ParseSet(toText, true)
	if err != nil || toErr != nil || len(to) == 0 || to.HasClass() {
		return
	}
	translators := []*Translator{
		{Rule: Mapping(from, to), OnlyASCII: from.IsASCII()},
		{Rule: Removing(from.Index().Has, to.Index().Has), OnlyASCII: from.IsASCII() && to.IsASCII()},
	}
	if to.IsASCII() {
		translators = append(translators, &Translator{Rule: ComplementMapping(from, to)})
	}
	for _, translator := range translators {
		translator.Raw = true
		if got, want := translator.Append(nil, text), naive(translator.Rule, text); !bytes.Equal(got, want) {
			t.Fatalf("%q to %q in %q: got %q, want %q", fromText, toText, text, got, want)
		}
	}
}

func TestTablesEqualTheRule(t *testing.T) {
	random := sample.New(1)
	ranges := []string{"a-k", "A-Z", "а-я", `\200-\277`, "[:alpha:]", `\-`}
	for round := range sample.Rounds(3000) {
		text := random.Record(100)
		if round%500 == 0 {
			text = random.Record(40000)
		}
		from := random.Text(4, sample.ASCII, sample.Scripts, ranges)
		to := random.Text(3, sample.ASCII, sample.Scripts, ranges)
		checkSets(t, string(from), string(to), text)
	}
}

func FuzzSet(f *testing.F) {
	f.Add(`a-z[:digit:]\xC3\xA9\u{e9}-ж-`, `\n\-\0-\377`, []byte("aé1\xFF-"))
	f.Fuzz(checkSets)
}

func TestPatchingEqualsTheRule(t *testing.T) {
	random := sample.New(2)
	letters := strings.Split("абвгдежпрстуяёАПРЯЁ αβοπςωάώΣ", "")
	sets := [][2]string{
		{"а-я", "А-Я"}, {"а-яa-z", "б-яаb-za"}, {"α-ω", "а-я"}, {"а-я東", "А-Я京"},
		{"а-я", "a-z"}, {`а\200`, `б\201`}, {`\320ё`, `\321Ё`}, {"ß", "ё"},
	}
	for round := range sample.Rounds(2000) {
		text := random.Text(400, letters, letters, sample.ASCII, sample.Scripts, sample.Invalid)
		if round%50 == 0 { // so that a seam between parts falls into the text
			text = append(bytes.Repeat([]byte("я"), (partSize-random.IntN(len(text)+1))/2), text...)
		}
		pair := sets[random.IntN(len(sets))]
		checkSets(t, pair[0], pair[1], text)
	}
}

func TestIndexFindsTheLastRange(t *testing.T) {
	random := sample.New(3)
	for range 2000 {
		var set Set
		var places []rune
		for range 1 + random.IntN(8) {
			first := random.Int32N(20)
			set = set.withRange(first, first+random.Int32N(8))
			for r := first; r <= set[len(set)-1].last; r++ {
				places = append(places, r)
			}
		}
		index := set.Index()
		for r := range rune(30) {
			want := len(set) - 1
			for want >= 0 && (r < set[want].first || r > set[want].last) {
				want--
			}
			if got := index.lastWith(r); got != want || index.at(int(r)) != places[min(int(r), len(places)-1)] {
				t.Fatalf("%v: %d is in %d, want %d; place %[2]d has %[5]d", set, r, got, want, index.at(int(r)))
			}
		}
	}
}
