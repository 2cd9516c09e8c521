// Package pathname takes paths with slashes apart, as text. It never looks at a disk.
package pathname

import (
	"bytes"
	"path"
)

// Base returns what basename(1) does.
func Base(name []byte) []byte {
	trimmed := bytes.TrimRight(name, "/")
	if len(trimmed) == 0 {
		return name[:min(len(name), 1)]
	}
	return trimmed[bytes.LastIndexByte(trimmed, '/')+1:]
}

var here = []byte(".")

// Dir returns what dirname(1) does.
func Dir(name []byte) []byte {
	trimmed := bytes.TrimRight(name, "/")
	dir := bytes.TrimRight(trimmed[:bytes.LastIndexByte(trimmed, '/')+1], "/")
	switch {
	case len(dir) > 0:
		return dir
	case bytes.HasPrefix(name, []byte("/")):
		return name[:1]
	}
	return here
}

// cutExtension cuts the Base at its last dot, unless that starts it.
func cutExtension(name []byte) (stem, extension []byte) {
	base := Base(name)
	if dot := bytes.LastIndexByte(base, '.'); dot > 0 && string(base) != ".." {
		return base[:dot], base[dot+1:]
	}
	return base, nil
}

// Extension returns what follows the last dot of the Base.
func Extension(name []byte) []byte {
	_, extension := cutExtension(name)
	return extension
}

// Stem returns the Base without its Extension and that dot.
func Stem(name []byte) []byte {
	stem, _ := cutExtension(name)
	return stem
}

// Clean resolves . and .. and double slashes.
func Clean(name []byte) []byte { return []byte(path.Clean(string(name))) }
