package memory

import (
	"math"
	"os"
	"path"
	"runtime/debug"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

const unlimited = math.MaxInt

// largestRecord heeds the machine's memory and the limits of this process.
// Under such a limit it also tells the garbage collector how much it may use.
func largestRecord(steps int) int {
	// The input is held once, and each step has its result and some scratch space.
	copies := 1 + 2*steps
	// A buffer reserves more addresses than it fills, and those that it has outgrown stay taken.
	reserved := 6 + 3*steps
	memory := cgroupLimit("/proc/self/cgroup", "/sys/fs/cgroup")
	addresses := freeAddresses()
	if least := min(memory, addresses); least < unlimited {
		debug.SetMemoryLimit(int64(least / 2))
	}
	return min(machineMemory()/2, memory/copies, addresses/reserved)
}

func machineMemory() int {
	var info unix.Sysinfo_t
	if unix.Sysinfo(&info) != nil {
		return unlimited
	}
	return int(min(uint64(info.Totalram)*uint64(info.Unit), unlimited))
}

// freeAddresses returns how much more address space ulimit -v and ulimit -d let the process take.
func freeAddresses() int {
	free := unlimited
	for _, kind := range [...]struct{ resource, statmField int }{{unix.RLIMIT_AS, 0}, {unix.RLIMIT_DATA, 5}} {
		var limit unix.Rlimit
		if unix.Getrlimit(kind.resource, &limit) != nil || limit.Cur >= unlimited {
			continue
		}
		pages := 0
		if fields := strings.Fields(readOrEmpty("/proc/self/statm")); len(fields) > kind.statmField {
			pages, _ = strconv.Atoi(fields[kind.statmField])
		}
		free = min(free, max(int(limit.Cur)-pages*os.Getpagesize(), 0))
	}
	return free
}

// cgroupLimit returns the least memory limit of the process's control group and
// of those above it. membership is the file that names the groups.
func cgroupLimit(membership, mount string) int {
	var group, file string
	for line := range strings.Lines(readOrEmpty(membership)) {
		_, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), ":")
		controllers, name, _ := strings.Cut(rest, ":")
		if strings.Contains(controllers, "memory") { // version 1, which wins where both are mounted
			mount += "/memory"
			group = name
			file = "memory.limit_in_bytes"
			break
		}
		if controllers == "" {
			group = name
			file = "memory.max"
		}
	}
	least := unlimited
	// A container may see only the upper end of the path, so a missing file is no reason to stop.
	for group = path.Join("/", group); file != ""; group = path.Dir(group) {
		text := strings.TrimSpace(readOrEmpty(path.Join(mount, group, file)))
		// Version 1 writes "no limit" as a huge number, and version 2 as a word.
		if limit, err := strconv.Atoi(text); err == nil && limit < unlimited/2 {
			least = min(least, limit)
		}
		if group == "/" {
			break
		}
	}
	return least
}

// readOrEmpty returns the text of a file, or "" if it cannot be read.
func readOrEmpty(name string) string {
	text, _ := os.ReadFile(name)
	return string(text)
}
