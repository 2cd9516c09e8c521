package split

import (
	"iter"
	"slices"
	"strings"
)

// QuotedSize returns the size of the name in double quotes that starts text, or 0. Within it, two quotes are one.
func QuotedSize(text string) int {
	for size := 0; strings.HasPrefix(text[size:], `"`); {
		end := strings.IndexByte(text[size+1:], '"')
		if end < 0 {
			break
		}
		if size += end + 2; !strings.HasPrefix(text[size:], `"`) {
			return size
		}
	}
	return 0
}

// Unquoted returns the name that text stands for, if it is in double quotes.
func Unquoted(text string) (name string, ok bool) {
	if text == "" || QuotedSize(text) != len(text) {
		return text, false
	}
	return strings.ReplaceAll(text[1:len(text)-1], `""`, `"`), true
}

// listItems yields the parts of a list between its commas, of which one in quotes is no such.
func listItems(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for isMore := true; isMore; {
			quoted := QuotedSize(text)
			if quoted < len(text) && text[quoted] != ',' {
				quoted = 0
			}
			var rest string
			item := text
			if _, rest, isMore = strings.Cut(text[quoted:], ","); isMore {
				item = text[:len(text)-len(rest)-1]
			}
			text = rest
			if !yield(item) {
				return
			}
		}
	}
}

// ForHeader returns the list as a header reads it. Where its own names are like "a and b", then "a,b" is those two.
func (l List) ForHeader(has func(name string) bool) (read List) {
	for _, item := range l {
		if strings.Contains(item.name, ",") && !item.isOneName {
			pieces, err := parseList(item.name, strings.SplitSeq(item.name, ","), "field")
			if err == nil && !slices.ContainsFunc(pieces.Names(), func(name string) bool { return !has(name) }) {
				read = append(read, pieces...)
				continue
			}
		}
		read = append(read, item)
	}
	return read
}
