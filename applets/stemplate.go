package applets

import (
	"bytes"
	"fmt"
	"os"
	"runtime"
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/chars"
	"strbox/core/text/escape"
	"strbox/core/text/template"
)

var _ = Catalog.Add("stemplate", func() *command.Applet {
	var (
		set = &command.Param{
			Long: "set", Value: "NAME=VALUE", Repeats: true,
			Usage: "give NAME a value; can be repeated",
		}
		keepUnset = &command.Param{Long: "keep-unset", Usage: "leave a name without a value as it is"}
		at        = &command.Param{Long: "at", Usage: "fill only @NAME@"}
		only      = &command.Param{
			Long: "only", Value: "A,B", Repeats: true,
			Usage: "fill only these names, and leave all else as it is",
		}
		posix = &command.Param{
			Long:     "posix",
			Usage:    "also fill ${A-x}, ${A:=x}, ${A:+x}, ${A:?x} and their kin",
			Excludes: []*command.Param{at},
		}
		style = &command.Param{
			Long: "escape", Value: "STYLE", Kind: command.Choice,
			Choices: escape.StyleNames(),
			Usage:   "quote each value as sescape does",
		}
	)
	return &command.Applet{
		Purpose: command.Compose,
		Summary: "fill in variables, as envsubst does",
		Description: `Replaces $NAME and ${NAME} with the value from --set, or else from the
environment. A name without a value is an error. ${NAME:-default} gives the
default if the value is missing or empty. A default can have variables too, up
to 32 deep.

A NAME has ASCII letters, digits and underscores, and does not start with a
digit. $$ gives one $, and any other $ stays as it is. A ${ without its } is an
error. Values are never scanned again, and nothing is ever run.

--only suits a file with a $ of its own, such as that of nginx. $$ stays too.

--posix fills these forms as sh does. Without the colon, an empty value counts
as a value. Quotes and backslashes in x are plain text.

  ${A:-x}  the value of A, or else x
  ${A:=x}  the same, and A then has that value for the rest of the input
  ${A:+x}  x if A has a value, or else nothing
  ${A:?x}  the value of A, or else an error with the message x

Other forms of sh, such as ${A%x}, ${A#x} and ${#A}, are copied unfilled.`,
		Flags: []*command.Param{set, keepUnset, only, at, posix, style},
		Examples: []command.Example{
			{Command: `echo '$HOST:${PORT:-80}' | HOST=example.org stemplate`, Output: "example.org:80"},
			{Command: `echo 'root = @ROOT@' | stemplate --at --set 'ROOT=/srv/R&D'`, Output: "root = /srv/R&D"},
			{
				Command: `stemplate --escape json --set 'WHO=Ada "A" L' '{"name": $WHO}'`,
				Output:  `{"name": "Ada \"A\" L"}`,
			},
			{
				Command: `echo 'listen $PORT; return $host' | PORT=81 stemplate --only PORT`,
				Output:  "listen 81; return $host",
			},
			{Command: `stemplate --posix --set V=1 'make ${V:+--verbose}'`, Output: "make --verbose"},
		},
		SeeAlso:   []string{"sformat", "sreplace", "sescape"},
		Gives:     command.EditedLines,
		NameMeans: command.TheFile,
		MisplacedOperand: func(text string) string {
			return adviceIf(template.IsOnlyVariables([]byte(text)), "to fill only these names, write --only A,B")
		},
		Build: func(c *command.Call) (step.Step, error) {
			filler := &template.Filler{
				Values:    map[string]string{},
				At:        c.Has(at),
				POSIX:     c.Has(posix),
				KeepUnset: c.Has(keepUnset),
				Limit:     c.Limit(),
			}
			if c.Has(style) {
				filler.Escape = styleOf(c, style).Escape
			}
			if c.Has(only) {
				filler.Only = map[string]bool{}
				for name := range strings.SplitSeq(strings.Join(c.All(only), ","), ",") {
					if !template.IsName(name) {
						return step.Step{}, fmt.Errorf("%s needs names with commas between them, "+
							"such as HOST,PORT, not %q", only, name)
					}
					filler.Only[name] = true
				}
			}
			for _, assignment := range os.Environ() {
				name, value, _ := strings.Cut(assignment, "=")
				filler.Values[name] = value
			}
			if runtime.GOOS == "windows" {
				filler.Caseless = map[string]string{}
				for name, value := range filler.Values {
					filler.Caseless[strings.ToUpper(name)] = value
				}
			}
			for _, assignment := range c.All(set) {
				name, value, ok := strings.Cut(assignment, "=")
				if !ok || !template.IsName(name) {
					return step.Step{}, fmt.Errorf("%s needs NAME=VALUE, with a name of ASCII letters, "+
						"digits and underscores, not %q", set, assignment)
				}
				filler.Values[name] = value
				c.NoteOperand([]byte(value))
			}
			for _, value := range filler.Values {
				c.AdoptLineEnds([]byte(value))
			}
			if !c.Has(at) {
				warnOfUnfilled(c, filler)
			}
			withSign := step.Skimming(func(text []byte) int { return bytes.IndexByte(text, filler.Sign()) }, nil)
			built := step.Step{Map: filler.Append, Choice: step.Hint(withSign.Pick, step.Pass)}
			if filler.POSIX {
				built.Remembers = step.AllInputs // ${A:=x} sets a variable
			}
			return built, nil
		},
	}
})

func warnOfUnfilled(c *command.Call, filler *template.Filler) {
	hasForm := step.Skimming(
		func(text []byte) int { return bytes.Index(text, []byte("${")) },
		func(record []byte) bool { return filler.Unfilled(record) != nil })
	c.DoubtFirst(hasForm, func(record []byte) string {
		if !filler.POSIX {
			return "a form such as ${A-x}, ${A:?x} or ${A:+x} is copied unfilled; add --posix to fill it as sh does"
		}
		return chars.Quote(filler.Unfilled(record)) +
			" is copied unfilled, since even --posix does not fill that form; " +
			"give its value with --set, or write $$ for the dollar sign"
	})
}
