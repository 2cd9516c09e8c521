package command

// A Topic is a page of the manual that is about no applet.
type Topic struct{ Name, Summary string }

// Topics are what strbox help takes, beside an applet.
// FlagsTopic is made from the SharedFlags, and the others are written.
var Topics = [...]Topic{
	{"cookbook", "tasks from pipelines and Makefiles, and the idioms that they replace"},
	{"editing", "editing files in place, previews, and whole folders"},
	{"undo", "taking back an edit, and where old texts are kept"},
	{"tables", "CSV, headers, and fields by name"},
	{ManualTopic, "the rules that all applets share"},
	{FlagsTopic, "the flags that applets share"},
	{"languages", "commands for the string functions of Alloy, Gentee, Rhai and NQE"},
	{"upgrading", "what to know if you come from an earlier release"},
}

// The topics that have no page strbox-NAME(7). The manual is strbox(1), which has the flags too.
const (
	ManualTopic = "manual"
	FlagsTopic  = "flags"
)

// TopicNames returns the name of each of the Topics.
func TopicNames() (names []string) {
	for _, topic := range Topics {
		names = append(names, topic.Name)
	}
	return names
}
