package undo

import (
	"fmt"
	"os"
)

// A Policy tells which old texts an edit keeps.
type Policy uint8

// The policies.
const (
	InDoubt Policy = iota
	Always
	Never
)

// PolicyOf returns that of the environment, for an edit that was typed at a terminal or not.
func PolicyOf(isTyped bool) (Policy, error) {
	switch value := os.Getenv("STRBOX_UNDO"); {
	case value == "always", value == "" && isTyped:
		return Always, nil
	case value == "never":
		return Never, nil
	case value == "":
		return InDoubt, nil
	default:
		return Never, fmt.Errorf("STRBOX_UNDO is %q; set it to always or never, or leave it empty", value)
	}
}
