//go:build !purego

package vector

// NEON is part of every arm64. The kernels use none of its optional extensions.
func accelerated() bool { return true }
