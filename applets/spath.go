package applets

import (
	"runtime"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/pathname"
)

var _ = Catalog.Add("spath", func() *command.Applet {
	part := &command.Param{
		Value: "PART", Kind: command.Choice,
		Choices: []string{"base", "dir", "ext", "stem", "clean"},
	}
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "take a path apart",
		Description: `Writes one PART of each path. A path is only text: the disk is never read.

  base   the last name, as basename gives it
  dir    the rest, as dirname gives it
  ext    what follows the last dot of the base, unless that dot starts it
  stem   the base without that dot and the ext
  clean  the path with . and .. and double slashes resolved

On Windows, a backslash parts names too, and a drive belongs to the dir.`,
		Operands: []*command.Param{part},
		Examples: []command.Example{
			{Command: `spath stem src/site.tar.gz .bashrc`, Output: "site.tar\n.bashrc"},
			{Command: `spath dir src/main.c main.c /etc`, Output: "src\n.\n/"},
			{Command: `spath clean a//b/../c/.`, Output: "a/c"},
		},
		SeeAlso:   []string{"ssplit", "strim"},
		NameMeans: command.TheName,
		Build: func(c *command.Call) (step.Step, error) {
			syntax := pathname.Unix
			if runtime.GOOS == "windows" {
				syntax = pathname.Windows
			}
			parts := [...]func([]byte) []byte{syntax.Base, syntax.Dir, syntax.Extension, syntax.Stem, syntax.Clean}
			pick := parts[c.Choice(part)]
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				return append(dst, pick(record)...), nil
			}}, nil
		},
	}
})
