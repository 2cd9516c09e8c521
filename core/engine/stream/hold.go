package stream

import (
	"encoding/binary"

	"strbox/core/text/limit"
)

// holding turns a step with a Preview into one that keeps the records until the input ends.
func holding(step Step, most limit.Bytes) Step {
	// Each record is held after one number with its size and its ending, which takes little more than a line end.
	const endingBits = 3
	var held []byte
	inputSize := 0
	each := func(out *Output, record []byte) error {
		if inputSize += len(record) + 1; !most.Allows(inputSize - 1) {
			return errLongInput
		}
		held = most.Grow(held, binary.MaxVarintLen64+len(record))
		held = append(binary.AppendUvarint(held, uint64(len(record))<<endingBits|uint64(out.ending)), record...)
		return step.Preview(record)
	}
	finish := func(out *Output) (err error) {
		for len(held) > 0 && err == nil {
			header, at := binary.Uvarint(held)
			record := held[at:][:header>>endingBits]
			out.ending, held = Ending(header%(1<<endingBits)), held[at+len(record):]
			err = out.WriteMapped(step.Map, record)
		}
		return err
	}
	return Step{Label: step.Label, Each: each, Finish: finish, Found: step.Found, Watches: step.Watches, Ordered: true, Summarizes: true}
}
