package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/casing"
)

var lang = &command.Param{
	Long: "lang", Value: "TAG", Choices: []string{"tr", "az", "lt", "el", "nl"},
	Usage: "follow a language's own rules: tr, az, lt, el or nl",
}

var (
	firstOnly = &command.Param{Long: "first", Usage: "raise only the first letter of each record"}
	keepUpper = &command.Param{Long: "keep-upper", Usage: "lower nothing, so that IBM and O'Brien stay"}
)

// mapCase returns the Build function of an applet that maps case.
func mapCase(mapping casing.Mapping) func(*command.Call) (step.Step, error) {
	return func(c *command.Call) (_ step.Step, err error) {
		mapper := &casing.Mapper{
			Mapping:   mapping,
			Raw:       c.Options.Raw,
			KeepUpper: c.Has(keepUpper),
			FirstOnly: c.Has(firstOnly),
		}
		if c.Has(lang) {
			mapper.Language, err = casing.ParseLanguage(c.Text(lang))
		}
		if mapper.FirstOnly {
			return step.Step{Map: step.Infallible(mapper.Append), Growth: casing.Growth}, err
		}
		return step.Bulk(mapper.Append, casing.Growth), err
	}
}
