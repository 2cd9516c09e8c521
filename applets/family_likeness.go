package applets

import (
	"errors"
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/text/alike"
	"strbox/core/text/casing"
)

// The flags that say which texts count as the same. An applet has all three, or none.
var (
	ignoreCase    = &command.Param{Long: "ignore-case", Short: 'i', Usage: "ignore case, by full Unicode folding"}
	ignoreAccents = &command.Param{
		Long: "ignore-accents", Verify: verifyAccents,
		Usage: "ignore Latin and Greek accents, and how letters are composed",
	}
	foldLang = &command.Param{
		Long: "lang", Value: "TAG", Choices: []string{"tr", "az"}, Needs: ignoreCase, Verify: verifyLanguage,
		Usage: "with -i and tr or az, I pairs with ı, and İ with i",
	}
)

func verifyAccents(c *command.Call, flag *command.Param) error {
	if c.Options.Raw {
		return errors.New("--ignore-accents and --raw cannot go together; leave one out")
	}
	return verifyPlain(c, flag)
}

func verifyLanguage(c *command.Call, flag *command.Param) error {
	if _, err := casing.ParseLanguage(c.Text(flag)); err != nil {
		return err
	}
	return verifyPlain(c, flag)
}

// verifyPlain fails if the call has a pattern that is no plain text.
func verifyPlain(c *command.Call, flag *command.Param) error {
	for _, setting := range c.Settings() {
		if other := setting.Param; other.NotPlain {
			return fmt.Errorf("%s works on plain patterns, and so cannot go with %s; leave one out",
				flag, other.Forms())
		}
	}
	return nil
}

func likenessOf(c *command.Call) alike.Rule {
	rule := alike.Rule{IgnoreCase: c.Has(ignoreCase), IgnoreAccents: c.Has(ignoreAccents)}
	if c.Has(foldLang) {
		language, _ := casing.ParseLanguage(c.Text(foldLang)) // it has been verified
		rule.Turkic = language == casing.Turkic
	}
	return rule
}
