//go:build !amd64 || purego

package vector

const hasAlphabetKernels = false

const noAlphabetKernels = "vector: this build has no kernels for alphabets"

func patchAlphabetKernel(_, _ []byte, _ []uint64, _ *alphabet, _ byte)   { panic(noAlphabetKernels) }
func decodeUTF16Kernel(_, _ []byte, _ *utf16Shuffles, _ bool) (_, _ int) { panic(noAlphabetKernels) }
