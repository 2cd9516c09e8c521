// Command strbox is one binary of string applets. It acts as the applet that
// it is called as, or as the one that its first argument names.
//
// A run is short, so the runtime need not watch the number of cores or label its memory.
//
//go:debug updatemaxprocs=0
//go:debug decoratemappings=0
package main

import (
	"os"
	"path/filepath"
	"strings"

	"strbox/applets"
	_ "strbox/cmd/strbox/growstack" // shortens the start-up
	"strbox/core/cmdline/command"
	"strbox/core/engine/stdio"
)

func main() {
	os.Exit(int(dispatch(os.Args, command.Console{In: stdio.Stream{File: os.Stdin}, Out: stdio.Stream{File: os.Stdout}, Err: stdio.Stream{File: os.Stderr}})))
}

func dispatch(argv []string, console command.Console) command.Status {
	if len(argv) == 0 {
		return runBox(nil, console)
	}
	name := filepath.Base(argv[0])
	if suffix := filepath.Ext(name); suffix != "" && strings.EqualFold(suffix, ".exe") {
		name = strings.ToLower(strings.TrimSuffix(name, suffix))
	}
	if applet := applets.Catalog.Named(name); applet != nil {
		return applet.Run(argv[1:], console)
	}
	return runBox(argv[1:], console)
}
