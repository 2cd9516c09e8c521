package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// isInGuest says that .ci/shares runs the tests. There, each /mnt/NAME is a mount of the server's folder /srv/NAME.
var isInGuest = os.Getenv("STRBOX_TEST_SHARES") != ""

// Each mount gets all.t, and smb.t or posix.t. $SERVER is its folder on the server.
func TestEditsOnShares(t *testing.T) {
	if !isInGuest {
		t.Skip("only .ci/shares has the mounts")
	}
	for _, mount := range []string{"smb", "smb-without-leases", "nfs-3", "nfs-4", "fuse"} {
		t.Run(mount, func(t *testing.T) {
			t.Setenv("SERVER", filepath.Join("/srv", mount))
			kind, _, _ := strings.Cut(mount, "-")
			if kind != "smb" {
				kind = "posix"
			}
			for _, name := range []string{"all", kind} {
				runTranscriptIn(t, filepath.Join("/mnt", mount), read(t, "scripts/shares/"+name+".t"))
			}
		})
	}
}
