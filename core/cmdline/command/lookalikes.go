package command

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"strbox/core/engine/mistake"
	"strbox/core/engine/step"
	"strbox/core/text/search"
	"strbox/core/text/vector"
)

// doubtLookalike is for a pattern that looks like another syntax, and so deserves a word if it matches nowhere.
func (c *Call) doubtLookalike(param *Param, matcher *search.Matcher, advice string) {
	if !c.IsMeant() {
		c.DoubtIfNoMatch(matcher, fmt.Sprintf("%s matched nowhere, and %s%s", param, advice, meantAsTyped))
	}
}

// CheckPlainPattern looks for the signs of a regex in a pattern that is none.
// hasEscapes says that those have been read.
func (c *Call) CheckPlainPattern(param *Param, matcher *search.Matcher, hasEscapes bool) {
	c.checkNormalForm(param, matcher)
	text := matcher.Source(search.Literal)
	isAnchored := strings.HasPrefix(text, "^") || strings.HasSuffix(text, "$")
	switch {
	case isAnchored, containsAny(text, "\n^", "$\n", ".*", `\d`, `\s`, `\w`):
		c.doubtLookalike(param, matcher, "looks like a regex; add -E")
	case strings.Contains(text, `\t`) && !hasEscapes:
		c.doubtLookalike(param, matcher, `its \t is no tab; add -e`)
	}
}

// MayConvertTo comes before CheckPlainPattern. It says that the step puts a text in the place of its pattern,
// which may be just another normal form of that.
func (c *Call) MayConvertTo(newText []byte) { c.newText = newText }

// checkNormalForm watches for text that looks like the pattern, but is composed otherwise.
func (c *Call) checkNormalForm(param *Param, matcher *search.Matcher) {
	if c.Options.Warnings == nil {
		return
	}
	if index := matcher.InOtherForm(c.newText); index != nil {
		message := fmt.Sprintf("the input has %s in another normal form, which looks the same but does not match; "+
			"add --ignore-accents, or put the input in one form with snorm", param)
		c.watch(mistake.Watch{InHead: index, Found: saying[[]byte](message)})
	}
}

// checkRegex looks for the forms that other tools read otherwise.
func (c *Call) checkRegex(param *Param, matcher *search.Matcher, regex string) {
	if class, meant := search.BareClass(regex); class != "" {
		c.Doubt(fmt.Sprintf("%s in %s is no class, but a list of those characters; write %s", class, param, meant))
	}
	regex = strings.ReplaceAll(regex, `\\`, "")
	switch {
	case containsAny(regex, `\<`, `\>`, `\b{`):
		c.doubtLookalike(param, matcher, `\<, \> and \b{...} are no word boundaries here; write \b`)
	case hasOpenRepeat(regex):
		c.doubtLookalike(param, matcher, "{,N} is no repeat here; write {0,N}")
	}
	if containsAny(strings.ReplaceAll(regex, "[:^", "[:"), "[:alpha:]", "[:alnum:]", "[:upper:]", "[:lower:]") {
		c.DoubtIfFound(step.Skimming(indexBeyondASCII, hasLetterBeyondASCII),
			fmt.Sprintf(`the input has a letter beyond ASCII, which a class such as [:alpha:] in %s lacks; `+
				`write \pL (or \p{Lu}, \p{Ll}), or A-Za-z if that is meant`, param))
	}
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

// hasOpenRepeat reports whether a regex has {,N}.
func hasOpenRepeat(regex string) bool {
	parts := strings.Split(strings.ReplaceAll(regex, `\{`, ""), "{,")
	return slices.ContainsFunc(parts[1:], func(part string) bool {
		rest := strings.TrimLeft(part, "0123456789")
		return rest != part && strings.HasPrefix(rest, "}")
	})
}

func hasLetterBeyondASCII(text []byte) bool {
	return strings.ContainsFunc(string(text[vector.ASCIIPrefix(text):]), func(r rune) bool {
		return r > unicode.MaxASCII && unicode.IsLetter(r)
	})
}

func indexBeyondASCII(text []byte) int {
	if size := vector.ASCIIPrefix(text); size < len(text) {
		return size
	}
	return -1
}
