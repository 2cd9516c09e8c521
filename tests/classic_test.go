package tests

import (
	"testing"

	"strbox/tests/sample"
)

// Where a classic tool defines the job, an applet gives what that does on ASCII.
func TestAppletsEqualClassicTools(t *testing.T) {
	t.Parallel()
	needs(t, "tr", "basename", "dirname", "envsubst", "iconv", "awk")
	random, folder := sample.New(1), t.TempDir()
	var printable []string
	for b := ' '; b <= '~'; b++ {
		printable = append(printable, string(b))
	}
	for name, pieces := range map[string][]string{
		"text":     append(printable, "  ", "aa", "\t"),
		"paths":    {"/", "/", "a", "b.c", ".", " "},
		"template": {"$A", "${A}", "${B_1}", "$B_1", " ", "-", "$ ", "é", "}"},
	} {
		var text []byte
		for range 300 {
			text = append(append(text, random.Text(8, pieces)...), '\n')
		}
		write(t, folder, name, text)
	}
	pairs := [][2]string{
		{"spath base <paths", `xargs -d '\n' basename -a -- <paths`},
		{"spath dir <paths", `xargs -d '\n' dirname -- <paths`},
		{"A='$B_1' B_1= stemplate <template", "A='$B_1' B_1= envsubst <template"},
		{"suniq <paths", "awk '!seen[$0]++' paths"},
		{`stranslate --whole -N --raw -c 'a-z\n' 'A-Z0-9_' <text`, `tr -c 'a-z\n' 'A-Z0-9_' <text`},
	}
	for _, sets := range []string{
		"a-zA-Z n-za-mN-ZA-M", "'a-f0-9a' x-z", `'\t\\ -' 1234`, "'[:digit:][:upper:]!' 'a-z0-9_'", "'[:print:]' .",
		"-d '[:punct:]a-c'", "-d '[:graph:]'", "-d '[:xdigit:][:lower:]'", `-cd '[:alnum:]\n'`, "-s '[:blank:]a'",
	} {
		pairs = append(pairs, [2]string{"stranslate " + sets + " <text", "tr " + sets + " <text"})
	}
	for _, encoding := range []string{"utf-16", "utf-16be", "utf-32", "utf-32le", "cp1252", "cp850", "gb18030"} {
		ours, theirs := "srecode --to "+encoding+" <template", "iconv -f utf-8 -t "+encoding+" template"
		pairs = append(pairs, [2]string{ours, theirs})
	}
	for _, pair := range pairs {
		script := "set -e; export LC_ALL=C; " + pair[0] + " >ours; test -s ours; " + pair[1] + " | cmp - ours"
		if got := bash(t, folder, script); got != "" {
			t.Errorf("%s: %s", pair[0], got)
		}
	}
}

func TestPosixTemplatesEqualSh(t *testing.T) {
	t.Parallel()
	needs(t, "sh")
	random, folder := sample.New(2), t.TempDir()
	var form func(depth int) string
	form = func(depth int) string {
		word := random.Pick("", "x", "a b", "$S", "-")
		if depth < 3 && random.IntN(3) == 0 {
			word += form(depth + 1)
		}
		name := random.Pick("S", "E", "U", "V")
		operator := random.Pick("", ":") + random.Pick("-", "-", "=", "=", "+", "+", "+", "?")
		return "${" + name + operator + word + "}"
	}
	for range sample.Rounds(100) {
		text := form(0) + " " + form(0) + "\n" + form(0) + "\n"
		write(t, folder, "template", []byte(text))
		write(t, folder, "script", []byte("cat <<END\n"+text+"END\n"))
		const settings = "unset U V; export S=s E=; "
		got := bash(t, folder, settings+"stemplate --posix <template >filled 2>/dev/null && cat filled || echo failed")
		if want := bash(t, folder, settings+"sh script 2>/dev/null || echo failed"); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
