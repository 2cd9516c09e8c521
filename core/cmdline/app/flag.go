package app

import (
	"flag"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
)

// A paramFlag is a Param as a cli.Flag, and that flag's value. The flag types of
// package cli run a regex for each name, read 010 as 8, and split at commas.
type paramFlag struct {
	command.Setting
	name [1]string
}

// Every command asks cli.HelpFlag for its names, which would run that regex.
func init() {
	cli.HelpFlag = newFlags([]*command.Param{command.HelpFlag})[0]
}

func newFlags(params []*command.Param) []cli.Flag {
	values := make([]paramFlag, len(params))
	flags := make([]cli.Flag, len(params))
	for i, param := range params {
		values[i].Param = param
		values[i].name[0] = param.Long
		flags[i] = &values[i]
	}
	return flags
}

func (f *paramFlag) Apply(set *flag.FlagSet) error {
	set.Var(f, f.Param.Long, f.Param.Usage)
	return nil
}

func (f *paramFlag) Names() []string { return f.name[:] }
func (f *paramFlag) IsSet() bool     { return len(f.Values) > 0 }

// IsBoolFlag tells package flag that no value follows.
func (f *paramFlag) IsBoolFlag() bool { return f.Param.Value == "" }

func (f *paramFlag) Set(value string) error {
	f.Values = append(f.Values, value)
	return nil
}

// String returns the last value. A flag that takes none has the value true.
func (f *paramFlag) String() string {
	if !f.IsSet() {
		return ""
	}
	return f.Values[len(f.Values)-1]
}

// settingsOf returns the flags that the command of context was given.
func settingsOf(context *cli.Context) (settings []command.Setting) {
	for _, flag := range context.Command.Flags {
		if flag.IsSet() {
			settings = append(settings, flag.(*paramFlag).Setting)
		}
	}
	return settings
}
