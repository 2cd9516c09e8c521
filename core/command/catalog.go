package command

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xrash/smetrics"
)

// A Catalog holds applets by name. It defines one only when that is asked for.
type Catalog struct {
	// A fixed array keeps the heap out of package initialization.
	entries [64]entry
	count   int
}

type entry struct {
	name   string
	define func() *Applet
}

// Add enters an applet. Its result lets the call stand at the top level of the applet's file.
func (c *Catalog) Add(name string, define func() *Applet) struct{} {
	c.entries[c.count] = entry{name, define}
	c.count++
	return struct{}{}
}

// Names returns the names of all applets, sorted.
func (c *Catalog) Names() []string {
	var names []string
	for _, e := range c.entries[:c.count] {
		names = append(names, e.name)
	}
	slices.Sort(names)
	return names
}

// All returns all applets, sorted by name.
func (c *Catalog) All() []*Applet {
	var all []*Applet
	for _, name := range c.Names() {
		all = append(all, c.Named(name))
	}
	return all
}

// Named returns the applet with exactly that name, or nil.
func (c *Catalog) Named(name string) *Applet {
	for _, e := range c.entries[:c.count] {
		if e.name == name {
			applet := e.define()
			applet.Name = name
			return applet
		}
	}
	return nil
}

// Find returns the applet that a user names, with or without its s.
func (c *Catalog) Find(name string) (*Applet, error) {
	for _, full := range []string{name, "s" + name} {
		if applet := c.Named(full); applet != nil {
			return applet, nil
		}
	}
	candidates := c.Names()
	for _, full := range c.Names() {
		candidates = append(candidates, full[1:])
	}
	return nil, fmt.Errorf("unknown applet %q; did you mean %s? strbox --list names them all", name, Nearest(name, candidates))
}

// Nearest returns the candidate that a mistyped word most likely means.
func Nearest(word string, candidates []string) string {
	word = strings.ToLower(word[:min(len(word), 64)])
	nearest, best := "", -1.0
	for _, candidate := range candidates {
		// Jaro-Winkler is kind to swapped letters and short forms, and the edit distance settles close calls.
		score := smetrics.JaroWinkler(word, candidate, 0.7, 4) - 0.02*float64(smetrics.WagnerFischer(word, candidate, 1, 1, 1))
		if nearest == "" || score > best {
			nearest, best = candidate, score
		}
	}
	return nearest
}
