//go:build !amd64 || purego

package vector

import "bytes"

// Count returns how often text has b. Package bytes uses NEON for that.
func Count(text []byte, b byte) int { return bytes.Count(text, []byte{b}) }
