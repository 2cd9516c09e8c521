package undo

import (
	"fmt"
	"strings"

	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

// failures are the files that have changed, though the copy that was due has failed.
type failures struct {
	count int64
	// names has the first of them, and cause is that of the very first.
	names []string
	cause error
}

// NoteUncopied takes a cause that Commit has given for a file which has changed, in the order of the files.
func (k *Keeper) NoteUncopied(name string, cause error) {
	const mostNamed = 10
	k.mutex.Lock()
	defer k.mutex.Unlock()
	f := &k.failures
	f.count++
	if f.count == 1 {
		f.cause = cause
	}
	if f.count <= mostNamed {
		f.names = append(f.names, chars.QuoteName(name))
	}
}

// warning tells where the copies are, if that is to be told, and what has none.
func (k *Keeper) warning(isTold bool) string {
	var parts []string
	if isTold {
		parts = append(parts, fmt.Sprintf("the old text of %s is kept in %s (strbox undo puts it back)",
			stdio.CountOfFiles(k.copies), chars.QuoteName(k.folder)))
	}
	if others := k.uncopied - k.failures.count; isTold && others > 0 {
		parts = append(parts, fmt.Sprintf("%s changed without a doubt, with no copy (STRBOX_UNDO=always keeps all)",
			stdio.CountOfFiles(int(others))))
	}
	if f := k.failures; f.count > 0 {
		names := strings.Join(f.names, ", ")
		if more := int(f.count) - len(f.names); more > 0 {
			names += fmt.Sprintf(" and %d more", more)
		}
		parts = append(parts, fmt.Sprintf("there is no copy of the old text of %s (%v); use --backup for such an edit",
			names, f.cause))
	}
	return strings.Join(parts, "; ")
}
