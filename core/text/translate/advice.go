package translate

import (
	"fmt"
	"strings"

	"strbox/core/text/chars"
)

// AdviceOn tells what to write for the first form of tr in a set that means something else here, or returns "".
func AdviceOn(set string, escapes bool) string {
	for rest := set; rest != ""; {
		first, after := cutChar(rest, escapes)
		if rest[0] == '[' && after != "" {
			if advice := adviceOnBracket(after, escapes); advice != "" {
				return advice
			}
		}
		if end, isRange := strings.CutPrefix(after, "-"); isRange && end != "" {
			if last, left := cutChar(end, escapes); chars.IsStray(first) || chars.IsStray(last) {
				return fmt.Sprintf("%s is a range of bytes, but valid text is read as characters; "+
					`write \u{80}-\u{10ffff} for all beyond ASCII`, rest[:len(rest)-len(left)])
			}
		}
		rest = after
	}
	return ""
}

// adviceOnBracket looks at what follows a [.
func adviceOnBracket(text string, escapes bool) string {
	if inside, ok := strings.CutPrefix(text, "="); ok && inside != "" {
		if _, rest := cutChar(inside, escapes); strings.HasPrefix(rest, "=]") {
			return "[=x=] is no class but five plain characters; " +
				"list the letters, or drop their accents with snorm --strip-marks"
		}
	}
	_, rest := cutChar(text, escapes)
	if count, ok := strings.CutPrefix(rest, "*"); ok && strings.HasPrefix(strings.TrimLeft(count, "0123456789"), "]") {
		return "[x*] is no repeat but plain characters; write x as often as it is needed, or just once at the end of TO"
	}
	return ""
}
