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
