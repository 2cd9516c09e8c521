//go:build !purego

package vector

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// TestMain runs all tests again with AVX2, on a processor that would take AVX-512.
func TestMain(m *testing.M) {
	if status := m.Run(); status != 0 || askProcessor() != avx512 {
		os.Exit(status)
	}
	fmt.Println("again, without AVX-512")
	support.Store(avx2)
	os.Exit(m.Run())
}

func TestProcessorIsAsLinuxTells(t *testing.T) {
	info, err := os.ReadFile("/proc/cpuinfo")
	if err != nil {
		t.Skip("only Linux lists the instructions")
	}
	flags, want := strings.Fields(string(info)), int32(noAVX2)
	if slices.Contains(flags, "avx512vbmi") {
		want = avx512
	} else if slices.Contains(flags, "avx2") {
		want = avx2
	}
	if got := askProcessor(); got != want {
		t.Errorf("got %d, want %d", got, want)
	}
}
