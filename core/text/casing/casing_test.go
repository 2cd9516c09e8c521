package casing

import (
	"bytes"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"strbox/core/text/ansi"
	"strbox/tests/sample"
)

func TestTablesEqualXTextForEveryCodePoint(t *testing.T) {
	if cases.UnicodeVersion != UnicodeVersion {
		t.Skipf("this Go has Unicode %s, and the tables %s", cases.UnicodeVersion, UnicodeVersion)
	}
	oracles := []cases.Caser{
		Upper: cases.Upper(language.Und),
		Lower: cases.Lower(language.Und),
		Title: cases.Title(language.Und),
		Fold:  cases.Fold(),
	}
	var char, got []byte
	want := make([]byte, 64)
	for r := range unicode.MaxRune + 1 {
		char = utf8.AppendRune(char[:0], r)
		for mapping, oracle := range oracles {
			if Mapping(mapping) == Fold && unicode.Is(unicode.Cherokee, r) {
				oracle = oracles[Upper]
			}
			oracle.Reset()
			size, _, err := oracle.Transform(want, char, true)
			got = Mapping(mapping).appendChar(got[:0], r)
			if err != nil || utf8.ValidRune(r) && !bytes.Equal(got, want[:size]) {
				t.Fatalf("mapping %d of %U: got %q, want %q, %v", mapping, r, got, want[:size], err)
			}
		}
	}
}

// alphabetText returns text that is mostly in a stretch of the two-byte characters.
func alphabetText(random sample.Source) (text []byte) {
	first := 0x80 + random.Int32N(0x500)
	for range random.IntN(200) {
		text = utf8.AppendRune(text, first+random.Int32N(0x80))
		if random.IntN(8) == 0 {
			text = append(text, random.Record(2)...)
		}
	}
	return text
}

func TestBulkEqualsSimple(t *testing.T) {
	random := sample.New(2)
	var everyChar []byte
	for r := range rune(0x1F000) {
		everyChar = utf8.AppendRune(everyChar, r)
	}
	for _, mapping := range []Mapping{Upper, Lower, Fold} {
		bulk, texts := newBulkMapper(mapping), [][]byte{everyChar}
		for round := range sample.Rounds(3000) {
			text := random.Record(100)
			if round%2 == 0 {
				text = alphabetText(random)
			}
			if round%100 == 0 { // so that a seam between chunks falls into the text
				text = append(bytes.Repeat([]byte("A"), chunkSize-random.IntN(len(text)+1)), text...)
			}
			texts = append(texts, text)
		}
		for _, text := range texts {
			got := bulk.append([]byte("x"), text)
			want := Neutral.appendRange([]byte("x"), text, 0, len(text), mapping)
			if !bytes.Equal(got, want) {
				t.Fatalf("mapping %d of %.200q: got %.200q, want %.200q", mapping, text, got, want)
			}
		}
	}
}

func TestRulesOfContextAndLanguage(t *testing.T) {
	for _, c := range []struct {
		mapping         Mapping
		tag, text, want string
	}{
		{Lower, "en", "Σ ΑΣ ΑΣΑ Α.Σ. ΑΣ'Α", "σ ας ασα α.ς. ασ'α"},
		{Lower, "en", "Α\x1b[1mΣ\x1b[0m ΑΣ\x1b[0mΑ", "α\x1b[1mς\x1b[0m ασ\x1b[0mα"},
		{Upper, "tr_TR.UTF-8", "iı", "İI"},
		{Lower, "az-Latn", "İI I\u0307 I\u0323\u0307", "iı i i\u0323"},
		{Upper, "lt", "i\u0307s j\u0307\u0301a", "IS J\u0301A"},
		{Lower, "lt", "Ì I\u0301 J Į\u0303", "i\u0307\u0300 i\u0307\u0301 j į\u0307\u0303"},
		{Title, "lt", "i\u0307\u0301S", "I\u0301s"},
		{Upper, "el", "Μάιος ή άυλος, ταΐζω ᾳ Ήρα", "ΜΑΪΟΣ Ή ΑΫΛΟΣ, ΤΑΪΖΩ ΑΙ ΗΡΑ"},
		{Title, "el", "άλφα ΟΔΟΣ", "Άλφα Οδος"},
		{Title, "nl", "ijs bij", "IJs Bij"},
		{Title, "en", "1ST o'NEIL _x ǆa ßa well-known", "1st O'neil _X ǅa Ssa Well-Known"},
		{Title, "en", "\x1b[1mh\x1b[0mELLO \u2060\x1b[1mx", "\x1b[1mH\x1b[0mello \u2060\x1b[1mX"},
		{Title, "en", "caf\xe9S x", "Caf\xe9s X"},
	} {
		language, err := ParseLanguage(c.tag)
		mapper := &Mapper{Mapping: c.mapping, Language: language}
		if got := mapper.Append(nil, []byte(c.text)); string(got) != c.want || err != nil {
			t.Errorf("%s, %q: got %q, %v; want %q", c.tag, c.text, got, err, c.want)
		}
	}
}

func TestSequencesAreLookedThrough(t *testing.T) {
	random := sample.New(3)
	for range 5000 {
		mapper := &Mapper{Mapping: Mapping(random.IntN(4))}
		text := random.Text(30, sample.ASCII[:9], sample.Scripts, []string{" ", "\u2060", "\x1b[31m", "\x1b]0;t\a"})
		got := mapper.Append(nil, text)
		if !bytes.Equal(ansi.AppendText(nil, got), mapper.Append(nil, ansi.AppendText(nil, text))) ||
			!bytes.Equal(ansi.AppendSequences(nil, got), ansi.AppendSequences(nil, text)) {
			t.Fatalf("mapping %d of %q: got %q", mapper.Mapping, text, got)
		}
	}
}

func TestComparisonEqualsThatOfFoldedTexts(t *testing.T) {
	random, folder := sample.New(4), &Mapper{Mapping: Fold, Raw: true}
	for range 20000 {
		letters := []string{"s", "S", "ß", "ſ", "t", "\xFF"}
		a, b := random.Text(4, letters), random.Text(4, letters)
		want := bytes.Compare(folder.Append(nil, a), folder.Append(nil, b))
		if got := Comparison(true)(a, b); got != want {
			t.Fatalf("%q and %q: got %d, want %d", a, b, got, want)
		}
	}
}
