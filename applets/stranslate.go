package applets

import (
	"errors"
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/backslash"
	"strbox/core/text/translate"
)

var _ = Catalog.Add("stranslate", func() *command.Applet {
	var (
		from, to = &command.Param{Value: "FROM"}, &command.Param{Value: "TO"}
		deleted  = &command.Param{
			Long: "delete", Short: 'd', Value: "SET",
			Usage:          "delete the characters of SET",
			ForAllOperands: true,
		}
		squeezed = &command.Param{
			Long: "squeeze", Short: 's', Value: "SET",
			Usage:          "shrink each run of one character of SET to one",
			ForAllOperands: true,
		}
		complement = &command.Param{
			Long: "complement", Short: 'c',
			Usage: "take all characters that are not in FROM or SET",
		}
	)
	return &command.Applet{
		Purpose: command.Search,
		Summary: "swap, delete or squeeze characters, as tr does",
		Description: `Turns each character of FROM into the one at the same place in TO. If TO is
shorter, its last character repeats. Line ends and terminal escape sequences
stay as they are.

A set can have escapes, and ranges such as a-z or а-я. Write \- for a dash, or
put it last. FROM and SET can also have classes, which cover all of Unicode:
[:alnum:] [:alpha:] [:blank:] [:cntrl:] [:digit:] [:graph:] [:lower:] [:print:]
[:punct:] [:space:] [:upper:] [:xdigit:]. In FROM, a class takes one place for
each of its ASCII characters, and the others become the last character of TO.

With both -d and -s, it deletes first, and -c applies only to -d.

Two forms of tr are missing. -s takes no TO, so for tr -s ' ' , write
schain translate ' ' , then translate -s , instead. And [x*] is no repeat
but four plain characters; at the end of TO, write just x.`,
		Operands: []*command.Param{from, to},
		Flags:    []*command.Param{deleted, squeezed, complement},
		Examples: []command.Example{
			{Command: `stranslate äöü aou 'Köln, München'`, Output: "Koln, Munchen"},
			{Command: `stranslate -cd '[:digit:]' '+49 (221) 0'`, Output: "492210"},
			{Command: `stranslate -s ' -' 'a  --b'`, Output: "a -b"},
		},
		SeeAlso: []string{"sreplace", "sremove", "supper"},
		Gives:   command.EditedLines,
		Habits: []command.Habit{
			{Typed: "-dc", Advice: "SET is the value of -d, so write -cd SET"},
			{Typed: "-sc", Advice: "SET is the value of -s, so write -cs SET"},
			{Typed: "-ds", Advice: "each has its own set, so write -d SET -s SET"},
		},
		MisplacedOperand: func(text string) string {
			return adviceIf(isOneMark(text), "-d and -s take one SET and no TO; "+
				"for tr -s A B, write schain translate A B then translate -s B")
		},
		Build: func(c *command.Call) (step.Step, error) {
			sets := map[*command.Param]translate.Set{}
			for _, param := range []*command.Param{from, to, deleted, squeezed} {
				set, err := translate.ParseSet(c.Escaped(param), !c.IsLiteral())
				if err != nil {
					return step.Step{}, fmt.Errorf("%s: %w", param, err)
				}
				sets[param] = set
				if advice := translate.AdviceOn(c.Text(param), !c.IsLiteral()); advice != "" {
					c.DoubtUnlessMeant(fmt.Sprintf("in %s, %s", param, advice))
				}
				if class := backslash.RegexClass(c.Text(param)); class != "" && !c.IsLiteral() {
					c.DoubtUnlessMeant(adviceOnRegexClass(class, param, param == to))
				}
				if param != to && !c.Has(complement) {
					c.CheckSet(param, set.Singles())
				}
			}
			members := func(param *command.Param, others bool) func(rune) bool {
				set := sets[param].Index()
				return func(r rune) bool { return set.Has(r) != (others && c.Has(param)) }
			}
			translator := &translate.Translator{Raw: c.Options.Raw}
			switch {
			case c.Has(deleted, squeezed):
				toDelete := members(deleted, c.Has(complement))
				toSqueeze := members(squeezed, c.Has(complement) && !c.Has(deleted))
				translator.Rule = translate.Removing(toDelete, toSqueeze)
				translator.OnlyASCII = !c.Has(complement) && sets[deleted].IsASCII() && sets[squeezed].IsASCII()
			case len(sets[to]) == 0:
				return step.Step{}, errors.New("TO is empty; use -d FROM to delete characters")
			case sets[to].HasClass():
				return step.Step{}, errors.New("TO cannot have a class; use supper or slower to change case")
			case c.Has(complement):
				translator.Rule = translate.ComplementMapping(sets[from], sets[to])
			default:
				translator.Rule = translate.Mapping(sets[from], sets[to])
				translator.OnlyASCII = sets[from].IsASCII()
			}
			return step.Step{
				Map:     step.Infallible(translator.Append),
				Rewrite: translator.AppendLines,
				Growth:  translate.Growth,
			}, nil
		},
	}
})

// adviceOnRegexClass is for \s, \d or \w in a set. One that gives the new characters can have no class.
func adviceOnRegexClass(class string, set *command.Param, isNew bool) string {
	meant := map[string]string{`\s`: "[:space:]", `\d`: "[:digit:]", `\w`: "[:alnum:]_"}[class]
	if isNew {
		meant = "the characters themselves"
	}
	return fmt.Sprintf("%s in %s is no class, but a backslash and a letter; write %s", class, set, meant)
}
