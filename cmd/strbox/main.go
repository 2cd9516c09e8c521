// Command strbox is one binary of string applets. It acts as the applet that
// it is called as, or as the one that its first argument names.
package main

import (
	"os"
	"path/filepath"
	"strings"

	"strbox/applets"
	"strbox/core/command"
)

func main() {
	os.Exit(int(dispatch(os.Args, command.Console{In: os.Stdin, Out: os.Stdout, Err: os.Stderr})))
}

func dispatch(argv []string, console command.Console) command.Status {
	if len(argv) == 0 {
		return runBox(nil, console)
	}
	name := filepath.Base(argv[0])
	if suffix := filepath.Ext(name); strings.EqualFold(suffix, ".exe") {
		name = strings.ToLower(strings.TrimSuffix(name, suffix))
	}
	if applet := applets.Catalog.Named(name); applet != nil {
		return applet.Run(argv[1:], console)
	}
	return runBox(argv[1:], console)
}
