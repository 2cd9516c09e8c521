package step

// WithMap returns a step that does its work by another function. It is the one way to wrap a step:
// all else stays, except for what describes or spares the old function.
func (s Step) WithMap(function MapFunc) Step {
	s.Map, s.Each = function, nil
	s.Growth, s.Piece, s.Choice, s.Rewrite = 0, 0, nil, nil
	return s
}

// WithEach is WithMap for a function with any number of results.
func (s Step) WithEach(function EachFunc) Step {
	s = s.WithMap(nil)
	s.Each = function
	return s
}

// Maps reports whether a step gives one result for each record.
func (s Step) Maps() bool { return s.Map != nil && s.Joiner == nil }

// AsEach returns the function that does for a record all that a step does.
func (s Step) AsEach() EachFunc {
	if s.Map != nil {
		return func(out Output, record []byte) error { return out.WriteMapped(s.Map, record) }
	}
	return func(out Output, record []byte) error {
		verdict, err := s.Choice.Decide(record)
		if err != nil {
			return err
		}
		return verdict.CarryOut(s.Each, out, record)
	}
}

// CarryOut hands a record to a function, or writes it, or drops it.
func (v Verdict) CarryOut(each EachFunc, out Output, record []byte) error {
	switch v {
	case Apply:
		return each(out, record)
	case Pass:
		return out.Write(record)
	}
	return nil
}
