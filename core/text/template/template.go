// Package template fills in variables, written as $NAME or @NAME@.
package template

import (
	"bytes"
	"fmt"

	"strbox/core/resource/limit"
)

// A Filler fills templates. It never scans a value again.
type Filler struct {
	Values map[string]string
	// At fills @NAME@, and otherwise $NAME, ${NAME} and ${NAME:-default}.
	At bool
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
		var v variable
		if f.At {
			v = scanAt(text)
		} else if v, err = scanDollar(text, 0); err != nil {
			return dst, err
		}
		value, isSet := f.Values[string(v.name)]
		start := len(dst)
		switch {
		case v.name == nil:
			dst = append(dst, f.Sign())
		case value == "" && v.fallback != nil:
			if dst, err = f.fill(dst, v.fallback, false); err != nil {
				return dst, err
			}
			isSet = true
		case isSet:
			dst = append(dst, value...)
		case f.KeepUnset:
			// Its last byte is scanned again, since an @ there may open the next name.
			v.size--
			dst = append(dst, text[:v.size]...)
		default:
			return dst, fmt.Errorf("%s is not set; give it with --set %[1]s=VALUE or in the environment, or use --keep-unset", v.name)
		}
		if v.name != nil && isSet && escapes && f.Escape != nil {
			f.value = append(f.value[:0], dst[start:]...)
			if dst, err = f.Escape(dst[:start], f.value); err != nil {
				return dst, fmt.Errorf("the value of %s: %w", v.name, err)
			}
		}
		if err := f.Limit.Check(len(dst) - base); err != nil {
			return dst, err
		}
		text = text[v.size:]
	}
}
