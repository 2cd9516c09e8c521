package command

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"strbox/core/engine/inplace"
	"strbox/core/engine/job"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/stdio"
	"strbox/core/engine/undo"
	"strbox/core/engine/walk"
)

// NamesFiles reports whether a flag, written as --name, makes the STRINGs the names of files.
func NamesFiles(flag string) bool {
	isIt := func(p *Param) bool { return flag == p.String() }
	return slices.ContainsFunc([]*Param{files, recursive, inPlace, diff, check}, isIt)
}

// NamesFiles reports whether the STRINGs of a call that has the flags of the run are the names of files.
func (c *Call) NamesFiles() bool { return c.Has(files, recursive) || c.editFlag() != nil }

// editFlag returns the flag that gives each file a result of its own, or nil.
func (c *Call) editFlag() *Param { return c.firstOf(diff, check, inPlace) }

func (c *Call) checkEditFlags() error {
	if flag := c.firstOf(backup, verbose); flag != nil && c.editFlag() == nil {
		if !c.Applet.CanEdit() {
			return fmt.Errorf("%s is for edits of files, and %s makes none; leave it out", flag, c.Applet.Name)
		}
		return fmt.Errorf("%s needs %s", flag, inPlace)
	}
	suffix := c.Text(backup)
	if c.Has(backup) && (suffix == "" || strings.ContainsAny(suffix, "/"+string(os.PathSeparator))) {
		return fmt.Errorf("%s needs a suffix for the file's name, such as .bak, not %q", backup, suffix)
	}
	return nil
}

// WalksFolders reports whether the call is the first to get the files of -R.
func (c *Call) WalksFolders() bool {
	return c.isFirst && (c.Has(recursive) || c.chain != nil && c.chain.Has(recursive))
}

// walker returns nil if the files are to be read just as they are named.
func (l *Line) walker() (*walk.Walker, error) {
	c := l.Main
	if !c.Has(recursive) && l.Edits() {
		return walk.New(walk.Filter{Edits: true, NamedOnly: true})
	} else if !c.Has(recursive) {
		return nil, nil
	}
	if len(l.Strings) == 0 {
		return nil, fmt.Errorf("%s: no folder or file is named; write . for the current folder", recursive)
	}
	suffix := c.Text(backup)
	return walk.New(walk.Filter{
		Include:  c.All(include),
		Exclude:  c.All(exclude),
		Hidden:   c.Has(hidden),
		NoIgnore: c.Has(noIgnore),
		Edits:    c.editFlag() != nil,
		Skip: func(name string, isFolder bool) bool {
			if isFolder {
				return undo.IsFolderName(name)
			}
			return inplace.IsTemporary(name) || suffix != "" && walk.HasSuffix(name, suffix)
		},
	})
}

func (l *Line) edit() (_ job.Edit, err error) {
	c := l.Main
	keeper := &undo.Keeper{Policy: undo.Never, Call: l.Typed}
	if c.editFlag() == inPlace {
		keeper.Policy, err = undo.PolicyOf(stdio.IsTerminal(c.console.Err))
	}
	return job.Edit{
		Diff: c.Has(diff), Check: c.Has(check), Backup: c.Text(backup), Verbose: c.Has(verbose),
		FatalWarnings: c.Has(fatalWarnings), Sources: l.notes.sources, Keeper: keeper,
		Colour:     c.Has(diff) && c.wantsColour(),
		AdoptsCRLF: l.notes.adoptsLineEnds && !l.notes.hasCR && !c.Has(raw, null, eol),
	}, err
}

func (l *Line) checkEditable(stages []pipeline.Stage) error {
	const loss = "%s measures or selects, so the file's text would be lost; use --files and a new file"
	for _, call := range l.Steps {
		if !call.Applet.CanEdit() {
			return fmt.Errorf(loss, call.Applet.Name)
		}
		if flag := call.selectingFlag(); flag != nil {
			return fmt.Errorf(loss, flag)
		}
	}
	if len(l.Strings) == 0 {
		return errors.New("no file is named; name the files after the operands")
	}
	for _, stage := range stages {
		if stage.NoInput {
			return errors.New("the call reads no input, so the file's text would be lost")
		}
	}
	return nil
}
