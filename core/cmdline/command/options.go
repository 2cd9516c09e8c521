package command

import (
	"errors"
	"fmt"
	"runtime"
	"strings"

	"strbox/core/engine/charset"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/resource/limit"
	"strbox/core/text/units"
)

// streamOptions reads the flags of the run.
func (c *Call) streamOptions(warnings *mistake.Warnings) (*stream.Options, error) {
	options := &stream.Options{
		Null: c.Has(null), Whole: c.Has(whole), Raw: c.Has(raw), Strict: c.Has(strict), Threads: runtime.GOMAXPROCS(0),
		Options: pipeline.Options{
			Framing:       record.NewFraming(c.Has(null), c.Has(loneCR), c.Has(raw)),
			InPlace:       c.editFlag() != nil,
			KeepEndings:   c.editFlag() != nil || c.Text(eol) == "keep",
			NoFinalEnding: c.Has(noNewline),
			Warnings:      warnings,
		},
	}
	if c.Has(eol) {
		options.Ending = [...]record.Ending{record.LF, record.CRLF, record.NUL, record.NoEnding}[c.Choice(eol)]
	}
	if c.Has(threads) {
		options.Threads = c.Int(threads)
	}
	var err error
	if c.Has(encoding) {
		if options.Encoding, err = charset.Lookup(c.Text(encoding)); err != nil {
			return nil, fmt.Errorf("%w; --encoding knows, among others, %s", err, strings.Join(encoding.Choices, ", "))
		}
	}
	options.SeeksMark = !c.Has(raw, null) || options.Encoding.NeedsMark()
	options.MaxRecord, err = parseSize(c.Text(maxRecord))
	return options, err
}

// parseSize reads a number of bytes with K, M, G or T for a power of 1024.
func parseSize(text string) (limit.Bytes, error) {
	suffix := strings.TrimLeft(text, "0123456789")
	size, err := units.ParsePosition(text[:len(text)-len(suffix)])
	suffix = strings.ToUpper(suffix)
	shift := 0
	if suffix != "" && strings.IndexByte("KMGT", suffix[0]) >= 0 {
		shift = 10 + 10*strings.IndexByte("KMGT", suffix[0])
		suffix = strings.Replace(suffix[1:], "IB", "B", 1)
	}
	if err != nil || size == 0 || suffix != "" && suffix != "B" {
		return 0, fmt.Errorf("%s: %q is not a size; "+
			"write a number of bytes from 1, or one like 64K, 256M or 2G", maxRecord, text)
	}
	// Past this, Go refuses a slice outright, and sums of sizes could overflow.
	const greatest = min(units.End/8, 1<<44)
	return limit.Bytes(min(size, greatest>>shift) << shift), nil
}

// WriteEncoding makes the run write an encoding. Only its last step can ask for that.
func (c *Call) WriteEncoding(name string, withMark bool) (*charset.Target, error) {
	if !c.isLast || c.HasCondition() || c.chain != nil && c.chain.isGrouped() {
		return nil, errors.New("it concerns the whole output, so it can stand only in the last step, " +
			"and with no scope or condition")
	}
	// The first build sets it, before any other goroutine runs.
	if c.Options.Target == nil {
		target, err := charset.NewTarget(name, withMark)
		if err != nil {
			return nil, err
		}
		c.Options.Target = target
	}
	return c.Options.Target, nil
}

// wantsColour reads --color.
func (c *Call) wantsColour() bool {
	switch c.Text(colour) {
	case "never":
		return false
	case "always":
		stdio.TakesSequences(c.console.Out) // a console of Windows must be told to
		return true
	}
	return stdio.WantsColour(c.console.Out)
}

// Colours reports whether the results of the step are to be coloured. Those that another step gets never are.
func (c *Call) Colours() bool {
	if c.chain == nil {
		return c.wantsColour()
	}
	return c.isLast && c.chain.wantsColour()
}
