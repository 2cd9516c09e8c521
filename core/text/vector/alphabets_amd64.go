//go:build !purego

package vector

const hasAlphabetKernels = true

// marks is not empty. src and dst have 64 bytes for each, and one more.
//
//go:noescape
func patchAlphabetKernel(dst, src []byte, marks []uint64, table *alphabet, lead byte)

// It takes 32 bytes at a time, up to the first 32 with a surrogate.
//
//go:noescape
func decodeUTF16Kernel(dst, src []byte, shuffles *utf16Shuffles, bigEndian bool) (written, read int)
