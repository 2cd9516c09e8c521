package main

import (
	"cmp"
	"slices"
	"strings"

	"strbox/core/cmdline/command"
)

// The volumes of the manual.
const (
	commandVolume = "1"
	guideVolume   = "7"
)

// These stand around bold text in prose.
const (
	boldOn  = "\x01"
	boldOff = "\x02"
)

// A page is a manual page in no particular format.
type page struct {
	name, summary string
	volume        string
	sections      []section
	seeAlso       []string
}

type section struct {
	title  string
	blocks []block
}

// A block is a paragraph, lines to show as they are, a list of items, or a list of terms.
type block struct {
	paragraph string
	lines     []string
	items     []string
	terms     []term
	// heading, if any, stands above the terms.
	heading string
}

type term struct{ name, meaning string }

// parseBlocks reads paragraphs, lists, and lines that start with two spaces.
func parseBlocks(text string) (blocks []block) {
	for part := range strings.SplitSeq(strings.Trim(text, "\n"), "\n\n") {
		switch {
		case strings.HasPrefix(part, "  "):
			blocks = append(blocks, block{lines: strings.Split(unindent(part[2:]), "\n")})
		case strings.HasPrefix(part, "- "):
			blocks = append(blocks, parseItems(part))
		default:
			blocks = append(blocks, block{paragraph: part})
		}
	}
	return blocks
}

// parseItems reads items that start with "- ", and go on in indented lines.
func parseItems(text string) block {
	var list block
	for item := range strings.SplitSeq(strings.TrimPrefix(text, "- "), "\n- ") {
		list.items = append(list.items, unindent(item))
	}
	return list
}

func unindent(text string) string { return strings.ReplaceAll(text, "\n  ", "\n") }

func flagList(flags []*command.Param) block {
	var list block
	for _, flag := range flags {
		list.terms = append(list.terms, term{flag.Forms(), flag.Help()})
	}
	return list
}

func sharedFlagLists() (lists []block) {
	for _, group := range command.SharedFlags {
		list := flagList(group.Flags)
		list.heading = group.Title
		for i, flag := range group.Flags {
			if command.IsForSteps(flag) {
				list.terms[i].meaning += " (also in a step)"
			}
		}
		lists = append(lists, list)
	}
	return lists
}

func appletPage(applet *command.Applet) page {
	var synopsis, examples block
	for _, form := range applet.Synopses() {
		synopsis.lines = append(synopsis.lines, applet.Name+" "+form)
	}
	for _, example := range applet.Examples {
		examples.lines = append(examples.lines, strings.Split("$ "+example.Command+"\n"+example.Output, "\n")...)
	}
	operand := cmp.Or(applet.Strings, "STRING")
	records := block{paragraph: "A record is one " + operand + " or, if there are none, one line of the standard input."}
	description := applet.Description
	if applet.Edits {
		description += "\n\nEach input line keeps its own line end: LF, CRLF or none."
	}
	var flags []block
	if len(applet.Flags) > 0 {
		flags = append(flags, flagList(applet.Flags))
	}
	flags = append(flags, block{paragraph: "strbox(1) describes the shared flags:\n" + strings.Join(applet.SharedFlagNames(), ",\n") + "."})
	return page{applet.Name, applet.Summary, commandVolume, []section{
		{"Synopsis", []block{synopsis, records}},
		{"Examples", []block{examples}},
		{"Description", parseBlocks(description)},
		{"Flags", flags},
		{"Exit status", []block{{paragraph: applet.ExitStatus()}}},
	}, append(slices.Clone(applet.SeeAlso), "strbox")}
}

// boxPage reads sections that each start with a line "# Title". A paragraph
// that is just {applets} or {shared flags} stands for that list.
func boxPage(text string, applets []*command.Applet) page {
	p := page{name: "strbox", volume: commandVolume, summary: "string applets for pipes, scripts and Makefiles", seeAlso: []string{"sformat", "sreplace", "schain"}}
	for _, g := range guides {
		p.seeAlso = append(p.seeAlso, "strbox-"+g.name)
	}
	var appletList block
	for _, applet := range applets {
		appletList.terms = append(appletList.terms, term{applet.Name, applet.Summary})
	}
	lists := map[string][]block{
		"{applets}":      {appletList},
		"{shared flags}": sharedFlagLists(),
	}
	for part := range strings.SplitSeq(strings.TrimPrefix(text, "# "), "\n# ") {
		title, body, _ := strings.Cut(part, "\n")
		var blocks []block
		for _, b := range parseBlocks(body) {
			if list, ok := lists[b.paragraph]; ok {
				blocks = append(blocks, list...)
			} else {
				blocks = append(blocks, b)
			}
		}
		p.sections = append(p.sections, section{title, blocks})
	}
	return p
}
