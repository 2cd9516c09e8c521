package tests

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// The setup of each shell binds these keys. Their answers stand between two marks.
// An empty answer also tells that the first prompt has come.
const (
	// lineKey answers with the command line, and clears it.
	lineKey = "\x14" // Ctrl-T
	// offersKey makes the command line what is offered for it.
	offersKey = "\x18o" // Ctrl-X o

	answerStart, answerEnd = '\036', '\037'
)

// A shell is an interactive one with the completions of strbox.
type shell struct {
	name, program string
	// library, if not empty, is a file to read before the setup.
	library string
	// flags make it read the file $SETUP, and no file of the user.
	flags, setup string
	// beforeValue is what it puts after a long flag that takes a value.
	beforeValue string
}

const bashSetup = `
	PROMPT_COMMAND=answer
	. "$ROOT/completions/strbox.bash"
	answer() { printf '\036%s\037' "$READLINE_LINE"; READLINE_LINE= READLINE_POINT=0; }
	keep_offers() { READLINE_LINE=${READLINE_LINE:start}; }
	note_start() { local before=${READLINE_LINE% *}; start=${#before}; }
	bind -x '"\C-t": answer'
	bind -x '"\C-xa": note_start'
	bind '"\C-xb": insert-completions'
	bind -x '"\C-xc": keep_offers'
	bind '"\C-xo": "\C-xa\C-xb\C-xc"'
`

const zshSetup = `
	fpath=($ROOT/completions $fpath)
	autoload -U compinit && compinit -u -D
	compadd() {
	  local -a found
	  (( ${@[(I)-[OAD]]} )) || { builtin compadd -O found "$@"; offered+=($found) }
	  builtin compadd "$@"
	}
	autoload +X _main_complete
	functions[loud_complete]=$functions[_main_complete]
	_main_complete() { loud_complete "$@" 2>>$ERRORS }
	answer() {
	  printf '\036%s\037' "$BUFFER"
	  BUFFER=
	}
	keep_offers() { offered=(); zle list-choices; BUFFER="$offered" }
	unsetopt auto_list
	LISTMAX=1000
	zle -N answer
	zle -N keep_offers
	zle -N zle-line-init answer
	bindkey -e
	bindkey '^T' answer '^Xo' keep_offers
`

const fishSetup = `
	source $ROOT/completions/strbox.fish
	set fish_autosuggestion_enabled 0
	function fish_prompt; end
	function greet --on-event fish_prompt; printf '\036\037'; end
	function answer; printf '\036%s\037' (commandline | string collect); commandline ''; end
	function keep_offers
	    set -l offered (complete -C (commandline) | string replace -r '\t.*' '')
	    commandline -- "$offered"
	end
	bind \t complete
	bind '' self-insert
	bind \ct answer
	bind \cxo keep_offers
`

const bashFlags = `--noprofile --rcfile "$SETUP" -i`

var zshShell = shell{name: "zsh", program: "zsh", flags: "-d -i", setup: zshSetup, beforeValue: "="}

var shells = []shell{
	{name: "bash", program: "bash", flags: bashFlags, setup: bashSetup, beforeValue: " "},
	{
		name: "bash-completion", program: "bash", flags: bashFlags, setup: bashSetup, beforeValue: " ",
		library: "/usr/share/bash-completion/bash_completion",
	},
	{name: "fish", program: "fish", flags: `--no-config -i -C 'source $SETUP'`, setup: fishSetup, beforeValue: " "},
	zshShell,
}

// A terminal has a shell at its prompt.
type terminal struct {
	t        *testing.T
	keyboard io.Writer
	screen   *bufio.Reader
}

// start runs the shell until the test ends, in a home folder with some files to complete.
func (s shell) start(t *testing.T) *terminal {
	t.Helper()
	needs(t, s.program, "script")
	if s.library != "" {
		if _, err := os.Stat(s.library); err != nil {
			needs(t, s.library) // it would also miss a file that is there, but is no program
		}
		s.setup = ". " + s.library + s.setup
	}
	home, private := t.TempDir(), t.TempDir()
	bash(t, home, `mkdir src host:dir; touch notes names 'my file' key=value 12:30 host:dir/inner 'at:two words'`)
	write(t, private, ".zshrc", []byte(s.setup)) // only zsh minds the name
	errorFile := filepath.Join(private, "errors")

	// Only a shell that hangs meets this limit.
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	command := exec.CommandContext(ctx, "script", "-qc",
		"stty rows 500 cols 200; exec "+s.program+" "+s.flags, os.DevNull)
	command.Dir = home
	command.Env = []string{
		"PATH=" + os.Getenv("PATH"), "SHELL=/bin/sh", "TERM=dumb", "LC_ALL=C.UTF-8", "ROOT=" + root,
		"HOME=" + home, "HISTFILE=", "INPUTRC=" + os.DevNull, "skip_global_compinit=1",
		"ZDOTDIR=" + private, "SETUP=" + filepath.Join(private, ".zshrc"), "ERRORS=" + errorFile,
		"XDG_CONFIG_HOME=" + private, "XDG_DATA_HOME=" + private, "XDG_CACHE_HOME=" + private,
	}
	keyboard, keyboardErr := command.StdinPipe()
	screen, screenErr := command.StdoutPipe()
	if err := errors.Join(keyboardErr, screenErr, command.Start()); err != nil {
		cancel()
		t.Fatal(err)
	}
	t.Cleanup(func() {
		cancel()
		_ = command.Wait() // it was killed, which hangs up the shell
		if printed, _ := os.ReadFile(errorFile); len(printed) > 0 {
			t.Errorf("the completion printed: %.2000s", printed)
		}
	})
	started := &terminal{t, keyboard, bufio.NewReader(screen)}
	started.answerTo("")
	return started
}

// answerTo types keys, and waits for the next answer.
func (term *terminal) answerTo(keys string) string {
	term.t.Helper()
	_, typeErr := io.WriteString(term.keyboard, keys)
	shown, startErr := term.screen.ReadString(answerStart)
	answer, endErr := term.screen.ReadString(answerEnd)
	if err := errors.Join(typeErr, startErr, endErr); err != nil {
		term.t.Fatalf("%q: %v; the terminal shows %q", keys, err, shown)
	}
	return strings.TrimSuffix(answer, string(answerEnd))
}

// afterTab returns what one Tab makes of a line.
func (term *terminal) afterTab(line string) string {
	term.t.Helper()
	return term.answerTo(line + "\t" + lineKey)
}

// offers returns what can end a line, without a flag and its = before it, or a slash after it.
func (term *terminal) offers(line string) (words []string) {
	term.t.Helper()
	for word := range strings.FieldsSeq(term.answerTo(line + offersKey + lineKey)) {
		word = word[strings.LastIndex(word, "=")+1:]
		words = append(words, strings.TrimSuffix(word, "/"))
	}
	return words
}
