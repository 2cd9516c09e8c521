package applets

import (
	"golang.org/x/text/unicode/norm"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/normal"
)

var _ = Catalog.Add("snorm", func() *command.Applet {
	form := &command.Param{Value: "FORM", Kind: command.Choice, Choices: []string{"nfc", "nfd", "nfkc", "nfkd"}}
	ascii := &command.Param{Long: "ascii", Usage: "write Latin letters, quotes, dashes and spaces as ASCII"}
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "normalize Unicode text",
		Description: `Converts each record to a Unicode normalization FORM, which is one of:

  nfc         combine letters with their accents
  nfd         separate letters from their accents
  nfkc, nfkd  the same, and also replace ligatures, full-width letters and
              other compatibility characters

No character is inserted into a long run of combining marks.

With --strip-marks, Latin and Greek letters lose their accents. Other scripts
keep their marks, which carry meaning there. Letters such as ø and ł stay,
because Unicode does not count their stroke as an accent.

With --ascii, those become ASCII too: ø is o, ł is l and ß is ss. So do quotes,
dashes and spaces. Other scripts and symbols stay.`,
		Operands: []*command.Param{form},
		Flags:    []*command.Param{stripMarks, ascii},
		Examples: []command.Example{
			{Command: `snorm nfkc 'ﬁle №１'`, Output: "file No1"},
			{Command: `snorm --strip-marks nfc 'crème, йод'`, Output: "creme, йод"},
			{Command: `snorm --ascii nfc 'Søren’s œuvre – мир'`, Output: "Soren's oeuvre - мир"},
		},
		SeeAlso: []string{"scasefold", "scase"},
		Gives:   command.EditedLines,
		Build: func(c *command.Call) (step.Step, error) {
			forms := [...]norm.Form{norm.NFC, norm.NFD, norm.NFKC, norm.NFKD}
			normalizer := &normal.Normalizer{
				Form:       forms[c.Choice(form)],
				StripMarks: c.Has(stripMarks),
				ASCII:      c.Has(ascii),
			}
			return step.Bulk(normalizer.Append, normal.Growth), nil
		},
	}
})
