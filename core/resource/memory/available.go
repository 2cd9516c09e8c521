package memory

import (
	"sync"
	"sync/atomic"
)

// AlwaysFits is a size of record that needs no look at the memory. Such a look
// would add a tenth to the time of a short run.
const AlwaysFits = 1 << 20

var (
	plannedSteps atomic.Int64
	measure      sync.Once
	largest      int
)

// PlanFor tells LargestRecord how many steps hold a record at one time.
func PlanFor(steps int) { plannedSteps.Store(int64(steps)) }

// LargestRecord returns the size of the largest record that the process has
// memory for. It is measured once.
func LargestRecord() int {
	measure.Do(func() {
		steps := max(int(plannedSteps.Load()), 1)
		largest = max(AlwaysFits, largestRecord(steps))
	})
	return largest
}
