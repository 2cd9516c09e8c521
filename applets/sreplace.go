package applets

import (
	"fmt"
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/casing"
	"strbox/core/text/identifier"
	"strbox/core/text/search"
)

var _ = Catalog.Add("sreplace", func() *command.Applet {
	old, replacement := &command.Param{Value: "OLD"}, &command.Param{Value: "NEW"}
	eachCase := &command.Param{
		Long: "each-case", NotPlain: true,
		Usage:    "rename in snake, kebab, camel, pascal and constant case",
		Excludes: []*command.Param{regex, ignoreCase},
	}
	group := &command.Param{
		Long: "group", Value: "N", Excludes: []*command.Param{eachCase},
		Usage: "with -E, replace only group N, with NEW as plain text",
	}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "replace text",
		Description: `Replaces every occurrence of OLD in each record with NEW. No character is
special in either, so "$old" and "$new" need no escaping.

With -E, OLD is a regex, and NEW can refer to what it matched:

  $0                 the whole match
  $1, ${1}, ${name}  a group; $10 is group 10, and ${1}0 is group 1 and a 0
  ${1:STYLE}         a group in upper, lower or title case, or a style of scase
  $$                 a dollar sign

Any other $ is then an error. So is sed's \1, and a group that OLD lacks.

With --group, only that group of each match is replaced, and NEW is plain text.
So it is the safe way to put in a variable. N is a number or a name, and 0 is
the whole match. A match in which the group took no part stays, and does not
count for -m, --nth and --must-match.

  $ new='pa$$1'; sreplace -E --group 1 -- '^password=(.*)' "$new" password=x
  password=pa$$1

With --each-case, OLD and NEW are names, which are cut into words as by scase.
Each of user_name, user-name, userName, UserName and USER_NAME becomes NEW in
the same style. Add --word to leave longer names alone.

A name of one word looks the same in snake and in camel case. It is taken for
camel case only where a capital follows it:

  $ sreplace --each-case cart gift_bag cart cart_size cartSize
  gift_bag
  gift_bag_size
  giftBagSize

In camel and Pascal case, a word of NEW is written in capitals if the match has
that word so, or if you type it so:

  $ sreplace --each-case user_id account_id userID
  accountID`,
		Operands: []*command.Param{old, replacement},
		Flags:    append(replaceFlags(), group, eachCase),
		NoMatch:  "with --must-match if nothing was replaced",
		Examples: []command.Example{
			{Command: `sreplace . / com.example.app`, Output: "com/example/app"},
			{Command: `sreplace -i STRASSE Weg 'Lange Straße 5'`, Output: "Lange Weg 5"},
			{Command: `sreplace -E '(\w+) (\w+)' '$2, $1' 'café noir'`, Output: "noir, café"},
			{Command: `sreplace --nth -1 . ' ' a.b.c`, Output: "a.b c"},
			{Command: `sreplace -E '(\w+)=' '${1:constant}=' maxSize=10`, Output: "MAX_SIZE=10"},
			{Command: `sreplace --each-case user_name login 'getUserName(USER_NAME)'`, Output: "getLogin(LOGIN)"},
			{Command: `echo 'port = 80' >conf; sreplace --in-place 80 8080 conf; cat conf`, Output: "port = 8080"},
		},
		SeeAlso: []string{"sremove", "smatch", "sset", "scase"},
		Gives:   command.EditedLines,
		Build: func(c *command.Call) (step.Step, error) {
			if c.Has(eachCase) {
				return renameStep(c, old, replacement)
			}
			c.MayConvertTo(operandOf(c, replacement))
			matcher, err := replacedMatcher(c, old)
			if err != nil {
				return step.Step{}, err
			}
			if c.Text(old) == "" {
				c.CheckNotEverywhere(old, "")
			}
			if sedCommand(c.Text(old)) {
				c.DoubtIfNoMatch(matcher, "OLD looks like a command of sed, and matched nowhere; "+
					"give OLD and NEW as two operands: sreplace a b")
			}
			text, isTemplate := c.Text(replacement), c.Has(regex) && !c.Has(group)
			switch {
			case c.Has(escapes) || c.IsLiteral():
			case isTemplate && (strings.Contains(text, `\n`) || strings.Contains(text, `\t`)):
				c.DoubtUnlessMeant(`\n and \t in NEW stay as typed; add -e for a line end or a tab`)
			case !strings.Contains(c.Text(old), `\n`):
				doubtLineEnd(c, replacement)
			}
			c.AdoptLineEnds(operandOf(c, replacement))
			template := search.LiteralTemplate(operandOf(c, replacement))
			if isTemplate {
				template, err = matcher.ParseTemplate(text, c.Has(escapes), groupStyles(c)...)
				if err != nil {
					return step.Step{}, err
				}
			}
			if !c.Has(group) {
				return replaceStep(c, matcher, template)
			}
			number := matcher.GroupNamed(c.Text(group))
			if number < 0 || !c.Has(regex) {
				return step.Step{}, noSuchGroup(c.Text(group), matcher.Groups(), c.Has(regex))
			}
			return replaceStep(c, matcher.InGroup(number), template)
		},
	}
})

// groupStyles returns the styles of ${1:STYLE}.
func groupStyles(c *command.Call) []search.Style {
	mapped := func(name string, mapping casing.Mapping) search.Style {
		mapper := &casing.Mapper{Mapping: mapping, Raw: c.Options.Raw}
		return search.Style{Name: name, Append: mapper.Append}
	}
	styles := []search.Style{
		mapped("upper", casing.Upper), mapped("lower", casing.Lower), mapped("title", casing.Title),
	}
	for style, name := range identifier.StyleNames() {
		styler := &identifier.Styler{Style: identifier.Style(style), Raw: c.Options.Raw}
		styles = append(styles, search.Style{Name: name, Append: styler.Append})
	}
	return styles
}

// renameStep is the step of --each-case. An empty NEW removes the name.
func renameStep(c *command.Call, old, replacement *command.Param) (step.Step, error) {
	oldName := operandOf(c, old)
	newName := operandOf(c, replacement)
	const noWord = "%s has no letter or digit; --each-case needs a name such as user_name"
	if !identifier.HasWord(oldName, c.Options.Raw) {
		return step.Step{}, fmt.Errorf(noWord, old)
	}
	if len(newName) > 0 && !identifier.HasWord(newName, c.Options.Raw) {
		return step.Step{}, fmt.Errorf(noWord, replacement)
	}
	names, template, err := search.CompilePairs(identifier.Renamings(oldName, newName, c.Options.Raw), searchOptions(c))
	if err != nil {
		return step.Step{}, err
	}
	return replaceStep(c, names, template)
}

// sedCommand reports whether text has the form s/a/b/, with any usual delimiter and flags.
func sedCommand(text string) bool {
	if len(text) < len("s/a//") || text[0] != 's' || !strings.Contains("/|#@!,:%~", text[1:2]) {
		return false
	}
	delimiter := text[1:2]
	parts := strings.Split(strings.ReplaceAll(text[2:], `\`+delimiter, "_"), delimiter)
	return len(parts) == 3 && parts[0] != "" && strings.Trim(parts[2], "gipIM0123456789") == ""
}
