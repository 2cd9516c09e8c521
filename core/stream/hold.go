package stream

import (
	"encoding/binary"

	"strbox/core/limit"
)

// holding turns a step with a Preview into one that keeps the records until the input ends.
func holding(step Step, most limit.Bytes) Step {
	// Each record is held as its size, its ending and its text.
	var held []byte
	inputSize := 0
	each := func(out *Output, record []byte) error {
		if inputSize += len(record) + 1; inputSize > int(most)+1 {
			return errLongInput
		}
		held = withRoom(held, binary.MaxVarintLen64+1+len(record), 2*most)
		held = append(append(binary.AppendUvarint(held, uint64(len(record))), byte(out.ending)), record...)
		return step.Preview(record)
	}
	finish := func(out *Output) (err error) {
		for len(held) > 0 && err == nil {
			size, at := binary.Uvarint(held)
			record := held[at+1:][:size]
			out.ending, held = Ending(held[at]), held[at+1+len(record):]
			err = out.WriteMapped(step.Map, record)
		}
		return err
	}
	return Step{Label: step.Label, Each: each, Finish: finish, Found: step.Found, Ordered: true, Summarizes: true}
}
