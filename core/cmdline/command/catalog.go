package command

import (
	"fmt"
	"slices"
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

// Lookup returns the applet that a user names, with or without its s, or nil.
func (c *Catalog) Lookup(name string) *Applet {
	if applet := c.Named(name); applet != nil {
		return applet
	}
	return c.Named("s" + name)
}

// classicTools are the commands that people may ask strbox for.
var classicTools = []Habit{
	{"cut", "ssplit -f 2 , picks a field, and sleft 20 the first characters"},
	{"awk", "ssplit -w -f 2 picks a field, and sformat -w fills a format with fields"},
	{"sed", "sreplace OLD NEW replaces text, and slines 2-5 picks lines"},
	{"head", "slines 1-10 picks the first lines"},
	{"tail", "slines -10- picks the last lines"},
	{"grep", "smatch PATTERN selects lines"},
	{"tr", "stranslate FROM TO swaps characters, and supper or slower change case"},
	{"envsubst", "stemplate fills in variables"},
	{"iconv", "srecode --encoding FROM --to NAME converts"},
	{"dos2unix", "srecode --eol lf converts line ends"},
	{"basename", "spath base gives the last name of a path"},
	{"dirname", "spath dir gives the folder of a path"},
	{"paste", "sjoin , joins lines"},
	{"printf", "sformat SPEC fills a format"},
	{"fold", "swrap 80 wraps lines, and scasefold folds case"},
	{"wc", "slen measures each line"},
	{"length", "slen measures each line"},
	{"substr", "ssub cuts by position, and sleft and sright take the ends"},
	{"substring", "ssub cuts by position, and sleft and sright take the ends"},
	{"reverse", "srev reverses each line"},
	{"contains", "smatch -q TEXT tells by its exit status, and smatch --bool by true or false"},
	{"startswith", "smatch -q --starts TEXT tells by its exit status"},
	{"endswith", "smatch -q --ends TEXT tells by its exit status"},
	{"sort", "strbox does not sort; use sort, or smin and smax for the first and the last"},
}

// Find is Lookup with an error that helps.
func (c *Catalog) Find(name string) (*Applet, error) {
	if applet := c.Lookup(name); applet != nil {
		return applet, nil
	}
	for _, tool := range classicTools {
		if name == tool.Typed || name == "s"+tool.Typed {
			return nil, fmt.Errorf("unknown applet %q; %s", name, tool.Advice)
		}
	}
	candidates := c.Names()
	for _, full := range c.Names() {
		candidates = append(candidates, full[1:])
	}
	advice := Suggest(name, candidates, "see strbox --list for all of them")
	return nil, fmt.Errorf("unknown applet %q; %s", name, advice)
}
