//go:build !linux && !darwin && !windows

package inplace

import "os"

// Extended attributes are not copied here.
func copyAttributes(_, _ *os.File) error { return nil }
