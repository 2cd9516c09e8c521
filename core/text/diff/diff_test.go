package diff

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		old, fresh string
		colour     bool
		want       string
	}{
		{"a\n", "a\n", false, ""},
		{"a\n", "", false, "--- f\n+++ f\n@@ -1 +0,0 @@\n-a\n"},
		{"a", "a\n", false, "--- f\n+++ f\n@@ -1 +1 @@\n-a\n\\ No newline at end of file\n+a\n"},
		{"1\n2\n3\n4\na\n5\n6\n7\n8\n", "1\n2\n3\n4\n5\n6\n7\n8\n", false,
			"--- f\n+++ f\n@@ -2,7 +2,6 @@\n 2\n 3\n 4\n-a\n 5\n 6\n 7\n"},
		{"a\nc\n", "b\nc\n", true,
			"\x1b[1m--- f\x1b[m\n\x1b[1m+++ f\x1b[m\n\x1b[36m@@ -1,2 +1,2 @@\x1b[m\n" +
				"\x1b[31m-a\x1b[m\n\x1b[32m+b\x1b[m\n c\n"},
	} {
		if got := string(Append(nil, "f", []byte(c.old), []byte(c.fresh), c.colour)); got != c.want {
			t.Errorf("%q to %q: got %q, want %q", c.old, c.fresh, got, c.want)
		}
	}
}

func randomLines(random *rand.Rand, count int) []string {
	kinds := []string{"a\n", "b\n", "\n", "a\r\n", "-- x\n", "\\ y\n"}
	lines := make([]string, count)
	for i := range lines {
		lines[i] = kinds[random.IntN(len(kinds))]
	}
	return lines
}

// edit deletes, changes or doubles about one line in every few, and counts the lines removed and added.
func edit(random *rand.Rand, lines []string, every int) (edited []string, cost int) {
	for _, line := range lines {
		switch random.IntN(3 * every) {
		case 0:
			cost++
		case 1:
			edited = append(edited, "b\n")
			cost += 2
		case 2:
			edited = append(edited, line, line)
			cost++
		default:
			edited = append(edited, line)
		}
	}
	return edited, cost
}

func joined(lines []string) []byte { return []byte(strings.Join(lines, "")) }

func TestDiffIsNoLongerThanTheEdit(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, count := range append(slices.Repeat([]int{3, 10, 100}, 100), 200_000) {
		old := randomLines(random, count)
		fresh, cost := edit(random, old, 10)
		removed, added := align(joined(old), joined(fresh))
		if got := countTrue(removed) + countTrue(added); got > cost {
			t.Errorf("%d lines: the diff has %d changes, the edit had %d", count, got, cost)
		}
	}
	old := randomLines(random, 50_000)
	removed, added := align(joined(old), joined(slices.Delete(slices.Clone(old), 100, 20_100)))
	if countTrue(removed) != 20_000 || countTrue(added) != 0 {
		t.Errorf("deleting 20000 lines gave -%d +%d", countTrue(removed), countTrue(added))
	}
}

func TestRealToolsApplyIt(t *testing.T) {
	names := []string{"f", "a b", " a ", "a\tb", `"a"`, "a\nb\r", `a\b`, "é ü", "it's", "-", "a\x1b"}
	for _, tool := range [][]string{
		{"patch", "-s", "-f", "-F0", "--binary", "-p0"},
		{"git", "apply", "-p0", "--whitespace=nowarn"},
	} {
		t.Run(tool[0], func(t *testing.T) {
			if _, err := exec.LookPath(tool[0]); err != nil && os.Getenv("CI") == "" {
				t.Skip(err)
			}
			random := rand.New(rand.NewPCG(3, 4))
			dir := t.TempDir()
			want := map[string][]byte{}
			var patch []byte
			for i := range 300 {
				lines := randomLines(random, random.IntN(1+i%60))
				if i == 0 {
					lines = randomLines(random, 5000)
				}
				edited, _ := edit(random, lines, 1+i%8)
				texts := [2][]byte{joined(lines), joined(edited)}
				for side := range texts {
					switch random.IntN(12) {
					case 0:
						texts[side] = nil
					case 1, 2, 3:
						texts[side] = append(texts[side], "end"...)
					}
				}
				name := names[i%len(names)]
				name = fmt.Sprint(name, i, name)
				if err := os.WriteFile(filepath.Join(dir, name), texts[0], 0o600); err != nil {
					t.Fatal(err)
				}
				want[name] = texts[1]
				patch = Append(patch, name, texts[0], texts[1], false)
			}
			command := exec.Command(tool[0], tool[1:]...)
			command.Dir = dir
			command.Stdin = bytes.NewReader(patch)
			if output, err := command.CombinedOutput(); err != nil {
				t.Fatalf("%v: %s", err, output)
			}
			for name, text := range want {
				if got, err := os.ReadFile(filepath.Join(dir, name)); err != nil || !bytes.Equal(got, text) {
					t.Errorf("%q: got %q, %v, want %q", name, got, err, text)
				}
			}
		})
	}
}

func BenchmarkRepeatedLines(b *testing.B) {
	random := rand.New(rand.NewPCG(5, 6))
	lines := randomLines(random, 11<<20)
	edited, _ := edit(random, lines, 50)
	old, fresh := joined(lines), joined(edited)
	b.SetBytes(int64(len(old)))
	b.ReportAllocs()
	for b.Loop() {
		Append(nil, "f", old, fresh, false)
	}
}

func TestLinesWithOneHashStillDiffer(t *testing.T) {
	old, fresh := []byte("x\ncostarring"), []byte("liquid")
	if hashLines(old)[1] != hashLines(fresh)[0] {
		t.Fatal("the lines no longer collide")
	}
	if removed, added := align(old, fresh); !removed[1] || !added[0] {
		t.Errorf("removed %v, added %v", removed, added)
	}
}
