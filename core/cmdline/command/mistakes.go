package command

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"strbox/core/engine/mistake"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/text/backslash"
	"strbox/core/text/csv"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

// Doubt notes a likely mistake in the call. Build calls it, and the user is told once.
func (c *Call) Doubt(message string) { c.notes.doubts = append(c.notes.doubts, message) }

// IsMeant reports whether a -- before the operands says that they are meant as they stand.
func (c *Call) IsMeant() bool { return c.dashed || c.chain != nil && c.chain.dashed }

const meantAsTyped = ", or put -- before the operands if it is meant as typed"

// DoubtUnlessMeant is Doubt for an operand that may well be meant as it stands.
func (c *Call) DoubtUnlessMeant(message string) {
	if !c.IsMeant() {
		c.Doubt(message + meantAsTyped)
	}
}

// watch has the input of the call's step watched for a likely mistake.
func (c *Call) watch(watch mistake.Watch) { c.stage.Watches = append(c.stage.Watches, watch) }

func saying[T any](message string) func(T) string { return func(T) string { return message } }

// DoubtIfFound gives a warning at the first record that seeks chooses.
func (c *Call) DoubtIfFound(seeks step.Chooser, message string) {
	c.DoubtFirst(seeks, saying[[]byte](message))
}

// DoubtFirst is DoubtIfFound for a message that depends on the record.
func (c *Call) DoubtFirst(seeks step.Chooser, message func(record []byte) string) {
	c.watch(mistake.Watch{Seeks: seeks, Found: message})
}

// DoubtIfContinued is DoubtIfFound for a whole line of some form that is not the last.
func (c *Call) DoubtIfContinued(seeks step.Chooser, message string) {
	c.watch(mistake.Watch{Seeks: seeks, Found: saying[[]byte](message), NeedsMore: true, OfShape: true})
}

// DoubtIfNoMatch gives a warning at the end of a run in which matcher has matched nowhere.
func (c *Call) DoubtIfNoMatch(matcher *search.Matcher, message string) {
	// The step may see only a part of each record.
	c.watch(mistake.Watch{Seeks: step.Matching(matcher.Anywhere()), Absent: saying[mistake.Seen](message)})
}

func messageIf(due bool, message string) string {
	if due {
		return message
	}
	return ""
}

// checkEscapes warns of the \uXXXX of other languages in an operand whose escapes are read.
func (c *Call) checkEscapes(param *Param, text string) {
	if digits := backslash.BracelessCodePoint(text); digits != "" {
		short := strings.TrimLeft(digits[:3], "0") + digits[3:]
		c.Doubt(fmt.Sprintf(`\u%s in %s is no escape, and stays as typed; write \u{%s}`, digits, param, short))
	}
}

// CheckPattern warns if a pattern cannot do what it seems meant for.
func (c *Call) CheckPattern(param *Param, matcher *search.Matcher) {
	c.notes.patterns = append(c.notes.patterns, matcher)
	c.notes.hasCR = c.notes.hasCR || matcher.SpeaksOfCR()
	c.checkLineEnds(param, matcher.Needs, step.Matching(matcher))
	c.notes.adoptsLineEnds = c.notes.adoptsLineEnds || !c.ReadsLines && matcher.AssumesLF()
	regex := matcher.Source(search.Regex)
	if c.Options.Whole && !c.ReadsLines && matcher.AssumesLF() {
		message := `the lines end in CRLF, but the line end in %s is only LF; write \r\n`
		if regex != "" {
			message = `the lines end in CRLF, but \n and $ in %s know only LF; put \r? before them`
		}
		hasCRLF := step.Skimming(nil, func(record []byte) bool { return bytes.Contains(record, []byte("\r\n")) })
		c.watch(mistake.Watch{Seeks: hasCRLF, Found: saying[[]byte](fmt.Sprintf(message, param)), OfShape: true})
	}
	c.checkRegex(param, matcher, regex)
}

// CheckSet is CheckPattern for a set of characters.
func (c *Call) CheckSet(param *Param, members []byte) {
	needs := func(set string) bool { return len(members) > 0 && len(bytes.Trim(members, set)) == 0 }
	indexCR := func(text []byte) int { return bytes.IndexByte(text, '\r') }
	c.checkLineEnds(param, needs, step.Skimming(indexCR, func(record []byte) bool { return indexCR(record) >= 0 }))
}

