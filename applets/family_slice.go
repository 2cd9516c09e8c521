package applets

import (
	"strbox/core/engine/step"
	"strbox/core/text/units"
)

// sliceStep is the step of ssub, sleft and sright.
func sliceStep(ruler units.Ruler, span units.Span) step.Step {
	return step.Step{Map: func(dst, record []byte) ([]byte, error) {
		return append(dst, ruler.Slice(record, span)...), nil
	}}
}
