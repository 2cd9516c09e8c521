package command

import (
	"fmt"
	"slices"
	"strings"

	"strbox/core/text/units"
)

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
	// ShortWithFiles is its short form only beside a flag that names files. Otherwise that letter is a shared flag's.
	ShortWithFiles byte
	// Value names the value, and is empty for a flag that takes none.
	Value   string
	Kind    Kind
	Choices []string
	Default string
	Usage   string
	// IfMissing is added to the message that an operand is missing.
	IfMissing string

	// ForOperand says that the flag stands in place of the first operand, and ForAllOperands of all.
	ForOperand, ForAllOperands bool
	// Repeats says that the flag can be given more than once, and that all its values count.
	Repeats bool
	// Selects says that the flag drops records, so that the results cannot replace a file.
	Selects bool
	// NotPlain says that the flag makes a pattern more than plain text.
	NotPlain bool
	// NameMeans is as in Applet, for calls with this flag.
	NameMeans Meaning
	// Excludes are flags that cannot go with this one, and Needs one that must.
	Excludes []*Param
	Needs    *Param
	// Verify, if not nil, is any further check of a call that has the flag.
	Verify func(*Call, *Param) error
}

// String returns the name that messages use.
func (p *Param) String() string {
	if p.Long == "" {
		return p.Value
	}
	return "--" + p.Long
}

// NamesFiles reports whether the value is the name of a file, or a pattern for such names.
func (p *Param) NamesFiles() bool { return p.Value == "FILE" || p.Value == "GLOB" }

// looksCumulative reports whether people may take it that all values of the flag count, though only the last does.
func (p *Param) looksCumulative() bool {
	return !p.Repeats && (slices.Contains([]string{"LIST", "SET", "CHARS", "TEXT"}, p.Value) || p.Long == "group")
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

// Check returns an error unless a value is of the Param's Kind.
func (p *Param) Check(value string) error {
	switch p.Kind {
	case Text:
		return nil
	case Choice:
		if !slices.Contains(p.Choices, value) {
			advice := Suggest(value, p.Choices, "it is one of "+strings.Join(p.Choices, ", "))
			return fmt.Errorf("%s cannot be %q; %s", p, value, advice)
		}
		return nil
	}
	number, err := units.ParsePosition(value)
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", p, err)
	case p.Kind == Count && number < 0:
		return fmt.Errorf("%s must be 0 or more, not %s", p, value)
	case p.Kind == Positive && number < 1:
		return fmt.Errorf("%s must be 1 or more, not %s", p, value)
	}
	return nil
}