// checkLineEnds takes a function that tells whether every match has one of some characters,
// and the Chooser of the records with one.
func (c *Call) checkLineEnds(param *Param, needs func(set string) bool, match step.Chooser) {
	// In a group, a step gets lines too, unless an earlier one puts line ends into them.
	isInGroupOfLines := c.chain != nil && c.chain.isGrouped() && c.chain.ReadsLines && !c.csv
	if !c.ReadsLines && !isInGroupOfLines {
		return
	}
	wayOut := "use --whole to read all input as one record, sjoin to join lines, or --eol to change their ends"
	if !c.Applet.Accepts(whole) {
		wayOut = "match one line, or use sreplace --whole for several"
	} else if c.followsStep {
		wayOut = "a chain cuts results into lines between its steps, so pipe them into a call with --whole, " +
			"or use sjoin or --eol"
	}
	switch {
	case needs("\n"), c.Options.Framing.LoneCR && needs("\r\n"):
		message := fmt.Sprintf("%s needs a line end, but lines are read without theirs, "+
			"so it cannot match; %s", param, wayOut)
		if c.ReadsLines {
			c.Doubt(message)
		} else {
			hasLineEnd := step.Skimming(nil, c.hasLineEnd)
			c.watch(mistake.Watch{Seeks: hasLineEnd, Absent: saying[mistake.Seen](message)})
		}
	case needs("\r\n") && c.Options.Ending == record.NoEnding:
		c.watch(mistake.Watch{Seeks: match, Absent: func(seen mistake.Seen) string {
			message := fmt.Sprintf("%s matched nowhere, since the CR of CRLF belongs to the line end; "+
				"use --eol lf to drop it", param)
			return messageIf(seen.CRLF, message+messageIf(c.Applet.Accepts(whole), ", or --whole to match it"))
		}})
	}
}

func (c *Call) hasLineEnd(text []byte) bool {
	return bytes.IndexByte(text, '\n') >= 0 || c.Options.Framing.LoneCR && bytes.IndexByte(text, '\r') >= 0
}

// CheckSeparator is CheckPattern for the separator of fields, and also watches for the quotes of CSV.
func (c *Call) CheckSeparator(param *Param, separator split.Separator, options split.Options) {
	matcher := separator.Matcher()
	if matcher == nil {
		return
	}
	c.CheckPattern(param, matcher)
	exact := matcher.Exact()
	if len(exact) != 1 || strings.IndexByte(",;\t", exact[0]) < 0 {
		return
	}
	fields := split.NewSplitter(separator, options)
	terminator := c.Options.Framing.Terminator
	unclosed := step.Skimming(
		func(text []byte) int { return csv.IndexQuotedEnd(text, exact[0], terminator) },
		func(record []byte) bool {
			return bytes.IndexByte(record, '"') >= 0 && fields.Any(record, csv.IsUnclosed)
		})
	const message = "a field starts with a quote and has no closing one; use --csv if quotes protect separators"
	c.watch(mistake.Watch{Seeks: unclosed, Found: saying[[]byte](message), OfShape: true})
}

// CheckFields watches for a table with another separator than the given one, if list asks for a field past the first.
// remedy names the flag or operand that sets the separator.
func (c *Call) CheckFields(list split.List, separator split.Separator, remedy string) {
	if !list.ReachesPastFirst() {
		return
	}
	fields := split.NewSplitter(separator, split.Options{})
	var watch mistake.Watch
	if matcher := separator.Matcher(); matcher != nil && len(matcher.Exact()) > 0 {
		watch.Seeks = step.Matching(matcher)
	} else {
		watch.Seeks = step.Skimming(nil, func(record []byte) bool {
			fields.Reset(record)
			_, _, ok := fields.Bounds(1)
			return ok
		})
	}
	watch.Absent = func(seen mistake.Seen) string {
		count := func(b byte) int { return bytes.Count(seen.First, []byte{b}) }
		commonest := slices.MaxFunc([]byte(",;|\t"), func(a, b byte) int { return count(a) - count(b) })
		shown := backslash.AppendEscaped(nil, []byte{commonest})
		return messageIf(seen.Lines >= 2 && count(commonest) > 0,
			fmt.Sprintf("no line has the separator, so each is one field; "+
				"the first has '%s', so try %s '%[1]s'", shown, remedy))
	}
	c.watch(watch)
}
