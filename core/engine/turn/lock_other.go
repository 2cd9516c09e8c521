//go:build !linux && !darwin && !windows

package turn

// Try guards nothing, since there are no locks here.
func Try(string) *Lock { return new(Lock) }
