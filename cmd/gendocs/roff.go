package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/cmdline/app"
)

// manualDate is the day on which the manual last changed in substance.
const manualDate = "2026-12-20"

func roff(p page) string {
	var out strings.Builder
	fmt.Fprintf(&out, ".\\\" %s\n", generatedNote)
	fmt.Fprintf(&out, ".TH %s %s %s \"strbox %s\" \"strbox manual\"\n",
		strings.ToUpper(p.name), p.volume, manualDate, app.Version)
	out.WriteString(".nr HY 0\n.nh\n.ad l\n") // no hyphenation, and a ragged right margin
	fmt.Fprintf(&out, ".SH NAME\n%s \\- %s\n", p.name, roffText(p.summary))
	for _, s := range p.sections {
		fmt.Fprintf(&out, ".SH %s\n", strings.ToUpper(s.title))
		for i, b := range s.blocks {
			if i > 0 && b.terms == nil && b.items == nil {
				out.WriteString(".PP\n")
			}
			if b.heading != "" {
				fmt.Fprintf(&out, ".SS %s\n", roffText(b.heading))
			}
			for _, item := range b.items {
				fmt.Fprintf(&out, ".IP \\(bu 2\n%s\n", roffProse(item))
			}
			for _, t := range b.terms {
				fmt.Fprintf(&out, ".TP\n%s\n%s\n", roffTerm(t.name), roffProse(t.meaning))
			}
			if b.lines != nil {
				fmt.Fprintf(&out, ".EX\n%s\n.EE\n", roffText(strings.Join(b.lines, "\n")))
			}
			if b.paragraph != "" {
				out.WriteString(roffProse(b.paragraph) + "\n")
			}
		}
	}
	var commandPages, guidePages []string
	for _, name := range slices.Sorted(slices.Values(p.seeAlso)) {
		if strings.HasPrefix(name, "strbox-") {
			guidePages = append(guidePages, ".BR "+roffText(name)+" ("+guideVolume+")")
		} else {
			commandPages = append(commandPages, ".BR "+name+" ("+commandVolume+")")
		}
	}
	fmt.Fprintf(&out, ".SH SEE ALSO\n%s\n", strings.Join(append(commandPages, guidePages...), ",\n"))
	return out.String()
}

// roffTerm sets all of a term in bold, unless it has bold parts of its own.
func roffTerm(name string) string {
	if !strings.Contains(name, boldOn) {
		name = boldOn + name + boldOff
	}
	return roffProse(name)
}

// roffProse sets the flags of a text in bold, unless it has bold parts of its own.
func roffProse(text string) string {
	if !strings.Contains(text, boldOn) {
		text = flagInProse.ReplaceAllString(text, "${1}"+boldOn+"${2}"+boldOff)
	}
	return strings.NewReplacer(boldOn, `\fB`, boldOff, `\fR`).Replace(roffText(text))
}

// roffText escapes text so that it is shown, and can be copied, as it is.
func roffText(text string) string {
	special := map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '`': `\(ga`, '^': `\(ha`, '~': `\(ti`}
	var out strings.Builder
	for at, r := range text {
		switch {
		case special[r] != "":
			out.WriteString(special[r])
		case r >= utf8.RuneSelf:
			fmt.Fprintf(&out, `\[u%04X]`, r)
		case r == '.' && (at == 0 || text[at-1] == '\n'):
			out.WriteString(`\&.`)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
