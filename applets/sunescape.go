package applets

import (
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/escape"
)

var _ = Catalog.Add("sunescape", func() *command.Applet {
	style := &command.Param{Value: "STYLE", Kind: command.Choice, Choices: escape.StyleNames()}
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "turn quoted text back into the original",
		Description: `Turns quoted text back into the original, as the reverse of sescape. STYLE is
one of the styles of sescape. Malformed input is an error, and so is an unknown
escape. Some styles have rules of their own:

  shell   reads one word, with any quoting. It never expands or runs anything:
          a $ or a backquote that a shell would act on is an error.
  c       also reads \uXXXX, \UXXXXXXXX, \' and \?.
  url     leaves a plus sign as it is, whereas form reads it as a space.
  html    knows the character references of HTML5. Any other & stays as it is,
          as in R&D; or AT&T.
  regex   reads escaped punctuation, \n and \r.
  base64  reads either alphabet, padded or not. So does base64url.`,
		Operands: []*command.Param{style},
		Examples: []command.Example{
			{Command: `sunescape html 'caf&eacute; &#x26; bar'`, Output: "café & bar"},
			{Command: `sunescape c 'one\ntwo \u{263a}'`, Output: "one\ntwo ☺"},
		},
		SeeAlso: []string{"sescape"},
		Build: func(c *command.Call) (step.Step, error) {
			if strings.HasPrefix(c.Text(style), "base64") && c.ReadsLines {
				c.DoubtIfContinued(step.Skimming(nil, escape.IsWrappedBase64),
					"this looks like wrapped base64, but each line is decoded on its own; "+
						"use --whole -N to decode them as one")
			}
			return step.Step{Map: styleOf(c, style).Unescape}, nil
		},
	}
})
