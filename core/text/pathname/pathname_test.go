package pathname

import (
	"fmt"
	"testing"
)

func TestPathsOfWindows(t *testing.T) {
	for name, want := range map[string]string{
		`src\gen\g.go`:      `src\gen|g.go|src\gen\g.go`,
		`C:\a`:              `C:\|a|C:\a`,
		`C:\`:               `C:\|\|C:\`,
		`c:a/../b`:          `c:a/..|b|c:b`,
		`C:a`:               `C:|a|C:a`,
		`a/b\..\.\c\`:       `a/b\..\.|c|a\c`,
		`\\host\share\..\a`: `\\host\share\..|a|\\host\share\a`,
		`\\host\share`:      `\\host\share||\\host\share`,
		`\\`:                `\\||\\`,
	} {
		path := []byte(name)
		if got := fmt.Sprintf("%s|%s|%s", Windows.Dir(path), Windows.Base(path), Windows.Clean(path)); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
