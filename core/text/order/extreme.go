package order

import "cmp"

// An Extreme keeps the least key that it is offered, for Sign -1, or the greatest, for +1.
// A key has one or more fields, of which the first that differs decides.
type Extreme struct {
	Order *Order
	Sign  int
	best  [][]byte
}

// Loses is a quick test before Offer, for a key of one field. False means that only Offer can tell.
func (e *Extreme) Loses(field []byte) bool {
	return e.Order.isOwnKey && len(e.best) == 1 && e.Order.Compare(field, e.best[0]) != e.Sign
}

// Offer reports whether fields beat all earlier ones.
func (e *Extreme) Offer(fields [][]byte) (wins bool, err error) {
	relation := 0
	for i, field := range fields {
		key, err := e.Order.Key(field)
		if err != nil {
			return false, err
		}
		if relation == 0 && i < len(e.best) {
			relation = e.Order.Compare(key, e.best[i])
		}
	}
	if e.best != nil && cmp.Or(relation, cmp.Compare(len(fields), len(e.best))) != e.Sign {
		return false, nil
	}
	for len(e.best) < len(fields) {
		e.best = append(e.best, nil)
	}
	e.best = e.best[:len(fields)]
	for i, field := range fields {
		key, _ := e.Order.Key(field) // it had no error above
		e.best[i] = append(e.best[i][:0], key...)
	}
	return true, nil
}
