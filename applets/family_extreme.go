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
		compare, found := casing.Comparison(c.Has(ignoreCase)), c.CountMatches()
		var best []byte
		return stream.Ordered{
			Func: func(_ *stream.Output, record []byte) error {
				if *found == 0 || compare(record, best) == order {
					best = append(best[:0], record...)
					*found = 1
				}
				return nil
			},
			Summary: func(out *stream.Output) error {
				if *found == 0 {
					return nil
				}
				return out.Write(best)
			},
		}, nil
	}
}
