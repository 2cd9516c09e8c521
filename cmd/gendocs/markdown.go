package main

import (
	"fmt"
	"slices"
	"strings"
)

func markdown(pages []page) string {
	var out strings.Builder
	fmt.Fprintf(&out, "<!-- %s -->\n\n# Reference\n\nThe manual pages, in one file.\n", generatedNote)
	for _, p := range pages {
		fmt.Fprintf(&out, "\n## %s\n\n%s - %s\n", p.name, p.name, markdownProse(p.summary))
		for _, s := range p.sections {
			fmt.Fprintf(&out, "\n### %s\n", s.title)
			for _, b := range s.blocks {
				out.WriteString("\n")
				if b.heading != "" {
					fmt.Fprintf(&out, "#### %s\n\n", b.heading)
				}
				for _, item := range b.items {
					fmt.Fprintf(&out, "- %s\n", strings.ReplaceAll(markdownProse(item), "\n", "\n  "))
				}
				for _, t := range b.terms {
					name := "`" + t.name + "`"
					if t.name[0] != '-' {
						name = markdownLink(t.name)
					}
					fmt.Fprintf(&out, "- %s: %s\n", name, markdownProse(t.meaning))
				}
				if b.lines != nil {
					language := map[bool]string{true: "console", false: "text"}[strings.HasPrefix(b.lines[0], "$ ")]
					fmt.Fprintf(&out, "```%s\n%s\n```\n", language, strings.Join(b.lines, "\n"))
				}
				if b.paragraph != "" {
					out.WriteString(markdownProse(b.paragraph) + "\n")
				}
			}
		}
		var links []string
		for _, name := range p.seeAlso {
			links = append(links, markdownLink(name))
		}
		fmt.Fprintf(&out, "\nSee also %s.\n", strings.Join(links, ", "))
	}
	return out.String()
}

func markdownLink(page string) string {
	if guide, ok := strings.CutPrefix(page, "strbox-"); ok && slices.Contains(guides, guide) {
		return "[" + page + "](" + guide + ".md)"
	}
	return "[" + page + "](#" + page + ")"
}

func markdownProse(text string) string {
	escaper := strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "[", `\[`, "<", `\<`, "$", `\$`, "`", "\\`")
	return flagInProse.ReplaceAllString(escaper.Replace(strings.ReplaceAll(text, ",\n--", ", --")), "$1`$2`")
}
