package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/text/units"
)

var tabs = &command.Param{
	Long: "tabs", Value: "N", Kind: command.Positive,
	Usage: "a tab reaches to the next multiple of N columns",
}

// maxTabs keeps the length of any text far from overflow.
const maxTabs = 1 << 16

// withTabs returns ruler with the tab stops of --tabs.
func withTabs(c *command.Call, ruler units.Ruler) (units.Ruler, error) {
	switch {
	case !c.Has(tabs):
		return ruler, nil
	case ruler.Unit != units.Columns:
		return ruler, fmt.Errorf("%s counts in columns, not in %s; use -u columns", tabs, units.Names()[ruler.Unit])
	case c.Int(tabs) > maxTabs:
		return ruler, fmt.Errorf("%s is at most %d", tabs, maxTabs)
	}
	ruler.Tabs = c.Int(tabs)
	return ruler, nil
}
