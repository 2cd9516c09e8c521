package applets

import (
	"errors"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/order"
)

// keepExtreme returns the Build function of the applet that keeps the least
// record, for sign -1, or the greatest, for +1.
func keepExtreme(sign int) func(*command.Call) (stream.Step, error) {
	return func(c *command.Call) (stream.Step, error) {
		fieldsOf, _, err := c.Key()
		extreme, found := &order.Extreme{Order: orderOf(c), Sign: sign}, c.CountMatches()
		var best []byte
		return stream.Ordered{
			Func: func(_ *stream.Output, record []byte) error {
				wins, err := extreme.Offer(fieldsOf(record))
				if wins {
					best = append(best[:0], record...)
					*found = 1
				}
				if errors.Is(err, order.ErrBlank) {
					return nil
				}
				return err
			},
			Summary: func(out *stream.Output) error {
				if *found == 0 {
					return nil
				}
				return out.Write(best)
			},
		}, err
	}
}
