package main

import (
	"fmt"
	"strings"

	"strbox/core/text/layout"
	"strbox/core/text/units"
)

// plainText lays a page out for strbox help. Only an example may be wider than a terminal of 80 columns.
func plainText(p page) string {
	var out strings.Builder
	out.WriteString(wrapped(p.name+" - "+p.summary, "", "  "))
	for _, s := range p.sections {
		fmt.Fprintf(&out, "\n%s\n", strings.ToUpper(s.title))
		for _, b := range s.blocks {
			out.WriteString("\n")
			if b.heading != "" {
				fmt.Fprintf(&out, "%s:\n", b.heading)
			}
			for _, item := range b.items {
				out.WriteString(wrapped(item, "- ", "  "))
			}
			for _, t := range b.terms {
				out.WriteString(wrapped(t.name, "  ", "  ") + wrapped(t.meaning, "      ", "      "))
			}
			for _, line := range b.lines {
				out.WriteString(strings.TrimRight("  "+line, " ") + "\n")
			}
			if b.paragraph != "" {
				out.WriteString(wrapped(b.paragraph, "", ""))
			}
		}
	}
	return out.String()
}

// wrapped fills prose into lines, of which the first starts with lead, and the others with indent.
func wrapped(prose, lead, indent string) (lines string) {
	const width = 80
	prose = strings.NewReplacer(boldOn, "", boldOff, "", "\n", " ").Replace(prose)
	wrapper := layout.Wrapper{Ruler: units.Ruler{Unit: units.Columns}, Width: width - len(indent), KeepWords: true}
	_ = wrapper.Wrap([]byte(prose), func(line []byte) error { // this function returns no error
		lines, lead = lines+lead+string(line)+"\n", indent
		return nil
	})
	return lines
}
