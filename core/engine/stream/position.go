package stream

// position is where in its input a runner is.
type position struct {
	// input is empty where that has no name, and open says that it has begun and not ended.
	input string
	open  bool
	// before is how many lines the runner had seen when it began.
	before int64

	// A path that passes over lines counts them only when asked. text is its block, or nil,
	// and the current record starts at start. lines is the number of those before offset counted.
	text           []byte
	start, counted int
	lines          int64
}

func (p *position) enter(text []byte, seen int64) {
	p.text = text
	p.counted = 0
	p.lines = seen
}

// Input returns the name of the file that the current record comes from, or "".
func (o *Output) Input() string { return o.runner.position.input }

// Warn gives a warning about the current input.
func (o *Output) Warn(warning Warning) {
	warning.Message = joinPlaces(o.runner.source, warning.Message)
	o.runner.options.Warnings.Give(warning)
}

// Line returns the number of the current record's line in its input, from 1. It is for an Ordered step.
func (o *Output) Line() int64 {
	r, p := o.runner, &o.runner.position
	if p.text == nil {
		return r.seen - p.before + 1
	}
	p.lines += r.count(p.text[p.counted:p.start])
	p.counted = p.start
	return p.lines - p.before + 1
}
