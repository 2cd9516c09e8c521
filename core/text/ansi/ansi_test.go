package ansi

import "testing"

func TestOnlyCompleteSequencesAreFound(t *testing.T) {
	for text, want := range map[string]string{
		"a\x1b[1;31mb\x1b[mc":            "abc",
		"\x1b[?25l\x1b[2 qa":             "a",
		"\x1b]0;títle\aa":                "a",
		"\x1b]8;;x\x1b\\a\x1b]8;;\x1b\\": "a",
		"\x1bPdata\x1b\\\x1b(B\x1b7a":    "a",
		"a\x1b":                          "a\x1b",
		"a\x1b[31":                       "a\x1b[31",
		"\x1b]0;one\ntwo\a":              "\x1b]0;one\ntwo\a",
		"\x1b\x1b[0mé":                   "\x1bé",
	} {
		got, sequences := AppendText(nil, []byte(text)), AppendSequences(nil, []byte(text))
		if string(got) != want || len(got)+len(sequences) != len(text) {
			t.Errorf("%q: got %q and %q, want %q", text, got, sequences, want)
		}
	}
}
