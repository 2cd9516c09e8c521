package template

import (
	"bytes"
	"regexp"
	"strings"
	"testing"
)

// FuzzFill holds the scanner to a regex, wherever it finds no fault.
func FuzzFill(f *testing.F) {
	for _, seed := range []string{
		"$A ${A}x $$A $ 5$ $1 ${1} ${A%.c} $é", "${E:-e} ${U:-} ${A:-x}$U${U}",
		"a@b @A@@U@A@ @@", "${A", "${A:-${E}}", "${{ x }}",
	} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	values := map[string]string{"A": "<$A@A@>", "E": ""}
	dollars := regexp.MustCompile(`\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(:-[^}]*)?\})`)
	nested := regexp.MustCompile(`:-[^}]*\$`)
	f.Fuzz(func(t *testing.T, text string, at bool) {
		if !at && nested.MatchString(text) { // no regex can follow those
			return
		}
		filler := &Filler{Values: values, At: at, KeepUnset: true, Limit: 1 << 20}
		got, err := filler.Append(nil, []byte(text))
		want := strings.NewReplacer("@A@", values["A"], "@E@", "").Replace(text)
		if !at {
			want = dollars.ReplaceAllStringFunc(text, func(variable string) string {
				groups := dollars.FindStringSubmatch(variable)
				value, isSet := values[groups[1]+groups[2]]
				switch {
				case variable == "$$":
					return "$"
				case value == "" && groups[3] != "":
					return groups[3][len(":-"):]
				case isSet:
					return value
				}
				return variable
			})
		}
		if err != nil && (at || !strings.Contains(text, "${")) || err == nil && !bytes.Equal(got, []byte(want)) {
			t.Fatalf("%q: got %q, %v; want %q", text, got, err, want)
		}
	})
}
