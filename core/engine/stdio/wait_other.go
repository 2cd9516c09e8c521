//go:build !unix

package stdio

// Here a stream always blocks.
func (Stream) waitAfter(error, bool) bool { return false }
