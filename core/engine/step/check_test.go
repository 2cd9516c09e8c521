package step

import "testing"

func TestAStepThatWouldRunWronglyPanics(t *testing.T) {
	end := func(Output) error { return nil }
	for name, s := range map[string]Step{
		"empty":                {},
		"two functions":        {Map: Copy, Each: Output.Write},
		"never forgets":        {Map: Copy, Remembers: OneInput},
		"never ends":           {Map: Copy, End: end},
		"holds, and is shared": {Map: Copy, Flush: end},
		"numbers":              {Each: Output.Write, Numbered: true},
		"joins each input":     {Map: Copy, Joiner: []byte{}, Remembers: OneInput, End: end},
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("it passes")
				}
			}()
			s.MustHoldTogether()
		})
	}
}
