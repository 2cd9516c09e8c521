// Package distinct tells which keys have come before. It keeps the keys
// themselves, in little more than their size and 20 bytes each.
package distinct

import (
	"encoding/binary"
	"hash/maphash"
	"iter"
	"math"

	"strbox/core/resource/memory"
)

// A slot is 0, or else has part of a key's hash above the address of its entry, plus 1.
type slot uint64

const (
	addressBits = 36
	tagBits     = 64 - addressBits
	// An address is the number of a chunk above an offset in it.
	offsetBits = 16
	chunkSize  = 1 << offsetBits
	// MaxSize is the most bytes of keys and records that a Set can address.
	MaxSize = min(1<<(addressBits-2), math.MaxInt/2)
	// The table is in shards, so that only a small part of it is ever held twice while it grows.
	shards    = 64
	countSize = 8
)

// A Set holds keys in the order in which they first came.
type Set struct {
	// Counts makes it keep, for each key, how often it came and with which record first.
	Counts bool

	seed   maphash.Seed
	shards [shards]shard
	// An entry is a key after its length. With Counts, the count and the record follow.
	chunks [][]byte
	size   int
}

type shard struct {
	slots []slot
	used  int
}

// New returns an empty Set.
func New(counts bool) *Set { return &Set{Counts: counts, seed: maphash.MakeSeed()} }

// Size returns how many bytes the keys and records have.
func (s *Set) Size() int { return s.size }

// Add counts a key, and reports whether it is new.
func (s *Set) Add(key, record []byte) (isNew bool) {
	hash := maphash.Bytes(s.seed, key)
	sh, tag := &s.shards[hash%shards], slot(hash>>addressBits)
	if sh.used*5 >= len(sh.slots)*4 {
		sh.grow()
	}
	at := sh.home(tag)
	for ; sh.slots[at] != 0; at = (at + 1) & (len(sh.slots) - 1) {
		if sh.slots[at]>>addressBits != tag {
			continue
		}
		address := sh.slots[at]&(1<<addressBits-1) - 1
		if held, rest := cutText(s.chunks[address>>offsetBits][address%chunkSize:]); string(held) == string(key) {
			if s.Counts {
				binary.LittleEndian.PutUint64(rest, binary.LittleEndian.Uint64(rest)+1)
			}
			return false
		}
	}
	sh.slots[at] = tag<<addressBits | slot(s.store(key, record)+1)
	sh.used++
	return true
}

func (sh *shard) home(tag slot) int { return int(uint64(tag) * uint64(len(sh.slots)) >> tagBits) }

func (sh *shard) grow() {
	old := sh.slots
	sh.slots = make([]slot, max(2*len(old), 8))
	if len(old) == memory.AlwaysFits/shards {
		memory.CollectEagerly()
	}
	for _, taken := range old {
		if taken == 0 {
			continue
		}
		at := sh.home(taken >> addressBits)
		for sh.slots[at] != 0 {
			at = (at + 1) & (len(sh.slots) - 1)
		}
		sh.slots[at] = taken
	}
}

// store adds an entry, and returns its address.
func (s *Set) store(key, record []byte) int {
	// A record that equals its key is not kept twice.
	isOwn := s.Counts && string(record) != string(key)
	if !isOwn {
		record = nil
	}
	s.size += len(key) + len(record)
	needed := len(key) + len(record) + 2*binary.MaxVarintLen64 + countSize + 1
	last := len(s.chunks) - 1
	if last < 0 || len(s.chunks[last])+needed > chunkSize {
		s.chunks = append(s.chunks, make([]byte, 0, max(needed, chunkSize)))
		last++
	}
	chunk := s.chunks[last]
	address := last<<offsetBits | len(chunk)
	chunk = appendText(chunk, key)
	if s.Counts {
		chunk = binary.LittleEndian.AppendUint64(chunk, 1)
		if isOwn {
			chunk = appendText(append(chunk, 1), record)
		} else {
			chunk = append(chunk, 0)
		}
	}
	s.chunks[last] = chunk
	return address
}

func appendText(dst, text []byte) []byte {
	return append(binary.AppendUvarint(dst, uint64(len(text))), text...)
}

func cutText(entry []byte) (text, rest []byte) {
	size, start := binary.Uvarint(entry)
	return entry[start:][:size], entry[start+int(size):]
}

// Counted yields the first record of each key with its count, in order. The Set has Counts.
func (s *Set) Counted() iter.Seq2[[]byte, uint64] {
	return func(yield func([]byte, uint64) bool) {
		for _, rest := range s.chunks {
			for len(rest) > 0 {
				var record []byte
				record, rest = cutText(rest)
				count, isOwn := binary.LittleEndian.Uint64(rest), rest[countSize] != 0
				rest = rest[countSize+1:]
				if isOwn {
					record, rest = cutText(rest)
				}
				if !yield(record, count) {
					return
				}
			}
		}
	}
}
