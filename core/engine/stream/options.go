package stream

import (
	"strbox/core/engine/charset"
	"strbox/core/resource/limit"
	"strbox/core/text/chars"
)

// Options say how input is read and output written.
type Options struct {
	// Null ends records with NUL, and LoneCR also with a CR alone.
	Null, LoneCR bool
	// Whole makes all input one record.
	Whole bool
	// Raw turns off all that concerns byte order marks and CR.
	Raw bool
	// Strict makes bytes that are not UTF-8 an error.
	Strict bool
	// ExpectsBadBytes spares the warnings about an input that is known not to be text.
	ExpectsBadBytes bool
	Encoding        charset.Encoding
	// InPlace says that the output replaces the input, so it is an error if Encoding could not give that back.
	InPlace bool

	// Target, if not nil, is the encoding of the output. Otherwise that is UTF-8, or in place the input's own.
	Target *charset.Target

	// Ending, unless NoEnding, ends every result. Otherwise KeepEndings treats every step as editing.
	Ending        Ending
	KeepEndings   bool
	NoFinalEnding bool

	// QuotesNames keeps the control characters in the names of files from the output.
	QuotesNames bool

	MaxRecord limit.Bytes
	Threads   int
	// Warnings is nil if there shall be none.
	Warnings *Warnings
}

// ShownName returns the name of a file as it stands in a result.
func (o *Options) ShownName(name string) string {
	if o.QuotesNames {
		return chars.QuoteName(name)
	}
	return name
}

// Terminator returns the last byte of every line.
func (o *Options) Terminator() byte {
	if o.Null {
		return 0
	}
	return '\n'
}
