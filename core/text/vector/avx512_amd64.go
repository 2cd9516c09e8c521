//go:build !purego

package vector

//lint:ignore U1000 setProbeKernel jumps to it
func setProbeAVX512(starts []byte, probe *SetProbe) int

//lint:ignore U1000 bucketProbeKernel jumps to it
func bucketProbeAVX512(starts []byte, probe *BucketProbe) int

//lint:ignore U1000 surveyUTF8Kernel jumps to it
func surveyUTF8AVX512(text []byte, terminator byte, tables *utf8Tables) (count int, cr, high, valid bool)
