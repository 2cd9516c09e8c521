package command

import (
	"strings"

	"github.com/urfave/cli/v2"

	"strbox/core/text/casing"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

// Version is the version of strbox.
const Version = "0.2.0"

// VersionLine returns what --version prints.
func VersionLine() string {
	return "strbox " + Version + " (Unicode " + casing.UnicodeVersion + ")\n"
}

// The printer of package cli aligns the text after tabs.
const helpTemplate = `{{.Name}} - {{.Summary}}

Usage:
{{range .Synopses}}  {{$.Name}} {{.}}
{{end}}
{{.Description}}
{{with .Flags}}
Flags:
{{flags .}}{{end}}
Flags shared with other applets (see man strbox):
{{flags shared}}
Exit status:
  {{fill .ExitStatus 76 "\n  "}}

Examples:
{{range .Examples}}  $ {{.Command}}
{{range lines .Output}}  {{.}}
{{end}}{{end}}`

// Help returns the text of --help.
func (a *Applet) Help() string {
	var text strings.Builder
	cli.HelpPrinterCustom(&text, helpTemplate, a, map[string]any{
		"shared": func() []*Param { return a.AllFlags()[len(a.Flags):] },
		"lines":  func(output string) []string { return strings.Split(output, "\n") },
		"fill":   fill,
		"flags":  flagTable,
	})
	return text.String()
}

func flagTable(flags []*Param) string {
	var table strings.Builder
	widest := 0
	for _, flag := range flags {
		widest = max(widest, len("-x, "+flag.String()+" "+flag.Value))
	}
	for _, flag := range flags {
		indent := "  "
		if flag.Short == 0 {
			indent += "    "
		}
		table.WriteString(indent + flag.Forms() + "\t" + fill(flag.Help(), 76-widest, "\n\t") + "\n")
	}
	return table.String()
}

// fill wraps text, and joins its lines with a separator.
func fill(text string, width int, separator string) string {
	var lines []string
	wrapper := layout.Wrapper{Ruler: units.Ruler{Unit: units.Columns}, Width: width}
	_ = wrapper.Wrap([]byte(text), func(line []byte) error { // this function returns no error
		lines = append(lines, string(line))
		return nil
	})
	return strings.Join(lines, separator)
}
