// Package order compares texts: by code point, as numbers, or with runs of digits as numbers.
package order

import (
	"bytes"
	"encoding/binary"
	"errors"

	"strbox/core/text/alike"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/number"
)

// A Kind is a way to compare.
type Kind uint8

// The kinds.
const (
	Text Kind = iota
	Numeric
	Natural
)

// ErrBlank means that a text has no place in a numeric order, since it has nothing but white space.
var ErrBlank = errors.New("there is no number")

// An Order compares texts by their keys. It keeps scratch space, so it serves one goroutine.
type Order struct {
	kind Kind
	// isOwnKey says that each text is its key.
	isOwnKey bool
	// Compare orders two keys as -1, 0 or +1.
	Compare func(a, b []byte) int
	// keyer is nil if a text needs none before it is compared.
	keyer        *alike.Keyer
	spelled, key []byte
}

// New returns the Order of a kind, in which texts that are alike by a rule are equal.
func New(kind Kind, rule alike.Rule) *Order {
	// Most texts differ early, so it pays to fold them only as they are compared.
	foldsLate := kind == Text && !rule.Respells()
	o := &Order{kind: kind, isOwnKey: foldsLate, Compare: casing.Comparison(rule.IgnoreCase && foldsLate)}
	if rule != (alike.Rule{}) && !foldsLate && kind != Numeric {
		o.keyer = alike.NewKeyer(rule)
	}
	return o
}

// Key returns the key of text, which is valid until the next call.
func (o *Order) Key(text []byte) (key []byte, err error) {
	if o.keyer != nil {
		o.spelled = o.keyer.Append(o.spelled[:0], text)
		text = o.spelled
	}
	switch o.kind {
	case Numeric:
		if chars.WhiteSpace.RunEnd(text, 0) == len(text) {
			return nil, ErrBlank
		}
		o.key, err = number.AppendKey(o.key[:0], text)
		return o.key, err
	case Natural:
		o.key = appendNaturalKey(o.key[:0], text)
		return o.key, nil
	}
	return text, nil
}

// appendNaturalKey puts the length of each run of digits before it, so that a longer number is greater.
func appendNaturalKey(dst, text []byte) []byte {
	for len(text) > 0 {
		size := 0
		for size < len(text) && chars.Digit(text[size]) < 10 {
			size++
		}
		if size == 0 {
			dst = append(dst, text[0])
			text = text[1:]
			continue
		}
		digits := bytes.TrimLeft(text[:size], "0")
		dst = append(dst, '0') // against other characters, a number stands where the digits do
		dst = binary.BigEndian.AppendUint64(dst, uint64(len(digits)))
		dst = append(dst, digits...)
		text = text[size:]
	}
	return dst
}
