package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/identifier"
)

var _ = Catalog.Add("scase", func() *command.Applet {
	style := &command.Param{Value: "STYLE", Kind: command.Choice, Choices: identifier.StyleNames()}
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "rewrite as snake_case, camelCase or a slug",
		Description: `Rewrites each record in a naming STYLE, which is one of:

  snake      parse_http_response    kebab      parse-http-response
  camel      parseHttpResponse      pascal     ParseHttpResponse
  constant   PARSE_HTTP_RESPONSE    train      Parse-Http-Response
  words      parse http response    slug       kebab with --strip-marks
  permalink  a slug for titles

A new word starts where the case changes, and after any character that is not
a letter, a combining mark or a digit. Such a character is dropped, with any
marks on it. Terminal escape sequences are dropped too.

The plural of an abbreviation is one word: userIDs becomes user_ids. But "Is"
and "As" are words when a capital follows: URLIsValid becomes url_is_valid.

A permalink has no break where the case changes. It drops apostrophes, and
writes Latin letters as snorm --ascii does.`,
		Operands: []*command.Param{style},
		Flags:    []*command.Param{stripMarks},
		Examples: []command.Example{
			{Command: `scase snake parseHTTPResponse utf8String`, Output: "parse_http_response\nutf8_string"},
			{Command: `scase slug 'Crème Brûlée, 2 ways!'`, Output: "creme-brulee-2-ways"},
			{Command: `scase permalink "GitHub's Straße"`, Output: "githubs-strasse"},
		},
		SeeAlso: []string{"stitle", "snorm"},
		Build: func(c *command.Call) (step.Step, error) {
			styler := &identifier.Styler{
				Style:      identifier.Style(c.Choice(style)),
				StripMarks: c.Has(stripMarks),
				Raw:        c.Options.Raw,
			}
			return step.Step{Map: step.Infallible(styler.Append)}, nil
		},
	}
})
