package stream

// Infallible returns the MapFunc for a function that cannot fail.
func Infallible(function func(dst, record []byte) []byte) MapFunc {
	return func(dst, record []byte) ([]byte, error) { return function(dst, record), nil }
}

// Bulk returns the step for a function that leaves line ends and NULs alone and
// never looks across one, so that it can take many lines at once.
func Bulk(function func(dst, text []byte) []byte, growth int) Map {
	return Map{
		Func:   Infallible(function),
		Block:  func(dst []byte, lines Lines) ([]byte, bool) { return function(dst, lines.Text), true },
		Growth: growth,
	}
}

// Copy is the MapFunc that changes nothing.
func Copy(dst, record []byte) ([]byte, error) { return append(dst, record...), nil }

// Where returns an EachFunc that writes only the results that keep approves.
func (function MapFunc) Where(keep func(record, result []byte) bool) EachFunc {
	return func(out *Output, record []byte) error {
		text, err := function(out.text, record)
		if err != nil || !keep(record, text[len(out.text):]) {
			return err
		}
		return out.take(text)
	}
}

// Each returns the EachFunc that writes the one result.
func (function MapFunc) Each() EachFunc {
	return func(out *Output, record []byte) error { return out.WriteMapped(function, record) }
}

// EachOf returns the function of a Map, an Each or an Ordered, and nil for any other step.
func EachOf(step Step) EachFunc {
	switch step := step.(type) {
	case Map:
		return step.Func.Each()
	case Each:
		return step.Func
	case Ordered:
		return step.Func
	}
	return nil
}

// Then returns the EachFunc that hands each result of function, as it is, to next.
func (function EachFunc) Then(next EachFunc) EachFunc {
	link := &relay{each: next}
	// With no capacity, each result is handed on before the next is written.
	between := &Output{capacity: -1, next: link}
	return func(out *Output, record []byte) error {
		link.out = out
		between.limit, between.runner = out.limit, out.runner
		between.batch = batch{text: between.text[:0]}
		if err := function(between, record); err != nil {
			return err
		}
		return between.drain()
	}
}

// A relay is a sink that takes one result at a time.
type relay struct {
	each EachFunc
	out  *Output
}

func (r *relay) push(result batch) error { return r.each(r.out, result.text) }
func (r *relay) flush() error            { return nil }
func (r *relay) close() error            { return nil }
