package distinct

import (
	"bytes"
	"testing"

	"strbox/tests/sample"
)

func TestEqualsMap(t *testing.T) {
	random := sample.New(1)
	for _, counts := range []bool{false, true} {
		set, seen := New(counts), map[string]uint64{}
		var keys, records []string
		for round := range 60000 {
			key := random.Text(5, sample.ASCII)
			if round%5000 == 0 {
				key = bytes.Repeat(key, chunkSize/2)
			}
			record := random.Pick(string(key), "", "other")
			if isNew := set.Add(key, []byte(record)); isNew != (seen[string(key)] == 0) {
				t.Fatalf("%.50q is new: %v", key, isNew)
			} else if isNew {
				keys, records = append(keys, string(key)), append(records, record)
			}
			seen[string(key)]++
		}
		if !counts {
			continue
		}
		for record, count := range set.Counted() {
			if string(record) != records[0] || count != seen[keys[0]] {
				t.Fatalf("%.50q came %d times, want %.50q %d times", record, count, records[0], seen[keys[0]])
			}
			keys, records = keys[1:], records[1:]
		}
		if len(keys) > 0 {
			t.Fatalf("%d keys are lost", len(keys))
		}
	}
}
