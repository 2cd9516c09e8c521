package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/casing"
)

var lang = &command.Param{
	Long: "lang", Value: "TAG", Choices: []string{"tr", "az", "lt", "el", "nl"},
	Usage: "follow a language's own rules: tr, az, lt, el or nl",
}

// mapCase returns the Build function of an applet that maps case.
func mapCase(mapping casing.Mapping) func(*command.Call) (stream.Step, error) {
	return func(c *command.Call) (_ stream.Step, err error) {
		mapper := &casing.Mapper{Mapping: mapping, Raw: c.Options.Raw}
		if c.Has(lang) {
			mapper.Language, err = casing.ParseLanguage(c.Text(lang))
		}
		return stream.Bulk(mapper.Append, casing.Growth), err
	}
}
