package vector

// Append is append for text that is mostly short. It copies a fixed number of
// bytes where the capacities allow, which takes no call and no guess at the size.
// It may overwrite the capacity of dst.
func Append(dst, text []byte) []byte {
	if len(text) > width || cap(text) < width || cap(dst)-len(dst) < width {
		return append(dst, text...)
	}
	piece := *(*[width]byte)(text[:width])
	*(*[width]byte)(dst[len(dst):cap(dst)]) = piece
	return dst[:len(dst)+len(text)]
}
