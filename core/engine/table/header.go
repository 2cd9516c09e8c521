package table

import (
	"bytes"
	"strconv"

	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/split"
	"strbox/core/text/units"
)

// mostColumns bounds the fields of a row that are tried as names.
const mostColumns = 1 << 16

// A header is the names of the fields of a row. Of a name that stands several times, the later ones are like tel_2.
type header struct {
	names [][]byte
	// exact and loose have the first index of each name, as it is and by its looseKey.
	exact, loose map[string]int
	// second has the new name of the second field, for each name that stands twice.
	second map[string]string
}

func newHeader(row []byte, splitter *split.Splitter) *header {
	h := &header{
		names:  splitter.AppendFirst([][]byte{}, row, mostColumns),
		exact:  map[string]int{},
		loose:  map[string]int{},
		second: map[string]string{},
	}
	for i, name := range h.names {
		h.enter(bytes.Clone(name), i)
	}
	latest := map[string]int{}
	for i := range h.names {
		name := string(h.names[i])
		if h.exact[name] == i {
			continue
		}
		for isTaken := true; isTaken; {
			latest[name] = max(latest[name], 1) + 1
			h.names[i] = []byte(name + "_" + strconv.Itoa(latest[name]))
			index, exists := h.loose[looseKey(h.names[i])]
			isTaken = exists && index != i
		}
		h.enter(h.names[i], i)
		if h.second[name] == "" {
			h.second[name] = string(h.names[i])
		}
	}
	return h
}

func (h *header) enter(name []byte, index int) {
	h.names[index] = name
	if _, exists := h.exact[string(name)]; !exists {
		h.exact[string(name)] = index
	}
	key := looseKey(name)
	if _, exists := h.loose[key]; !exists {
		h.loose[key] = index
	}
}

// looseKey is the same for names that differ only in case and outer white space.
func looseKey(name []byte) string {
	folder := casing.Mapper{Mapping: casing.Fold, Raw: true}
	return string(folder.Append(nil, chars.WhiteSpace.Trim(name)))
}

// indexOf prefers an exact match to a loose one. A name in quotes that has neither stands for what they hold.
// It returns -1 if there is none.
func (h *header) indexOf(name string) int {
	index := h.lookUp(name)
	if unquoted, ok := split.Unquoted(name); ok && index < 0 {
		return h.lookUp(unquoted)
	}
	return index
}

func (h *header) has(name string) bool { return h.indexOf(name) >= 0 }

func (h *header) lookUp(name string) int {
	if index, ok := h.exact[name]; ok {
		return index
	}
	if index, ok := h.loose[looseKey([]byte(name))]; ok {
		return index
	}
	return -1
}

// numbered returns the index of each name that is a number past the last field.
func (h *header) numbered() map[int]int {
	indexes := map[int]int{}
	for i := len(h.names) - 1; i >= 0; i-- {
		number, err := units.ParsePosition(string(chars.WhiteSpace.Trim(h.names[i])))
		if err == nil && number > len(h.names) {
			indexes[number] = i
		}
	}
	return indexes
}
