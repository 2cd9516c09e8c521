// Package gitconfig reads the text of Git's configuration files.
package gitconfig

import (
	"fmt"
	"strconv"
	"strings"

	"strbox/core/text/chars"
)

// A Setting is one assignment. Its Key is like core.ignorecase or includeif.gitdir:~/Work/.path:
// all in lower case, but for a subsection.
type Setting struct {
	Key, Value string
	// Bare says that the key stands without a value, which means true.
	Bare bool
}

// IsTrue reads the value as a boolean.
func (s Setting) IsTrue() bool {
	value := strings.ToLower(s.Value)
	number, _ := strconv.ParseInt(strings.TrimRight(value, "kmg"), 0, 64)
	return s.Bare || value == "true" || value == "yes" || value == "on" || number != 0
}

// Parse returns the settings of a file, in order. After an error, they are those before it.
func Parse(text string) (settings []Setting, err error) {
	text = strings.ReplaceAll(strings.TrimPrefix(text, "\ufeff"), "\r\n", "\n") + "\n"
	section := ""
	for rest := text; ; {
		rest = strings.TrimLeft(rest, " \t\r\n")
		before, ok := rest, true
		switch {
		case rest == "":
			return settings, nil
		case rest[0] == '#', rest[0] == ';':
			_, rest, _ = strings.Cut(rest, "\n")
		case rest[0] == '[':
			section, rest, ok = cutSection(rest[1:])
		default:
			var setting Setting
			if setting, rest, ok = cutSetting(section, rest); ok {
				settings = append(settings, setting)
			}
		}
		if !ok {
			line := 1 + strings.Count(text[:len(text)-len(before)], "\n")
			return settings, fmt.Errorf("line %d is no setting of Git", line)
		}
	}
}

// cutName takes letters, digits and some marks off text.
func cutName(text, marks string) (name, rest string) {
	size := 0
	for size < len(text) && (chars.IsAlphanumeric(text[size]) || strings.IndexByte(marks, text[size]) >= 0) {
		size++
	}
	return strings.ToLower(text[:size]), text[size:]
}

// cutSection reads what follows a [.
func cutSection(text string) (section, rest string, ok bool) {
	section, rest = cutName(text, "-.")
	if quoted, hasSubsection := strings.CutPrefix(strings.TrimLeft(rest, " \t"), `"`); hasSubsection {
		var subsection []byte
		for rest = quoted; rest[0] != '"' && rest[0] != '\n'; rest = rest[1:] {
			if rest[0] == '\\' && rest[1] != '\n' {
				rest = rest[1:]
			}
			subsection = append(subsection, rest[0])
		}
		section += "." + string(subsection)
		rest = strings.TrimPrefix(rest, `"`)
	}
	rest, ok = strings.CutPrefix(rest, "]")
	return section, rest, ok && section != ""
}

func cutSetting(section, text string) (setting Setting, rest string, ok bool) {
	name, rest := cutName(text, "-")
	setting.Key = section + "." + name
	switch rest = strings.TrimLeft(rest, " \t"); {
	case name == "":
	case rest[0] == '\n':
		setting.Bare, ok = true, true
	case rest[0] == '=':
		setting.Value, rest, ok = cutValue(rest[1:])
	}
	return setting, rest, ok
}

// cutValue reads quotes, escapes and continued lines, up to a comment or the line end.
func cutValue(text string) (value, rest string, ok bool) {
	var read []byte
	kept, inQuotes := 0, false // blanks after the kept bytes count only if more follows
	for at := 0; at < len(text); at++ {
		switch b := text[at]; {
		case b == '\n', !inQuotes && (b == '#' || b == ';'):
			return string(read[:kept]), text[at:], !inQuotes
		case !inQuotes && (b == ' ' || b == '\t' || b == '\r'):
			if len(read) > 0 {
				read = append(read, b)
			}
			continue
		case b == '"':
			inQuotes = !inQuotes
		case b == '\\':
			at++
			escape := strings.IndexByte("\nntb\\\"", text[at])
			if escape < 0 {
				return "", "", false
			}
			read = append(read, [...]string{"", "\n", "\t", "\b", `\`, `"`}[escape]...)
		default:
			read = append(read, b)
		}
		kept = len(read)
	}
	return string(read[:kept]), "", !inQuotes
}
