// Package pathname takes paths apart, as text. It never looks at a disk.
package pathname

import (
	"bytes"
	"path"
	"slices"
)

// A Syntax is the bytes that part the names of a path.
type Syntax string

// The syntaxes. A path of Windows may also start with a volume, as C: or \\host\share.
const (
	Unix    Syntax = "/"
	Windows Syntax = `/\`
)

func (s Syntax) cutVolume(name []byte) (volume, rest []byte) {
	size := 0
	switch {
	case s == Unix:
	case len(name) > 1 && name[1] == ':' && 'a' <= name[0]|0x20 && name[0]|0x20 <= 'z':
		size = len("C:")
	case bytes.HasPrefix(name, []byte(`\\`)):
		size = len(`\`)
		for range 2 {
			if next := bytes.IndexAny(name[min(size+1, len(name)):], string(s)); next >= 0 {
				size += 1 + next
			} else {
				size = len(name)
			}
		}
	}
	return name[:size], name[size:]
}

// lastName returns the bounds of that of a path without a volume.
func (s Syntax) lastName(name []byte) (start, end int) {
	end = len(bytes.TrimRight(name, string(s)))
	return bytes.LastIndexAny(name[:end], string(s)) + 1, end
}

// Base returns what basename(1) does.
func (s Syntax) Base(name []byte) []byte {
	_, name = s.cutVolume(name)
	start, end := s.lastName(name)
	if end == 0 {
		return name[:min(len(name), 1)]
	}
	return name[start:end]
}

var here = []byte(".")

// Dir returns what dirname(1) does.
func (s Syntax) Dir(name []byte) []byte {
	volume, rest := s.cutVolume(name)
	start, _ := s.lastName(rest)
	size := len(bytes.TrimRight(rest[:start], string(s)))
	if size == 0 && bytes.IndexAny(rest, string(s)) == 0 {
		size = 1
	}
	if len(volume)+size == 0 {
		return here
	}
	return name[:len(volume)+size]
}

// cutExtension cuts the Base at its last dot, unless that starts it.
func (s Syntax) cutExtension(name []byte) (stem, extension []byte) {
	base := s.Base(name)
	if dot := bytes.LastIndexByte(base, '.'); dot > 0 && string(base) != ".." {
		return base[:dot], base[dot+1:]
	}
	return base, nil
}

// Extension returns what follows the last dot of the Base.
func (s Syntax) Extension(name []byte) []byte {
	_, extension := s.cutExtension(name)
	return extension
}

// Stem returns the Base without its Extension and that dot.
func (s Syntax) Stem(name []byte) []byte {
	stem, _ := s.cutExtension(name)
	return stem
}

// Clean resolves . and .. and double slashes. If the path has a backslash that parts names, the result has only those.
func (s Syntax) Clean(name []byte) []byte {
	volume, rest := s.cutVolume(name)
	slash, backslash := []byte("/"), []byte(`\`)
	switch {
	case len(volume) > 0 && len(rest) == 0:
		return volume
	case s == Unix || !bytes.Contains(name, backslash):
		return slices.Concat(volume, []byte(path.Clean(string(rest))))
	}
	cleaned := path.Clean(string(bytes.ReplaceAll(rest, backslash, slash)))
	return slices.Concat(volume, bytes.ReplaceAll([]byte(cleaned), slash, backslash))
}
