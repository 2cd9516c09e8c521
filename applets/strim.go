package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/alike"
	"strbox/core/text/backslash"
	"strbox/core/text/chars"
	"strbox/core/text/search"
	"strbox/core/text/trim"
)

var _ = Catalog.Add("strim", func() *command.Applet {
	var (
		left  = &command.Param{Long: "left", Short: 'l', Usage: "trim the start only"}
		right = &command.Param{Long: "right", Short: 'r', Usage: "trim the end only"}
		set   = &command.Param{
			Long: "chars", Short: 'c', Value: "CHARS",
			Usage:    "trim these characters (a-z is not a range)",
			Excludes: []*command.Param{regex},
		}
		prefix = &command.Param{
			Long: "prefix", Value: "TEXT",
			Usage:     "remove TEXT from the start, once",
			NameMeans: command.TheName, Excludes: []*command.Param{set},
		}
		suffix = &command.Param{
			Long: "suffix", Value: "TEXT",
			Usage:     "remove TEXT from the end, once",
			NameMeans: command.TheName, Excludes: []*command.Param{set},
		}
		squeeze = &command.Param{
			Long: "squeeze", Short: 's',
			Usage: "also turn each inner run of white space into one space",
		}
		dedent = &command.Param{
			Long:     "dedent",
			Usage:    "remove only the indent that all lines with text share",
			Excludes: []*command.Param{left, right, set, prefix, suffix, squeeze},
		}
	)
	return &command.Applet{
		Purpose: command.Compose,
		Summary: "take white space or other text off the ends",
		Description: `Removes white space from both ends of each record. This covers all of Unicode's
White_Space, including no-break and ideographic spaces.

With -c, it removes the characters in CHARS instead, and -s squeezes runs of
those. With --prefix or --suffix, it removes only that TEXT. Add -e to read
escapes in TEXT, or -E to make it a regex.

With --dedent, lines of only white space become empty, and a tab is not the same
as spaces. The whole input is held in memory, up to --max-record.`,
		Flags: []*command.Param{
			left, right, set, prefix, suffix, squeeze, dedent, noEmpty,
			ignoreCase, ignoreAccents, foldLang, regex, escapes,
		},
		Examples: []command.Example{
			{Command: `strim -s '  two   words '`, Output: "two words"},
			{Command: `strim -c '¿?' '¿qué?'`, Output: "qué"},
			{Command: `strim --prefix src/ --suffix .c src/main.c`, Output: "main"},
			{Command: `printf '    if x:\n      y\n' | strim --dedent`, Output: "if x:\n  y"},
		},
		SeeAlso: []string{"sremove", "spad"},
		MisplacedOperand: func(text string) string {
			return adviceIf(isOneMark(text), "to trim that character, put -c before it")
		},
		Build: func(c *command.Call) (_ step.Step, err error) {
			if c.Has(noEmpty) {
				c.KeepOnly(func(_, result []byte) bool { return len(result) > 0 })
			}
			if c.Has(dedent) {
				dedenter := new(trim.Dedenter)
				return step.TwoPass(dedenter.Measure, step.Infallible(dedenter.Append)), nil
			}
			onLeft := c.Has(left) || !c.Has(right)
			onRight := c.Has(right) || !c.Has(left)
			byClass := !c.Has(prefix, suffix)
			trimmer := &trim.Trimmer{
				Class:   chars.WhiteSpace,
				Left:    onLeft && byClass,
				Right:   onRight && byClass,
				Squeeze: c.Has(squeeze),
			}
			if c.Has(set) {
				members := c.Separator(set)
				c.CheckSet(set, members)
				if class := search.ClassIn(c.Text(set)); class != "" {
					c.Doubt(adviceOnClass(class))
				}
				if class := backslash.RegexClass(c.Text(set)); class != "" && !c.IsLiteral() {
					c.Doubt(adviceOnClass(class))
				}
				if c.Has(ignoreAccents) && alike.HasOnlyMarks(members) {
					return step.Step{}, fmt.Errorf("%s has nothing but marks, which %s ignores", set, ignoreAccents)
				}
				trimmer.Class = trim.ClassOf(members, likenessOf(c))
			}
			affix := func(flag *command.Param, wanted bool) (matcher *search.Matcher) {
				options := searchOptions(c)
				if c.Has(flag) && wanted && err == nil {
					options.AtStart, options.AtEnd = flag == prefix, flag == suffix
					matcher, err = matcherOf(c, flag, options)
				}
				return matcher
			}
			trimmer.Prefix, trimmer.Suffix = affix(prefix, onLeft), affix(suffix, onRight)
			return step.Step{Map: step.Infallible(trimmer.Append), Rewrite: trimmer.AppendLines}, err
		},
	}
})

func adviceOnClass(class string) string {
	advice := fmt.Sprintf("write -E --prefix '[%s]+' --suffix '[%[1]s]+' in place of -c", class)
	if class == "[:space:]" || class == `\s` {
		advice = "leave out -c to trim white space, or " + advice
	}
	return class + " in --chars is no class, but a list of those characters; " + advice
}
