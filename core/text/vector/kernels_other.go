//go:build !(amd64 || arm64) || purego

package vector

// With accelerated constant, the compiler drops every call of the kernels below.
func accelerated() bool { return false }

const hasKernels = false

const noKernels = "vector: this build has no kernels"

func surveyKernel([]byte, byte) (int, uint32, uint32)    { panic(noKernels) }
func shiftKernel(_, _ []byte, _, _, _ byte) bool         { panic(noKernels) }
func countValidKernel([]byte, *utf8Tables) (int, bool)   { panic(noKernels) }
func indexSetKernel([]byte, *Set) int                    { panic(noKernels) }
func offsetsKernel(*uint16, []byte, byte) int            { panic(noKernels) }
func markKernel(*[MarksWidth]byte, byte) Marks           { panic(noKernels) }
func maskKernel([]uint64, []byte, *Set)                  { panic(noKernels) }
func markThreeKernel([]Triple, []byte, byte, byte, byte) { panic(noKernels) }
func pairedPrefixKernel([]byte, byte, byte, byte) int    { panic(noKernels) }
func byteProbeKernel([]byte, *ByteProbe) int             { panic(noKernels) }
func setProbeKernel([]byte, *SetProbe) int               { panic(noKernels) }

func markPrintableKernel(*[MarksWidth]byte) (_, _, _ Marks) { panic(noKernels) }
func bucketProbeKernel([]byte, *BucketProbe) int            { panic(noKernels) }
func mapKernel(_, _ []byte, _ *Table)                       { panic(noKernels) }

func patchAlphabetKernel(_, _ []byte, _ []uint64, _ *alphabet, _ byte)   { panic(noKernels) }
func decodeUTF16Kernel(_, _ []byte, _ *utf16Shuffles, _ bool) (_, _ int) { panic(noKernels) }
