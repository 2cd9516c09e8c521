package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"strbox/applets"
	"strbox/core/cmdline/command"
)

// sampleValues are those of the operands and flags for which the kind does not suggest one.
var sampleValues = map[string]string{
	"SPEC": "%-9s", "SEP": " ", "OUT": "|", "FILL": ".",
	"OLD": "e", "NEW": "x", "TEXT": "e", "PATTERN": "e", "REGEX": "e",
	"FROM": "a-z", "TO": "b-za", "SET": "aeо", "CHARS": ".e",
	"LIST": "2-", "RANGE": "2..30", "WIDTH": "30",
	"TAG": "tr", "NAME=VALUE": "A=b", "A,B": "A",
	"--group": "0", "--to": "utf-16", "--tabs": "8",
}

// sampleFlags are those that an applet cannot do without.
var sampleFlags = map[string][]string{"scompare": {"--gt", "m"}, "stemplate": {"--keep-unset"}}

func valuesOf(param *command.Param, listFile string) []string {
	switch value := cmp.Or(sampleValues[param.String()], sampleValues[param.Value]); {
	case param.Value == "":
		return []string{""}
	case param.Kind == command.Choice:
		return param.Choices
	case param.Value == "FILE":
		return []string{listFile}
	case param.Kind != command.Text && value == "":
		return []string{"3"}
	default:
		return []string{cmp.Or(value, "3")}
	}
}

// flagWord returns a flag with its value, if it has one.
func flagWord(flag *command.Param, value string) string {
	return strings.TrimSuffix(flag.String()+"="+value, "=")
}

// callsOf returns those of an applet with each choice of its operands, with each of its own flags,
// and with a scope, a condition and --csv.
func callsOf(applet *command.Applet, listFile string) (calls [][]string) {
	var operands []string
	for _, operand := range applet.Operands {
		operands = append(operands, valuesOf(operand, listFile)[0])
	}
	add := func(operands []string, flags ...string) {
		call := slices.Concat([]string{applet.Name, "--no-warn"}, sampleFlags[applet.Name], flags, operands)
		calls = append(calls, call)
	}
	for _, flags := range [][]string{nil, {"--in-field", "2"}, {"--in-match", `\w+`}, {"--if", "[eе]"}, {"--csv"}} {
		add(operands, flags...)
	}
	for i, operand := range applet.Operands {
		for _, value := range valuesOf(operand, listFile)[1:] {
			add(slices.Concat(operands[:i], []string{value}, operands[i+1:]))
		}
	}
	for _, flag := range applet.Flags {
		for _, value := range valuesOf(flag, listFile) {
			words, rest := []string{flagWord(flag, value)}, operands
			if flag.Needs != nil {
				words = append(words, flagWord(flag.Needs, valuesOf(flag.Needs, listFile)[0]))
			}
			if flag.ForAllOperands {
				rest = nil
			} else if flag.ForOperand {
				rest = operands[1:]
			}
			add(rest, words...)
		}
	}
	return calls
}

// A cornerInput is text of one kind, in one size and in ten times that.
type cornerInput struct{ name, small, large string }

func (b *bench) cornerInput(name string, text []byte) cornerInput {
	in := cornerInput{name, filepath.Join(b.scratch, name+" 1"), filepath.Join(b.scratch, name+" 10")}
	text = repeated(text, b.size/64)
	check(os.WriteFile(in.small, text, 0o666))
	check(os.WriteFile(in.large, bytes.Repeat(text, 10), 0o666))
	return in
}

// readableBy returns an input that a call takes: the prose, or else its rows, its escaped form or numbers.
func (b *bench) readableBy(call []string, prose, rows, numbers cornerInput) (in cornerInput, ok bool) {
	candidates := []cornerInput{prose, numbers}
	if slices.Contains(call, "--csv") {
		candidates[0] = rows
	} else if call[0] == "sunescape" {
		var escaped bytes.Buffer
		must(run([][]string{{"sescape", call[len(call)-1]}}, prose.small, &escaped))
		candidates = []cornerInput{b.cornerInput(prose.name+", escaped", escaped.Bytes())}
	}
	for _, in := range candidates {
		if _, err := run([][]string{call}, in.small, io.Discard); err == nil {
			return in, true
		}
	}
	return in, false
}

// corners tries all applets and flags. It shows the slowest calls, and those whose time grows faster than their input.
func (b *bench) corners() {
	const shown, mostGrowth = 10, 13
	type corner struct {
		call, text    string
		speed, growth float64
	}
	var all []corner
	refused := 0
	listFile := filepath.Join(b.scratch, "list")
	check(os.WriteFile(listFile, []byte("the\nне\n"), 0o666))
	var digits []byte
	for i := range 10000 {
		digits = fmt.Appendf(digits, "%d\n", i*i)
	}
	numbers := b.cornerInput("numbers", digits)
	for _, c := range []*corpus{english, russian} {
		text := must(c.text(b.cache))
		var cells []byte
		for line := range bytes.Lines(bytes.ReplaceAll(text, []byte(`"`), []byte(`""`))) {
			cells = fmt.Appendf(cells, "%d,\"%s\",x\n", len(line), line[:len(line)-1])
		}
		prose, rows := b.cornerInput(c.name, text), b.cornerInput(c.name+" rows", cells)
		for _, applet := range applets.Catalog.All() {
			for _, call := range callsOf(applet, listFile) {
				name := strings.NewReplacer(" --no-warn", "", listFile, "FILE").Replace(strings.Join(call, " "))
				if applet.Chains != nil || !strings.Contains(name, b.only) {
					continue
				}
				in, ok := b.readableBy(call, prose, rows, numbers)
				if !ok {
					refused++
					continue
				}
				found := corner{call: name, text: in.name, growth: mostGrowth + 1}
				// Only a figure that stands out is measured again.
				for round := 0; round < 4 && found.growth > mostGrowth; round++ {
					small := must(run([][]string{call}, in.small, nil))
					large := must(run([][]string{call}, in.large, nil))
					found.speed = float64(must(os.Stat(in.large)).Size()) / 1e6 / large.wall.Seconds()
					found.growth = large.cpu.Seconds() / small.cpu.Seconds()
				}
				all = append(all, found)
			}
		}
	}
	slices.SortFunc(all, func(a, b corner) int { return cmp.Compare(a.speed, b.speed) })
	title := fmt.Sprintf("The slowest of %d calls (%d more do not go together)", len(all), refused)
	heading(title, "Call", "Text", "MB/s", "CPU time at ten times the size")
	for i, c := range all {
		if i < shown || c.growth > mostGrowth {
			row(code(c.call), c.text, fmt.Sprintf("%.0f", c.speed), fmt.Sprintf("%.1f", c.growth))
		}
	}
}
