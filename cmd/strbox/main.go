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

	"strbox/applets"
	_ "strbox/cmd/strbox/growstack" // shortens the start-up
	"strbox/core/cmdline/app"
	"strbox/core/engine/stdio"
)

func main() {
	os.Exit(int(app.Run(&applets.Catalog, os.Args, stdio.Standard())))
}
