package command

import (
	"fmt"
	"runtime"
	"strings"

	"strbox/core/engine/charset"
	"strbox/core/engine/stream"
	"strbox/core/text/limit"
	"strbox/core/text/units"
)

var (
	null      = &Param{Long: "null", Short: 'z', Usage: "records end with NUL, in and out"}
	loneCR    = &Param{Long: "cr", Usage: "a lone CR ends a line too"}
	whole     = &Param{Long: "whole", Usage: "all input, less its last line end, is one record"}
	eol       = &Param{Long: "eol", Value: "END", Kind: Choice, Choices: []string{"lf", "crlf", "nul", "keep"}, Usage: "the ending to write"}
	noNewline = &Param{Long: "no-newline", Short: 'N', Usage: "no ending after the last result"}
	files     = &Param{Long: "files", Usage: "the STRINGs name files to read; - is stdin"}
	inPlace   = &Param{Long: "in-place", Usage: "the STRINGs name files, and each gets its own result"}
	encoding  = &Param{Long: "encoding", Value: "NAME", Usage: "decode the input from NAME, such as windows-1252", Choices: []string{
		"utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be", "windows-1250", "windows-1251", "windows-1252",
		"latin1", "latin2", "latin9", "koi8-r", "cp437", "cp850", "cp866", "macintosh",
		"gbk", "gb18030", "big5", "cp932", "euc-jp", "cp949",
	}}
	raw       = &Param{Long: "raw", Usage: "no BOM, CR or escape-sequence handling, and no warning"}
	strict    = &Param{Long: "strict", Usage: "bytes that are not UTF-8 are an error"}
	noWarn    = &Param{Long: "no-warn", Usage: "no warnings"}
	maxRecord = &Param{Long: "max-record", Value: "SIZE", Default: "256M", Usage: "refuse a larger record or result"}
	threads   = &Param{Long: "threads", Value: "N", Kind: Positive, Usage: "work on at most N cores (default all usable)"}
	help      = &Param{Long: "help", Short: 'h', Usage: "show the help"}
	version   = &Param{Long: "version", Usage: "show the version"}
)

// CommonFlags are those of every applet. In a chain they come before the first step.
var CommonFlags = []*Param{null, loneCR, whole, eol, noNewline, files, inPlace, encoding, raw, strict, noWarn, maxRecord, threads, help, version}

// Literal is a flag of every applet and of every step.
var Literal = &Param{Long: "literal", Usage: "read no escapes in a SPEC, a separator or a character set"}

// streamOptions reads the common flags. warn gets the warnings, if there shall be any.
func (c *Call) streamOptions(warn func(string)) (*stream.Options, error) {
	options := &stream.Options{
		Null: c.Has(null), LoneCR: c.Has(loneCR), Whole: c.Has(whole), Raw: c.Has(raw), Strict: c.Has(strict),
		Reversible: c.Has(inPlace), KeepEndings: c.Has(inPlace) || c.Text(eol) == "keep", NoFinalEnding: c.Has(noNewline),
		Threads: runtime.GOMAXPROCS(0),
	}
	if c.Has(eol) {
		options.Ending = [...]stream.Ending{stream.LF, stream.CRLF, stream.NUL, stream.NoEnding}[c.Choice(eol)]
	}
	if c.Has(threads) {
		options.Threads = c.Int(threads)
	}
	if !c.Has(raw, noWarn) {
		options.Warnings = &stream.Warnings{Emit: warn}
	}
	var err error
	if c.Has(encoding) {
		if options.Encoding, err = charset.Lookup(c.Text(encoding)); err != nil {
			return nil, fmt.Errorf("%w; --encoding knows, among others, %s", err, strings.Join(encoding.Choices, ", "))
		}
	}
	options.MaxRecord, err = parseSize(c.Text(maxRecord))
	return options, err
}

// parseSize reads a number of bytes with K, M, G or T for a power of 1024.
func parseSize(text string) (limit.Bytes, error) {
	suffix := strings.TrimLeft(text, "0123456789")
	size, err := units.ParsePosition(text[:len(text)-len(suffix)])
	shift := 0
	if suffix = strings.ToUpper(suffix); suffix != "" && strings.IndexByte("KMGT", suffix[0]) >= 0 {
		shift, suffix = 10+10*strings.IndexByte("KMGT", suffix[0]), strings.Replace(suffix[1:], "IB", "B", 1)
	}
	if err != nil || size == 0 || suffix != "" && suffix != "B" {
		return 0, fmt.Errorf("%s: %q is not a size; write a number of bytes from 1, or one like 64K, 256M or 2G", maxRecord, text)
	}
	// Past this, Go refuses a slice outright, and sums of sizes could overflow.
	const greatest = min(units.End/8, 1<<44)
	return limit.Bytes(min(size, greatest>>shift) << shift), nil
}
