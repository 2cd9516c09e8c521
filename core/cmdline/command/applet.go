// Package command defines what an applet is, and turns its flags and operands into a job.
// One definition yields the parser, the help, the manual and the completions.
package command

import (
	"strings"

	"strbox/core/engine/step"
)

// A Purpose is what a group of applets is for.
type Purpose string

// The purposes.
const (
	Compose    Purpose = "format, join, split, trim"
	ChangeCase Purpose = "change case"
	Search     Purpose = "search and compare"
	Measure    Purpose = "measure and cut"
	LayOut     Purpose = "lay out and build"
	Convert    Purpose = "convert"
	Combine    Purpose = "do several of these in one pass"
)

// Purposes is the order in which to list them.
var Purposes = []Purpose{Compose, ChangeCase, Search, Measure, LayOut, Convert, Combine}

// An Applet is one command.
type Applet struct {
	Name    string
	Purpose Purpose
	// Summary is one line in lower case, without a full stop.
	Summary string
	// Description is paragraphs. Lines that start with two spaces are shown as they are.
	Description string
	// Operands are required, in this order. A flag can stand for the first.
	Operands []*Param
	// SkipsOperand, if not nil, reports whether shared flags stand for the first. OtherForm shows them.
	SkipsOperand func(*Call) bool
	OtherForm    string
	Flags        []*Param
	// Strings names the operands after those, if not STRING.
	Strings string
	// NoMatch tells when the exit status is 1, if ever.
	NoMatch string
	// Examples are two or more. The help shows the first three.
	Examples []Example
	SeeAlso  []string

	Gives   Results
	WorksOn Reach
	// SplitsFields says that the applet has a use for --field-sep without --in-field.
	SplitsFields bool
	// Colours says that the applet can colour its own results.
	Colours bool
	// WritesRows, if not nil, reports whether the results of a call are still rows of its table.
	WritesRows func(*Call) bool

	NameMeans Meaning
	// MisplacedOperand, if not nil, returns the right form for a STRING that looks like an operand
	// of another tool, or "".
	MisplacedOperand func(text string) (advice string)
	// Habits are flags of a classic tool that the applet lacks, each with what to write here.
	Habits []Habit

	// Build returns the step for a call. It runs once for each goroutine.
	Build func(*Call) (step.Step, error)
	// Chains, in place of Build, holds the applets that can be steps of this one.
	Chains *Catalog
}

// Results are what an applet makes of its records.
type Results uint8

const (
	// NewLines each get the usual line end.
	NewLines Results = iota
	// EditedLines each keep the ending that they came with.
	EditedLines
	// A Digest is made of many records, so a condition leaves the others out.
	Digest
	// Findings are measures or selected records, which cannot replace a file.
	Findings
)

// A Reach tells which of the scopes and conditions an applet takes.
type Reach uint8

const (
	// Parts takes them all.
	Parts Reach = iota
	// PartsOrKeys takes them all, but --in-field mostly names what is compared.
	PartsOrKeys
	// Keys takes no scope, and --in-field names what is compared.
	Keys
	// Records takes no scope.
	Records
	// Inputs works on all lines of an input, and takes no scope, condition or table.
	Inputs
)

// A Meaning is what a STRING that names a file is likely to stand for. A later one wins over an earlier.
type Meaning uint8

const (
	// Either gets a warning only on a terminal.
	Either Meaning = iota
	// TheFile always gets one, since --files must have been forgotten.
	TheFile
	// TheName never gets one.
	TheName
)

// A Habit is what people type from another tool, with the advice that they get.
type Habit struct{ Typed, Advice string }

// An Example is a shell command with all that it prints. The tests run each.
type Example struct{ Command, Output string }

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
		if flag.ForAllOperands {
			synopses = append(synopses, "[FLAGS] "+flag.String()+" "+flag.Value+" "+rest)
		}
		if flag.ForOperand {
			words[1] = strings.TrimSpace(flag.String() + " " + flag.Value)
			synopses = append(synopses, strings.Join(words, " "))
		}
	}
	if a.OtherForm != "" {
		words[1] = a.OtherForm
		synopses = append(synopses, strings.Join(words, " "))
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
