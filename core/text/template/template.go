// Package template fills in variables, written as $NAME or @NAME@.
package template

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"strbox/core/resource/limit"
	"strbox/core/text/chars"
)

// A Filler fills templates. It never scans a value again.
type Filler struct {
	Values map[string]string
	// Caseless has the values, by names in capitals, for a name that Values lacks.
	Caseless map[string]string
	// At fills @NAME@, and otherwise $NAME, ${NAME} and ${NAME:-default}.
	At bool
	// POSIX also fills the other forms of sh with - = + and ?. An assignment changes Values.
	POSIX bool
	// Only, if not nil, has the names to fill. All else stays as it is.
	Only map[string]bool
	// KeepUnset leaves a name without a value as it is written. Otherwise that is an error.
	KeepUnset bool
	// Escape, if not nil, appends a value as it shall stand in the result.
	Escape func(dst, value []byte) ([]byte, error)
	Limit  limit.Bytes

	value []byte
}

// Sign returns the byte that starts each variable.
func (f *Filler) Sign() byte {
	if f.At {
		return '@'
	}
	return '$'
}

// Append appends a template with its variables filled.
func (f *Filler) Append(dst, text []byte) ([]byte, error) { return f.fill(dst, text, true) }

// fill leaves the values within a default unescaped, since that is escaped as a whole.
func (f *Filler) fill(dst, text []byte, escapes bool) (_ []byte, err error) {
	base := len(dst)
	for {
		at := bytes.IndexByte(text, f.Sign())
		if at < 0 {
			return append(dst, text...), nil
		}
		dst, text = append(dst, text[:at]...), text[at:]
		v, err := f.scan(text)
		switch {
		case err != nil:
		case v.name == nil && f.Only == nil:
			dst = append(dst, f.Sign())
		case v.name == nil:
			dst = append(dst, text[:v.size]...)
		default:
			dst, err = f.appendValue(dst, v, escapes)
		}
		if err = cmp.Or(err, f.Limit.Check(len(dst)-base)); err != nil {
			return dst, err
		}
		text = text[v.size:]
	}
}

func (f *Filler) valueOf(name []byte) (value string, isSet bool) {
	if value, isSet = f.Values[string(name)]; !isSet && f.Caseless != nil {
		value, isSet = f.Caseless[strings.ToUpper(string(name))]
	}
	return value, isSet
}

func (f *Filler) fills(name []byte) bool { return f.Only == nil || f.Only[string(name)] }

// scan reads what follows the Sign at the start of text.
// A variable that is to stay is just that Sign, and the rest is text.
func (f *Filler) scan(text []byte) (v variable, err error) {
	name := bytes.TrimPrefix(text[1:], []byte("{"))
	switch {
	case f.At:
		v = scanAt(text)
	case bytes.HasPrefix(text, []byte("$$")) || f.fills(name[:nameSize(name)]):
		v, err = f.scanDollar(text, 0)
	default:
		v.size = 1
	}
	if v.name != nil && v.operator == 0 {
		if _, isSet := f.valueOf(v.name); !f.fills(v.name) || !isSet && f.KeepUnset {
			v = variable{size: 1}
		}
	}
	return v, err
}

// appendValue appends what a variable stands for.
func (f *Filler) appendValue(dst []byte, v variable, escapes bool) (_ []byte, err error) {
	start := len(dst)
	value, isSet := f.valueOf(v.name)
	isSet = isSet && (value != "" || !v.hasColon)
	switch {
	case v.operator == 0 && !isSet:
		return dst, fmt.Errorf("%s is not set; "+
			"give it with --set %[1]s=VALUE or in the environment, or use --keep-unset", v.name)
	case isSet != (v.operator == '+'):
		dst = append(dst, value...)
	default:
		if dst, err = f.fill(dst, v.word, false); err != nil {
			return dst, err
		}
		if v.operator == '?' {
			return dst, fmt.Errorf("%s: %s", v.name, cmp.Or(chars.QuoteName(string(dst[start:])), v.complaint()))
		}
		if v.operator == '=' {
			f.Values[string(v.name)] = string(dst[start:])
		}
	}
	if escapes && f.Escape != nil {
		f.value = append(f.value[:0], dst[start:]...)
		if dst, err = f.Escape(dst[:start], f.value); err != nil {
			return dst, fmt.Errorf("the value of %s: %w", v.name, err)
		}
	}
	return dst, nil
}

// complaint is the message of ${A?} and ${A:?}.
func (v variable) complaint() string {
	if v.hasColon {
		return "parameter null or not set"
	}
	return "parameter not set"
}
