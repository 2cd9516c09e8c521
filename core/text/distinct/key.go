package distinct

import "strbox/core/text/alike"

// A Keyer makes one key of some fields. It serves one goroutine.
type Keyer struct {
	// OfField, if not nil, makes a key of each field.
	OfField       *alike.Keyer
	key, fieldKey []byte
	// Single says that there is never more than one field.
	Single bool
}

// Key returns the key of fields, until the next call.
func (k *Keyer) Key(fields [][]byte) []byte {
	k.key = k.key[:0]
	for _, field := range fields {
		if k.OfField != nil {
			k.fieldKey = k.OfField.Append(k.fieldKey[:0], field)
			field = k.fieldKey
		}
		if k.Single {
			return field
		}
		k.key = appendText(k.key, field)
	}
	return k.key
}
