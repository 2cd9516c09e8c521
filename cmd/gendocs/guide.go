package main

import (
	"regexp"
	"slices"
	"strings"

	"strbox/core/cmdline/command"
)

// guides are the topics that are written as Markdown files in man. The others are in the folder pages.
var guides = []string{"cookbook", "languages"}

var (
	// markdownBlock matches fenced code, or else lines up to an empty one.
	markdownBlock = regexp.MustCompile("(?s:```.*?\n```\n)|(?:.+\n)+")
	codeOrLink    = regexp.MustCompile("`([^`]+)`" + `|\[([^\]]+)\]\(([^)]+)\)`)
)

// guidePage reads the Markdown that the guides use: headings, paragraphs, lists, tables and fenced code.
func guidePage(topic command.Topic, text string) page {
	sections := []section{{title: "Description"}}
	for _, part := range markdownBlock.FindAllString(text, -1) {
		part = strings.TrimSuffix(part, "\n")
		if title, ok := strings.CutPrefix(part, "## "); ok {
			sections = append(sections, section{title: title})
		} else if !strings.HasPrefix(part, "# ") {
			last := &sections[len(sections)-1]
			last.blocks = append(last.blocks, parseMarkdownBlock(part))
		}
	}
	return page{
		name:     "strbox-" + topic.Name,
		volume:   guideVolume,
		summary:  topic.Summary,
		sections: sections,
		seeAlso:  []string{"strbox"},
	}
}

func parseMarkdownBlock(text string) block {
	lines := strings.Split(text, "\n")
	switch {
	case strings.HasPrefix(text, "```"):
		return block{lines: lines[1 : len(lines)-1]}
	case strings.HasPrefix(text, "| "):
		return parseTable(lines)
	case strings.HasPrefix(text, "- "):
		return parseItems(parseInline(text))
	}
	return block{paragraph: parseInline(text)}
}

// parseTable makes a term of each row, since a table would be too wide for a terminal.
// The second column is the meaning, and each later one follows it under its heading.
func parseTable(rows []string) block {
	var list block
	headings := parseCells(rows[0])
	for _, row := range rows[2:] {
		cells := parseCells(row)
		meaning := cells[1]
		for i := 2; i < len(cells); i++ {
			meaning += " (" + strings.ToLower(headings[i]) + ": " + cells[i] + ")"
		}
		list.terms = append(list.terms, term{cells[0], meaning})
	}
	return list
}

func parseCells(row string) (cells []string) {
	for cell := range strings.SplitSeq(strings.Trim(row, "| "), " | ") {
		cells = append(cells, parseInline(strings.ReplaceAll(cell, `\|`, "|")))
	}
	return cells
}

// parseInline sets code in bold, and turns a link to another document into the name of its page.
func parseInline(text string) string {
	return codeOrLink.ReplaceAllStringFunc(text, func(span string) string {
		groups := codeOrLink.FindStringSubmatch(span)
		code, label, target := groups[1], groups[2], groups[3]
		if code != "" {
			return boldOn + code + boldOff
		}
		if target == "reference.md" {
			return label + " in strbox(1)"
		}
		if name := strings.TrimSuffix(target, ".md"); slices.Contains(guides, name) {
			return label + " in strbox-" + name + "(7)"
		}
		return label + " (" + target + ")"
	})
}
