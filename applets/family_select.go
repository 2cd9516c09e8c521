package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
)

var (
	quiet  = &command.Param{Long: "quiet", Short: 'q', Usage: "write nothing, and stop at the first"}
	asBool = &command.Param{Long: "bool", Excludes: []*command.Param{quiet}, Usage: "write true or false for each record, and exit with 0"}
)

// selectStep hands write the records that pass a test, or does what -q or --bool ask for.
func selectStep(c *command.Call, passes func(record []byte) bool, write stream.EachFunc) stream.Step {
	if c.Has(asBool) {
		return stream.Step{Map: func(dst, record []byte) ([]byte, error) { return strconv.AppendBool(dst, passes(record)), nil }}
	}
	if c.Has(quiet) {
		write = func(*stream.Output, []byte) error { return stream.ErrDone }
	}
	found := new(int64)
	return stream.Step{Found: found, Each: func(out *stream.Output, record []byte) error {
		if !passes(record) {
			return nil
		}
		*found++
		return write(out, record)
	}}
}
