package stream

import (
	"strbox/core/engine/charset"
	"strbox/core/engine/input"
	"strbox/core/engine/pipeline"
)

// Options say how input is read and output written.
type Options struct {
	pipeline.Options
	input.Format
	// Null ends records with NUL, and Whole makes all input one record.
	Null, Whole bool
	// Raw turns off all that concerns byte order marks and CR.
	Raw bool
	// Strict makes bytes that are not valid in the encoding an error.
	Strict bool
	// Target, if not nil, is the encoding of the output. Otherwise that is UTF-8, or in place the input's own.
	Target  *charset.Target
	Threads int
}
