// Package app is the program's frame, a cli.App with a cli.Command for each applet.
//
// Package cli dispatches, parses the flags and prints the help. It gets each
// command line in a canonical form, since it cannot read all the usual ones.
package app

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"
	"unicode"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stdio"
	"strbox/core/text/casing"
)

const (
	programName = "strbox"
	// Version is the version of strbox.
	Version = "0.5.0"
)

// versionLine names a second version of Unicode if the Go of this build is newer than the tables of strbox.
func versionLine(ofTables, ofGo string) string {
	versions := "Unicode " + ofTables
	if ofGo != ofTables {
		versions += " for case and \\w, Unicode " + ofGo + " for the rest"
	}
	return programName + " " + Version + " (" + versions + ")\n"
}

func (p *program) printVersion() {
	p.printed.WriteString(versionLine(casing.UnicodeVersion, unicode.Version))
}

// A program is one run of the binary.
type program struct {
	catalog *command.Catalog
	console stdio.Console
	// calledAs is the path or the name by which the binary was called.
	calledAs string
	// arguments are those of the applet, as they were typed.
	arguments []string
	// namesFiles says that the flags before the first step have made the STRINGs the names of files.
	namesFiles bool
	// printed gathers help and the like, since package cli does not check its writes.
	printed strings.Builder
	status  stdio.Status
}

// Run acts as the applet that argv[0] names, or else as strbox.
func Run(catalog *command.Catalog, argv []string, console stdio.Console) stdio.Status {
	console.Program = programName
	p := &program{catalog: catalog, console: console}
	app := &cli.App{
		Name:     programName,
		Writer:   &p.printed,
		HideHelp: true,
		// Without a time, package cli would ask the file system for one.
		Compiled:       time.Unix(0, 0),
		ExitErrHandler: func(*cli.Context, error) {},
	}
	words, err := p.prepare(app, argv)
	if err == nil {
		err = app.Run(append([]string{programName}, words...))
	}
	switch {
	case err != nil && !errors.Is(err, errAnswered):
		return p.console.Fail(err)
	case p.printed.Len() > 0:
		return p.console.Print(p.printed.String())
	}
	return p.status
}

// prepare gives app the one command that argv calls, since building all would
// slow every start. It returns the canonical arguments.
func (p *program) prepare(app *cli.App, argv []string) (words []string, err error) {
	if len(argv) == 0 {
		return p.prepareBox(app, nil)
	}
	p.calledAs = argv[0]
	name := linkName(argv[0])
	applet, arguments := p.catalog.Named(name), argv[1:]
	if applet == nil {
		// Through such a link, some applet was meant, and the help must not take the place of its output.
		isStrange := !strings.HasPrefix(name, programName)
		if len(arguments) == 0 && isStrange {
			return nil, fmt.Errorf("it is called as %q, which is no applet; "+
				"give the link the name of one, or name one after it; strbox --list has them all", name)
		}
		if len(arguments) == 0 || isBoxWord(arguments[0]) {
			return p.prepareBox(app, arguments)
		}
		if applet, err = p.catalog.Find(arguments[0]); err != nil && isStrange {
			return nil, fmt.Errorf("it is called as %q, which is no applet, so the first argument must be one: %w",
				name, err)
		} else if err != nil {
			return nil, err
		}
		arguments = arguments[1:]
	}
	p.console.Program = applet.Name
	p.arguments = arguments
	called, words, err := p.appletCommand(applet, applet.AllFlags(), arguments, p.runApplet)
	app.Commands = []*cli.Command{called}
	return words, err
}

// linkName returns the name by which the binary is called.
func linkName(path string) string {
	name := filepath.Base(path)
	if suffix := filepath.Ext(name); suffix != "" && strings.EqualFold(suffix, ".exe") {
		return strings.ToLower(strings.TrimSuffix(name, suffix))
	}
	return name
}
