package applets

import (
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/search"
)

var _ = Catalog.Add("sreplace", func() *command.Applet {
	old, replacement := &command.Param{Value: "OLD"}, &command.Param{Value: "NEW"}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "replace text",
		Description: `Replaces every occurrence of OLD in each record with NEW. No character is
special in either, so "$old" and "$new" need no escaping.

With -E, OLD is a regex, and NEW can refer to what it matched:

  $0                 the whole match
  $1, ${1}, ${name}  a group; $10 is group 10, and ${1}0 is group 1 and a 0
  $$                 a dollar sign

Any other $ is then an error. So is sed's \1, and a group that OLD lacks.`,
		Operands: []*command.Param{old, replacement},
		Flags:    replaceFlags(),
		NoMatch:  "with --must-match if nothing was replaced",
		Examples: []command.Example{
			{Command: `sreplace . / com.example.app`, Output: "com/example/app"},
			{Command: `sreplace -i STRASSE Weg 'Lange Straße 5'`, Output: "Lange Weg 5"},
			{Command: `sreplace -E '(\w+) (\w+)' '$2, $1' 'café noir'`, Output: "noir, café"},
			{Command: `echo 'port = 80' >conf; sreplace --in-place 80 8080 conf; cat conf`, Output: "port = 8080"},
		},
		SeeAlso: []string{"sremove", "smatch", "sset"},
		Edits:   true,
		Build: func(c *command.Call) (stream.Step, error) {
			matcher, err := replacedMatcher(c, old)
			if err != nil {
				return nil, err
			}
			if sedCommand(c.Text(old)) {
				c.WarnIfNoMatch(matcher, "OLD looks like a command of sed, and matched nowhere; give OLD and NEW as two operands: sreplace a b")
			}
			template := search.LiteralTemplate(operandOf(c, replacement))
			if c.Has(regex) {
				text := c.Text(replacement)
				if !c.Has(escapes) && !c.IsLiteral() && (strings.Contains(text, `\n`) || strings.Contains(text, `\t`)) {
					c.Warn(`\n and \t in NEW stay as typed; add -e for a line end or a tab, or --literal if that is meant`)
				}
				template, err = matcher.ParseTemplate(text, c.Has(escapes))
			}
			return replaceStep(c, matcher, template), err
		},
	}
})

// sedCommand reports whether text has the form s/a/b/, with any usual delimiter and flags.
func sedCommand(text string) bool {
	if len(text) < len("s/a//") || text[0] != 's' || !strings.Contains("/|#@!,:%~", text[1:2]) {
		return false
	}
	delimiter := text[1:2]
	parts := strings.Split(strings.ReplaceAll(text[2:], `\`+delimiter, "_"), delimiter)
	return len(parts) == 3 && parts[0] != "" && strings.Trim(parts[2], "gipIM0123456789") == ""
}
