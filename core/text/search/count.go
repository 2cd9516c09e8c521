package search

// Count returns the number of matches in text.
func (m *Matcher) Count(text []byte) (count int) {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		count++
	}
	return count
}
