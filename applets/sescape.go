package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/escape"
)

var _ = Catalog.Add("sescape", func() *command.Applet {
	style := &command.Param{Value: "STYLE", Kind: command.Choice, Choices: escape.StyleNames()}
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "quote text for another language",
		Description: `Quotes each record so that another language reads it as the same text. STYLE
is one of:

  shell        one word of a POSIX shell; also for $(shell ...) in make
  make-recipe  one shell word, for a recipe in a generated Makefile
  json         a JSON string, with its quotes
  c            backslash escapes for quotes, controls and invalid bytes
  url          percent-encoded, except the unreserved bytes of RFC 3986
  form         the same, with a plus for a space
  html         character references for & < > and both quotes
  regex        a backslash before each operator; line ends become \n and \r
  hex          two digits for each byte
  base64       the standard alphabet, with padding
  base64url    the alphabet for URLs, without padding
  csv          one cell, in quotes if it has , ; " a tab or a line end
  spreadsheet  the same, with ' before text that could be taken for a formula,
               but not before a negative number such as -3.5

With --csv, each cell is quoted only once, and only if it needs that.

Text that a style cannot express is an error: NUL in shell, NUL or a newline in
make-recipe, and invalid UTF-8 in json. To escape the exact bytes of a file,
add --whole --raw. In hex and base64, one input can then have any size.`,
		Operands: []*command.Param{style},
		Examples: []command.Example{
			{Command: `sescape shell "it's here" plain.txt`, Output: `'it'\''s here'` + "\nplain.txt"},
			{Command: `sescape url 'crème & co'`, Output: "cr%C3%A8me%20%26%20co"},
			{Command: `printf 'one\ntwo\n' | sescape --whole json`, Output: `"one\ntwo"`},
		},
		SeeAlso:   []string{"sunescape", "sformat"},
		NameMeans: command.TheName,
		Build: func(c *command.Call) (step.Step, error) {
			chosen := styleOf(c, style)
			built := step.Step{Map: chosen.Escape, Growth: escape.Growth, Piece: chosen.Piece()}
			if built.Piece > 0 {
				built.Growth = 2
			}
			return built, nil
		},
	}
})
