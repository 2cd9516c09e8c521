package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"time"
)

// shell runs a script with arguments from $0 on.
func shell(script string, arguments ...string) error {
	if output, err := exec.Command("sh", append([]string{"-c", script}, arguments...)...).CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	return nil
}

// words lets the shell cut a simple command into its arguments, so that it can be timed without a shell.
func words(command string) ([]string, error) {
	listed, err := exec.Command("sh", "-c", `printf '%s\0' `+command).Output()
	var argv []string
	for word := range bytes.SplitSeq(bytes.TrimSuffix(listed, []byte{0}), []byte{0}) {
		argv = append(argv, string(word))
	}
	return argv, err
}

// A pipeline is simple commands, each of which feeds the next.
type pipeline []string

// A timing is the time on the clock, and that of all cores.
type timing struct{ wall, cpu time.Duration }

// run reads the file input, and writes to output, or to the null device if that is nil.
func run(argvs [][]string, input string, output io.Writer) (timing, error) {
	source, err := os.Open(input)
	if err != nil {
		return timing{}, err
	}
	var commands []*exec.Cmd
	started := time.Now()
	for i, argv := range argvs {
		command := exec.Command(argv[0], argv[1:]...)
		if i == 0 && argv[0] == "rg" { // it is quicker with a name, and its users give one
			command.Args = append(command.Args, input)
		}
		command.Stdin, command.Stdout = source, output
		var next, feed *os.File
		if i+1 < len(argvs) {
			if next, feed, err = os.Pipe(); err != nil {
				return timing{}, err
			}
			command.Stdout = feed
		}
		if err := command.Start(); err != nil {
			return timing{}, err
		}
		_, _ = source.Close(), feed.Close() // the command has its own copies
		commands, source = append(commands, command), next
	}
	var spent timing
	for _, command := range commands {
		if err := command.Wait(); err != nil && command.ProcessState.ExitCode() != 1 { // 1 is no match
			return timing{}, fmt.Errorf("%s: %w", command, err)
		}
		spent.cpu += command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	}
	spent.wall = time.Since(started)
	return spent, nil
}

func (p pipeline) argvs() (argvs [][]string) {
	for _, command := range p {
		argvs = append(argvs, must(words(command)))
	}
	return argvs
}

// race runs the pipelines in turn, and returns the median timing of each. Quick
// ones get more than the given rounds, since a few milliseconds are easily disturbed.
func race(input string, rounds int, rivals ...pipeline) []timing {
	argvs := make([][][]string, len(rivals))
	walls, cpus := make([][]time.Duration, len(rivals)), make([][]time.Duration, len(rivals))
	for i, rival := range rivals {
		argvs[i] = rival.argvs()
	}
	enough := time.Now().Add(time.Duration(min(rounds, 8)*len(rivals)) * 125 * time.Millisecond)
	for ; rounds > 0 || time.Now().Before(enough); rounds-- {
		for i := range rivals {
			spent := must(run(argvs[i], input, nil))
			walls[i], cpus[i] = append(walls[i], spent.wall), append(cpus[i], spent.cpu)
		}
	}
	medians := make([]timing, len(rivals))
	for i := range rivals {
		slices.Sort(walls[i])
		slices.Sort(cpus[i])
		medians[i] = timing{walls[i][len(walls[i])/2], cpus[i][len(cpus[i])/2]}
	}
	return medians
}

// sameOutput reports whether two pipelines write the same bytes for an input.
func sameOutput(input string, a, b pipeline) bool {
	digestA, digestB := sha256.New(), sha256.New()
	must(run(a.argvs(), input, digestA))
	must(run(b.argvs(), input, digestB))
	return bytes.Equal(digestA.Sum(nil), digestB.Sum(nil))
}

// peakMiB asks GNU time, since a child of this process would start with our own peak.
func peakMiB(command, input string) float64 {
	report := input + ".peak"
	must(run(pipeline{"time -q -f %M -o '" + report + "' " + command}.argvs(), input, nil))
	return must(strconv.ParseFloat(string(bytes.TrimSpace(must(os.ReadFile(report)))), 64)) / 1024
}
