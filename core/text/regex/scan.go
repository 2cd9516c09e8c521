package regex

import "bytes"

// A view is one way to read texts: as a whole, or as lines with some ending.
type view struct {
	alphabet *alphabet
	skipper  skipper
	// effort counts the bytes that the dfa has read, and so many more for each of its starts as take the same time.
	effort int
}

// earliestEnd returns the first offset at which a match that starts at or after from ends, or -1.
// With it come the state after the next character, and the offset after that.
func (m *Matcher) earliestEnd(v *view, text []byte, from int) (end int, s state, next int) {
	d, a := m.forward(), v.alphabet
	for at := from; ; {
		// No match is under way here. The automaton reads at least up to until, before it skips again.
		var until int
		if at, until = m.skip(&v.skipper, text, at); at < 0 {
			return -1, unknown, -1
		}
		s = d.idle(a.kindBefore(text, at))
		v.effort += candidateCost
		for least, counted := d.idle(0), at; ; {
			limit := len(text)
			if at < until {
				limit = until
			} else if least = d.stateOf(firstScratchRow); s < least {
				break
			}
			if limit-at > 1 { // a candidate's first character is taken below
				at, s = d.run(a, text[:min(limit, len(text))], at, s, least)
			}
			c, size := a.first(text[at:])
			d.progress += at + size - counted
			v.effort += at + size - counted
			counted = at + size
			if size == 0 && v.skipper.framing != oneText {
				return -1, unknown, -1
			}
			if s = d.next(s, c); s < 0 {
				return at, -s, at + size
			}
			if size == 0 {
				return -1, unknown, -1
			}
			at += size
		}
	}
}

// skip returns the first offset from at on where a match can start, or -1, and
// an offset after that up to which it is of no use to ask again.
func (m *Matcher) skip(k *skipper, text []byte, at int) (start, until int) {
	if !m.anchored {
		return k.skip(text, at)
	}
	for {
		if at > 0 && k.framing == oneText { // the only start has failed
			return -1, -1
		}
		if at > 0 {
			at += bytes.IndexByte(text[at-1:], k.framing.terminator())
		}
		at, _ = k.skip(text, at)
		if at <= 0 || k.framing != oneText && text[at-1] == k.framing.terminator() {
			return at, at + 1
		}
	}
}

// preferredEnd returns the end of the leftmost match at or after from, or -1.
func (m *Matcher) preferredEnd(text []byte, from int) int {
	end, s, at := m.earliestEnd(&m.view, text, from)
	if end < 0 || end == len(text) {
		return end
	}
	d, a, dead := m.forward(), m.alphabet, m.forward().dead()
	for checkpoint := m.failures.checkpointAfter(at); s != dead; {
		if at >= checkpoint {
			if m.failures.visit(at, d.threadsOf(s).pcs) {
				break
			}
			checkpoint = m.failures.checkpointAfter(at)
			d.progress += m.failures.spacing
		}
		c, size := a.first(text[at:])
		if s = d.next(s, c); s < 0 {
			s, end = -s, at
		}
		if size == 0 {
			break
		}
		at += size
	}
	return end
}

// startOf returns the earliest offset, not before from, at which a match that ends at end starts.
func (m *Matcher) startOf(text []byte, from, end int) (start int) {
	if m.anchored {
		return 0
	}
	d, a := m.backward(), m.alphabet
	dead := d.dead()
	for at, s := end, d.startBackward(a.kindAfter(text, end)); s != dead; {
		c, size := a.last(text[:at])
		d.progress += size
		if s = d.next(s, c); s < 0 {
			s, start = -s, at
		}
		if at <= from {
			break
		}
		at -= size
	}
	return start
}
