package memory

import (
	"os"
	"path/filepath"
	"testing"
)

func TestCgroupLimit(t *testing.T) {
	for name, c := range map[string]struct {
		files map[string]string
		want  int
	}{
		"version 2": {map[string]string{
			"self":           "0::/a/b\n",
			"a/b/memory.max": "max\n",
			"a/memory.max":   "500\n",
			"memory.max":     "900\n",
		}, 500},
		"version 1": {map[string]string{
			"self":                           "4:memory:/a\n0::/\n",
			"memory/a/memory.limit_in_bytes": "700\n",
			"memory.max":                     "1\n",
		}, 700},
		"in a container": {map[string]string{
			"self":                         "4:cpu,memory:/docker/x\n",
			"memory/memory.limit_in_bytes": "300\n",
		}, 300},
		"no limit": {map[string]string{
			"self":                         "4:memory:/\n",
			"memory/memory.limit_in_bytes": "9223372036854771712\n",
		}, unlimited},
		"no group at all": {nil, unlimited},
	} {
		root := t.TempDir()
		for file, text := range c.files {
			file = filepath.Join(root, file)
			if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if got := cgroupLimit(filepath.Join(root, "self"), root); got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}
