package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
)

var _ = Catalog.Add("srecode", func() *command.Applet {
	to := &command.Param{Long: "to", Value: "NAME", Choices: command.EncodingNames, Usage: "write this encoding"}
	bom := &command.Param{Long: "bom", Needs: to, Usage: "start with a byte order mark"}
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "convert line ends and encodings",
		Description: `Writes each record as it is. So --eol converts line ends, --encoding says what
the input is in, and --to what the output is in. Without --to, the output is
UTF-8, and a file that is edited in place keeps its encoding. A last line that
has no line end gets none from --eol lf or crlf; in other applets, it gets one.

--to utf-16 and --to utf-32 write a byte order mark, and are little-endian.
Other names write one only with --bom. Text that the encoding cannot hold is an
error. In a chain, only the last step can have --to.

With --to in place, a file that is valid UTF-8 beyond ASCII is read as UTF-8,
with a warning, even if --encoding names a code page. So a second run does no
harm. Add --raw to convert it all the same.`,
		Flags: []*command.Param{to, bom},
		Examples: []command.Example{
			{Command: `printf 'a\r\nb\r\n' | srecode --eol lf | cat -v`, Output: "a\nb"},
			{
				Command: `printf 'caf\351\n' >f; srecode --in-place --encoding latin1 --to utf-8 f; cat f`,
				Output:  "café",
			},
			{Command: `echo é | srecode --to utf-16 | sescape --whole --raw hex`, Output: "fffee9000a00"},
		},
		SeeAlso:   []string{"snorm", "sescape"},
		Gives:     command.EditedLines,
		WorksOn:   command.Records,
		NameMeans: command.TheFile,
		Build: func(c *command.Call) (step.Step, error) {
			c.ConvertEndings()
			if !c.Has(to) {
				return step.Bulk(func(dst, text []byte) []byte { return append(dst, text...) }, 1), nil
			}
			target, err := c.WriteEncoding(c.Text(to), c.Has(bom))
			if err != nil {
				return step.Step{}, fmt.Errorf("%s: %w", to, err)
			}
			// The engine converts. The text is checked here, where an error can name its line.
			var scratch []byte
			checked := func(dst, text []byte) ([]byte, error) {
				if source := c.Options.Encoding; source.FirstLacked(text) >= 0 {
					return dst, fmt.Errorf("bytes that %s lacks cannot be written in %s", source.Name, target.Name)
				}
				return append(dst, text...), target.Check(text, &scratch)
			}
			return step.Step{Map: checked, Rewrite: func(dst []byte, lines step.Lines) ([]byte, bool) {
				dst, err := checked(dst, lines.Text)
				return dst, err == nil
			}}, nil
		},
	}
})
