//go:build !amd64 || purego

package vector

// With accelerated constant, the compiler drops every call of the kernels below.
func accelerated() bool { return false }

const noKernels = "vector: this build has no AVX2 kernels"

func surveyAVX2([]byte, byte) (int, uint32, uint32)   { panic(noKernels) }
func shiftAVX2(_, _ []byte, _, _, _ byte)             { panic(noKernels) }
func countValidAVX2([]byte, *[3][16]byte) (int, bool) { panic(noKernels) }
func indexSetAVX2([]byte, *Set) int                   { panic(noKernels) }
func nextMarksAVX2([]byte, byte) (int, Marks)         { panic(noKernels) }
func maskAVX2([]uint64, []byte, *Set)                 { panic(noKernels) }
func byteProbeAVX2([]byte, *ByteProbe) int            { panic(noKernels) }
func setProbeAVX2([]byte, *SetProbe) int              { panic(noKernels) }
