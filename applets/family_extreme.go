package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/casing"
)

// keepExtreme returns the Build function of the applet that keeps the least
// record, for order -1, or the greatest, for +1.
func keepExtreme(order int) func(*command.Call) (stream.Step, error) {
	return func(c *command.Call) (stream.Step, error) {
		compare, found := casing.Comparison(c.Has(ignoreCase)), new(int64)
		var best []byte
		return stream.Step{
			Each: func(_ *stream.Output, record []byte) error {
				if *found == 0 || compare(record, best) == order {
					best, *found = append(best[:0], record...), 1
				}
				return nil
			},
			Finish: func(out *stream.Output) error {
				if *found == 0 {
					return nil
				}
				return out.Write(best)
			},
			Found: found, Ordered: true, Summarizes: true,
		}, nil
	}
}
