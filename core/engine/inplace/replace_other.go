//go:build !windows

package inplace

import "os"

func replace(temporary, target string) error { return os.Rename(temporary, target) }
