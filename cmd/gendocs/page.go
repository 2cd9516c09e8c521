package main

import (
	"slices"
	"strings"

	"strbox/core/cmdline/command"
)

// A page is a manual page in no particular format.
type page struct {
	name, summary string
	sections      []section
	seeAlso       []string
}

type section struct {
	title  string
	blocks []block
}

// A block is a paragraph, lines to show as they are, or a list of terms.
type block struct {
	paragraph string
	lines     []string
	terms     []term
}

type term struct{ name, meaning string }

// parseBlocks reads paragraphs, and lines that start with two spaces.
func parseBlocks(text string) (blocks []block) {
	for part := range strings.SplitSeq(strings.Trim(text, "\n"), "\n\n") {
		if strings.HasPrefix(part, "  ") {
			blocks = append(blocks, block{lines: strings.Split(strings.ReplaceAll(part[2:], "\n  ", "\n"), "\n")})
		} else {
			blocks = append(blocks, block{paragraph: part})
		}
	}
	return blocks
}

func flagList(flags []*command.Param) block {
	var list block
	for _, flag := range flags {
		list.terms = append(list.terms, term{flag.Forms(), flag.Help()})
	}
	return list
}

func appletPage(applet *command.Applet) page {
	var synopsis, examples block
	for _, form := range applet.Synopses() {
		synopsis.lines = append(synopsis.lines, applet.Name+" "+form)
	}
	for _, example := range applet.Examples {
		examples.lines = append(examples.lines, strings.Split("$ "+example.Command+"\n"+example.Output, "\n")...)
	}
	description := applet.Description + "\n\nThe records are the operands after the required ones, or else the lines of\nthe standard input."
	if applet.Edits {
		description += " This is an editing applet: each line keeps the\nending that it came with."
	}
	var shared []string
	for _, group := range applet.SharedFlags() {
		for _, flag := range group.Flags {
			shared = append(shared, flag.String())
		}
	}
	var flags []block
	if len(applet.Flags) > 0 {
		flags = append(flags, flagList(applet.Flags))
	}
	flags = append(flags, block{paragraph: "strbox(1) describes the shared flags:\n" + strings.Join(shared, ",\n") + "."})
	return page{applet.Name, applet.Summary, []section{
		{"Synopsis", []block{synopsis}},
		{"Description", parseBlocks(description)},
		{"Flags", flags},
		{"Exit status", []block{{paragraph: applet.ExitStatus()}}},
		{"Examples", []block{examples}},
	}, append(slices.Clone(applet.SeeAlso), "strbox")}
}

// boxPage reads sections that each start with a line "# Title". A paragraph
// that is just {applets}, {common flags} or {step flags} stands for that list.
func boxPage(text string, applets []*command.Applet) page {
	p := page{name: "strbox", summary: "string applets for pipes, scripts and Makefiles", seeAlso: []string{"sformat", "sreplace", "schain"}}
	var appletList block
	for _, applet := range applets {
		appletList.terms = append(appletList.terms, term{applet.Name, applet.Summary})
	}
	lists := map[string]block{
		"{applets}":      appletList,
		"{common flags}": flagList(command.RunFlags()),
		"{step flags}":   flagList(new(command.Applet).StepFlags()),
	}
	for part := range strings.SplitSeq(strings.TrimPrefix(text, "# "), "\n# ") {
		title, body, _ := strings.Cut(part, "\n")
		blocks := parseBlocks(body)
		for i, b := range blocks {
			if list, ok := lists[b.paragraph]; ok {
				blocks[i] = list
			}
		}
		p.sections = append(p.sections, section{title, blocks})
	}
	return p
}
