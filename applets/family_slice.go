package applets

import (
	"strbox/core/engine/stream"
	"strbox/core/text/units"
)

// sliceStep is the step of ssub, sleft and sright.
func sliceStep(ruler units.Ruler, span units.Span) stream.Map {
	return stream.Map{Func: func(dst, record []byte) ([]byte, error) { return append(dst, ruler.Slice(record, span)...), nil }}
}
