// Package command defines what an applet is, and runs one from its command line.
// One definition yields the parser, the help, the manual and the completions.
package command

import (
	"slices"
	"strings"

	"strbox/core/engine/stream"
)

// An Applet is one command.
type Applet struct {
	Name string
	// Summary is one line in lower case, without a full stop.
	Summary string
	// Description is paragraphs. Lines that start with two spaces are shown as they are.
	Description string
	// Operands are required, in this order. A flag can stand for the first.
	Operands []*Param
	Flags    []*Param
	// Strings names the operands after those, if not STRING.
	Strings string
	// NoMatch tells when the exit status is 1, if ever.
	NoMatch  string
	Examples []Example
	SeeAlso  []string

	// Edits writes each line back with the ending that it came with.
	Edits bool
	// Measures says that the applet measures or selects, so that its results cannot replace a file.
	Measures bool
	// Unscoped says that no call gives one result for each record.
	Unscoped bool

	// ForNames says that its STRINGs are often the names of files, and meant as text.
	ForNames bool
	// Habits are flags of a classic tool that the applet lacks, each with what to write here.
	Habits []Habit

	// Build returns the step for a call. It runs once for each goroutine.
	Build func(*Call) (stream.Step, error)
	// Chains, in place of Build, holds the applets that can be steps of this one.
	Chains *Catalog
}

// A Habit is what people type from another tool, with the advice that they get.
type Habit struct{ Typed, Advice string }

// An Example is a shell command with all that it prints. The tests run each.
type Example struct{ Command, Output string }

// A Kind is what the value of a Param must be.
type Kind uint8

// The kinds. Whole numbers are decimal, and clamped to ±units.End.
const (
	Text Kind = iota
	// Position is any whole number, Count one from 0, and Positive one from 1.
	Position
	Count
	Positive
	// Choice is one of the Choices. With any other kind they are only suggestions.
	Choice
)

// A Param is a flag or a required operand.
type Param struct {
	// Long is empty for an operand.
	Long  string
	Short byte
	// Value names the value, and is empty for a flag that takes none.
	Value   string
	Kind    Kind
	Choices []string
	Default string
	Usage   string

	// ForOperand says that the flag stands in place of the first operand.
	ForOperand bool
	// Selects says that the flag drops records, so that the results cannot replace a file.
	Selects bool
	// ForNames is as in Applet, for calls with this flag.
	ForNames bool
	// Excludes are flags that cannot go with this one, and Needs one that must.
	Excludes []*Param
	Needs    *Param
}

// String returns the name that messages use.
func (p *Param) String() string {
	if p.Long == "" {
		return p.Value
	}
	return "--" + p.Long
}

// Forms returns the ways to write a flag, as in "-m, --max N".
func (p *Param) Forms() string {
	forms := strings.TrimSpace(p.String() + " " + p.Value)
	if p.Short != 0 {
		return "-" + string(p.Short) + ", " + forms
	}
	return forms
}

// Help returns the usage of a flag with its choices and its default.
func (p *Param) Help() string {
	help := p.Usage
	if p.Kind == Choice {
		help += ": " + strings.Join(p.Choices, ", ")
	}
	if p.Default != "" {
		help += " (default " + p.Default + ")"
	}
	return help
}

// StepFlags returns the flags that the applet takes as a step of a chain.
func (a *Applet) StepFlags() []*Param {
	if a.Unscoped {
		return slices.Concat(a.Flags, []*Param{Literal})
	}
	return slices.Concat(a.Flags, ScopeFlags, []*Param{Literal})
}

// AllFlags returns every flag of the applet.
func (a *Applet) AllFlags() []*Param { return slices.Concat(a.StepFlags(), CommonFlags) }

// Synopses returns the ways to call the applet, without its name.
func (a *Applet) Synopses() []string {
	rest := "[STRING...]"
	if a.Strings != "" {
		rest = "[" + a.Strings + "...]"
	}
	if a.Chains != nil {
		return []string{"[FLAGS] STEP [then STEP]... " + rest}
	}
	words := []string{"[FLAGS]"}
	for _, operand := range a.Operands {
		if operand.Kind == Choice && len(operand.Choices) <= 4 {
			words = append(words, strings.Join(operand.Choices, "|"))
		} else {
			words = append(words, operand.Value)
		}
	}
	words = append(words, rest)
	synopses := []string{strings.Join(words, " ")}
	for _, flag := range a.Flags {
		if flag.ForOperand {
			words[1] = strings.TrimSpace(flag.String() + " " + flag.Value)
			synopses = append(synopses, strings.Join(words, " "))
		}
	}
	return synopses
}

// ExitStatus tells what the exit status of the applet means.
func (a *Applet) ExitStatus() string {
	if a.NoMatch == "" {
		return "0 when done, and 2 on an error."
	}
	return "0 when done, 1 " + a.NoMatch + ", and 2 on an error."
}
