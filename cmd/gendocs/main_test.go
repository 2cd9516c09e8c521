package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"strbox/core/cmdline/command"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	files, err := generate("../..")
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range files {
		if got, _ := os.ReadFile(filepath.Join("..", "..", path)); string(got) != want {
			t.Errorf("%s is stale; run go generate ./...", path)
		}
	}
	pages, _ := filepath.Glob("../../man/*.[17]")
	for _, path := range pages {
		if files[strings.TrimPrefix(filepath.ToSlash(path), "../../")] == "" {
			t.Errorf("%s belongs to no applet or guide; remove it", path)
		}
	}
}

func TestGuideBecomesRoff(t *testing.T) {
	const text = "# Title\n\nSee [it](reference.md).\n\n## Part\n\n" +
		"| Old | New | Gain |\n|---|---|---|\n| `a \\| b` | `c -d` | speed |\n\n" +
		"- one\n  more\n- `[x](y)`\n\n```console\n$ a\n\n.b\n```\n"
	const want = `.SH DESCRIPTION
See it in strbox(1).
.SH PART
.TP
\fBa | b\fR
\fBc \-d\fR (gain: speed)
.IP \(bu 2
one
more
.IP \(bu 2
\fB[x](y)\fR
.PP
.EX
$ a

\&.b
.EE
.SH SEE ALSO
`
	if got := roff(guidePage(command.Topic{Name: "name", Summary: "summary"}, text)); !strings.Contains(got, want) {
		t.Errorf("got\n%s\nwant within it\n%s", got, want)
	}
}
