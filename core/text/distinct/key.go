package distinct

import "strbox/core/text/casing"

// A Keyer makes one key of some fields. It serves one goroutine.
type Keyer struct {
	// Folder, if not nil, folds each field.
	Folder      *casing.Mapper
	key, folded []byte
	// Single says that there is never more than one field.
	Single bool
}

// Key returns the key of fields, until the next call.
func (k *Keyer) Key(fields [][]byte) []byte {
	k.key = k.key[:0]
	for _, field := range fields {
		if k.Folder != nil {
			k.folded = k.Folder.Append(k.folded[:0], field)
			field = k.folded
		}
		if k.Single {
			return field
		}
		k.key = appendText(k.key, field)
	}
	return k.key
}
