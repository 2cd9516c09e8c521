package app

import (
	"embed"
	"strings"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

// helpWidth is the width of the terminal that the help is laid out for.
const helpWidth = 80

const overviewTemplate = `strbox - string applets for pipes, scripts and Makefiles

  $ echo ' Zoë ;Köln' | ssplit ';' | strim | supper   work on a pipe
  $ smatch --files -n TODO notes.txt                  read a file
  $ sreplace --diff 80 8080 app.conf                  preview an edit
  $ sreplace --in-place 80 8080 app.conf              make it; -R takes folders
  $ strbox undo                                       take it back

Usage:
  APPLET [FLAGS] OPERANDS [STRING...]         through a link
  strbox APPLET [FLAGS] OPERANDS [STRING...]  with or without the s of APPLET

An applet works on each STRING, or else on each line of the standard input.
A STRING is text, unless a flag such as --files says that it names a file.

To read on:
  strbox help APPLET     its examples and flags
  strbox help cookbook   common tasks, and what to write for sed, cut or tr
  strbox help editing    editing files in place, previews, and whole folders
  strbox help undo       taking back an edit, and where old texts are kept
  strbox help tables     CSV, headers, and fields by name
  strbox help manual     the rules that all applets share
  strbox help flags      the flags that applets share
  strbox help languages  the command for a string function of another language
  strbox help upgrading  what to know if you come from an earlier release

To set up:
  strbox --install DIR             make the links in DIR
  strbox completion bash|zsh|fish  a completion script
  strbox --list | --version
{{range $purpose := .Metadata.Purposes}}
To {{$purpose}}:
{{range $.Commands}}{{if eq .Category (print $purpose)}}  {{printf "%-10s" .Name}} {{.Usage}}
{{end}}{{end}}{{end}}`

const commandTemplate = `{{.Name}} - {{.Usage}}

Usage:
{{.UsageText}}
{{.Description}}`

// describe gives a command the help of an applet.
func describe(called *cli.Command, applet *command.Applet) {
	const mostExamples = 3
	called.Usage = applet.Summary
	called.Category = string(applet.Purpose)
	called.CustomHelpTemplate = commandTemplate
	for _, synopsis := range applet.Synopses() {
		called.UsageText += "  " + applet.Name + " " + synopsis + "\n"
	}
	called.UsageText += "  A record is one STRING or, if there are none, one line of the standard input.\n"
	text := "Examples:\n"
	for _, example := range applet.Examples[:min(len(applet.Examples), mostExamples)] {
		text += "  $ " + example.Command + "\n  " + strings.ReplaceAll(example.Output, "\n", "\n  ") + "\n"
	}
	text += "\n" + applet.Description + "\n"
	if applet.NoMatch != "" {
		text += "\n" + fill("The exit status is 1 "+applet.NoMatch+".", helpWidth, "\n") + "\n"
	}
	if len(applet.Flags) > 0 {
		text += "\nFlags:\n" + flagTable(applet.Flags, widestForm(applet.Flags))
	}
	shared := fill(strings.Join(applet.SharedFlagNames(), " "), helpWidth-2, "\n  ")
	called.Description = text + "\nShared flags (see strbox help flags):\n  " + shared + "\n"
}

// topicTexts are generated from the manual.
//
//go:embed topics/*.txt
var topicTexts embed.FS

// flagsTopic returns the command that only has the help on the shared flags.
func flagsTopic() *cli.Command {
	text := "These flags are shared by the applets. A record is a STRING, or a line of the\n" +
		"input. In schain, a flag marked * can also stand in a step.\nstrbox help manual tells more.\n"
	widest := widestForm(new(command.Applet).AllFlags())
	for _, group := range command.SharedFlags {
		var marked []*command.Param
		for _, flag := range group.Flags {
			copied := *flag
			if command.IsForSteps(flag) {
				copied.Usage += " *"
			}
			marked = append(marked, &copied)
		}
		text += "\n" + group.Title + ":\n" + flagTable(marked, widest)
	}
	return &cli.Command{Name: command.FlagsTopic, Description: text, CustomHelpTemplate: "{{.Description}}"}
}

func indentedForms(flag *command.Param) string {
	if flag.Short == 0 {
		return "      " + flag.Forms()
	}
	return "  " + flag.Forms()
}

func widestForm(flags []*command.Param) (widest int) {
	for _, flag := range flags {
		widest = max(widest, len(indentedForms(flag)))
	}
	return widest
}

func flagTable(flags []*command.Param, widest int) string {
	var table strings.Builder
	margin := strings.Repeat(" ", widest+2)
	for _, flag := range flags {
		forms := indentedForms(flag)
		table.WriteString(forms + margin[len(forms):] + fill(flag.Help(), helpWidth-len(margin), "\n"+margin) + "\n")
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
