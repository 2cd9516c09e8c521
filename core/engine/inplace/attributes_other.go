//go:build !linux && !darwin

package inplace

import "os"

// Extended attributes are copied on Linux and macOS only.
func copyAttributes(_, _ *os.File) error { return nil }
