package fileid

import (
	"os"
	"runtime"
	"strings"
)

// MountPoints returns the real paths at which Linux may show a folder for a second time.
func MountPoints() (paths []string) {
	const pathField = 4
	if runtime.GOOS != "linux" {
		return nil
	}
	table, _ := os.ReadFile("/proc/self/mountinfo") // without it, only the named folders are compared
	unescape := strings.NewReplacer(`\040`, " ", `\011`, "\t", `\012`, "\n", `\134`, `\`)
	for line := range strings.Lines(string(table)) {
		if fields := strings.Split(line, " "); len(fields) > pathField {
			paths = append(paths, unescape.Replace(fields[pathField]))
		}
	}
	return paths
}
