package parallel

import (
	"errors"
	"runtime"
	"slices"
	"testing"
)

func TestWorkIsCommittedInOrder(t *testing.T) {
	const count = 3000
	end := errors.New("the end")
	for _, workers := range []int{1, 2, 9} {
		var got, want []int64
		commit := func(sum *int64) error {
			got = append(got, *sum)
			return nil
		}
		wait, err := Run(workers, 2*workers, commit, func(_ int, order *Order[int64]) {
			for ticket := order.Claim(); ticket != nil; ticket = order.Claim() {
				if ticket.Number >= count {
					order.InTurn(ticket, func() error { return end })
					continue
				}
				for range ticket.Number % 3 {
					runtime.Gosched()
				}
				order.Contribute(ticket, int64(ticket.Number))
				ticket.Outcome = order.SumBefore(ticket)
				if ticket.Number%7 == 0 {
					order.InTurn(ticket, func() error { return commit(&ticket.Outcome) })
				} else {
					order.Submit(ticket)
				}
			}
		})
		wait()
		for n := range int64(count) {
			want = append(want, n*(n-1)/2)
		}
		if err != end || !slices.Equal(got, want) {
			t.Errorf("%d workers: %d commits, %v", workers, len(got), err)
		}
	}
}
