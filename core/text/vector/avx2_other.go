//go:build !amd64 || purego

package vector

// With accelerated constant, the compiler drops every call of the kernels below.
func accelerated() bool { return false }

const hasKernels = false

const noKernels = "vector: this build has no AVX2 kernels"

func surveyAVX2([]byte, byte) (int, uint32, uint32)    { panic(noKernels) }
func shiftAVX2(_, _ []byte, _, _, _ byte) bool         { panic(noKernels) }
func countValidAVX2([]byte, *utf8Tables) (int, bool)   { panic(noKernels) }
func indexSetAVX2([]byte, *Set) int                    { panic(noKernels) }
func offsetsAVX2(*uint16, []byte, byte) int            { panic(noKernels) }
func markSSE2(*[MarksWidth]byte, byte) Marks           { panic(noKernels) }
func maskAVX2([]uint64, []byte, *Set)                  { panic(noKernels) }
func markThreeAVX2([]Triple, []byte, byte, byte, byte) { panic(noKernels) }
func pairedPrefixAVX2([]byte, byte, byte, byte) int    { panic(noKernels) }
func byteProbeAVX2([]byte, *ByteProbe) int             { panic(noKernels) }
func setProbeAVX2([]byte, *SetProbe) int               { panic(noKernels) }

func markPrintableSSE2(*[MarksWidth]byte) (_, _, _ Marks) { panic(noKernels) }
func bucketProbeAVX2([]byte, *BucketProbe) int            { panic(noKernels) }
func mapAVX2(_, _ []byte, _ *Table)                       { panic(noKernels) }
