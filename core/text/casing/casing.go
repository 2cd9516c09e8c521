// Package casing maps and folds case in full, as Unicode defines it.
package casing

import (
	"bytes"
	"unicode/utf8"

	"strbox/core/resource/memory"
	"strbox/core/text/ansi"
)

// A Mapping is one of Unicode's four case operations.
type Mapping uint8

// The mappings, in the order of the columns of the tables.
const (
	Upper Mapping = iota
	Lower
	Title
	Fold
)

// Growth is the most by which a mapping multiplies the size of text.
const Growth = 3

// A Mapper changes the case of text. It keeps scratch space, so it serves one goroutine.
type Mapper struct {
	Mapping  Mapping
	Language Language
	// Raw treats terminal escape sequences as text. Otherwise they stay as they
	// are, and the letters on both sides of one count as neighbours.
	Raw bool
	// KeepUpper makes Title lower nothing.
	KeepUpper bool
	// FirstOnly makes Title raise the start of the first word, and change nothing else.
	FirstOnly bool

	bulk           *bulkMapper
	masked, mapped []byte
}

// Append appends text with its case mapped. No rule looks across a line end or
// a NUL, so text may hold many records, unless FirstOnly is set.
func (m *Mapper) Append(dst, text []byte) []byte {
	if m.Raw || bytes.IndexByte(text, ansi.Escape) < 0 {
		return m.appendPlain(dst, text)
	}
	needsContext := m.Mapping == Title || m.Language.hasRulesFor(m.Mapping)
	if needsContext || m.Mapping == Lower && bytes.ContainsRune(text, capitalSigma) {
		return m.appendMasked(dst, text)
	}
	for len(text) > 0 {
		before, sequence, after := ansi.Cut(text)
		dst = m.appendPlain(dst, before)
		dst = append(dst, sequence...)
		text = after
	}
	return dst
}

func (m *Mapper) appendPlain(dst, text []byte) []byte {
	switch {
	case m.Mapping == Title:
		return m.appendTitle(dst, text)
	case m.Language.hasRulesFor(m.Mapping), len(text) < minBulkSize:
		return m.Language.appendRange(dst, text, 0, len(text), m.Mapping)
	case m.bulk == nil:
		m.bulk = newBulkMapper(m.Mapping)
	}
	return m.bulk.append(dst, text)
}

// standIn takes the place of a sequence while its neighbours are mapped. It is
// WORD JOINER, which the rules for case and for words both look through.
const standIn = "\u2060"

func (m *Mapper) appendMasked(dst, text []byte) []byte {
	m.masked = memory.Reserve(m.masked[:0], len(text))
	m.mapped = memory.Reserve(m.mapped[:0], len(text))
	for rest := text; len(rest) > 0; {
		before, sequence, after := ansi.Cut(rest)
		m.masked = append(m.masked, before...)
		rest = after
		if sequence != nil {
			m.masked = append(m.masked, standIn...)
		}
	}
	m.mapped = m.appendPlain(m.mapped, m.masked)
	for mapped := m.mapped; len(text) > 0; {
		before, sequence, after := ansi.Cut(text)
		if sequence == nil {
			return append(dst, mapped...)
		}
		end := 0
		for range bytes.Count(before, []byte(standIn)) + 1 { // the text may have its own
			end += bytes.Index(mapped[end:], []byte(standIn)) + len(standIn)
		}
		dst = append(dst, mapped[:end-len(standIn)]...)
		dst = append(dst, sequence...)
		mapped = mapped[end:]
		text = after
	}
	return dst
}

// asciiShift returns the ASCII letters that the mapping changes, and what it adds to them.
func (mapping Mapping) asciiShift() (first, last, delta byte) {
	if mapping == Upper || mapping == Title {
		return 'a', 'z', 256 + 'A' - 'a'
	}
	return 'A', 'Z', 'a' - 'A'
}

// appendRange appends text[start:end] character by character, with the rest of
// text as context. It is the simple version that bulkMapper must equal.
func (language Language) appendRange(dst, text []byte, start, end int, mapping Mapping) []byte {
	if language == Greek && mapping == Upper {
		return appendGreekUpper(dst, text[start:end])
	}
	first, last, delta := mapping.asciiShift()
	for at := start; at < end; {
		b, size := text[at], 1
		switch {
		case b >= utf8.RuneSelf || language != Neutral && (b|0x20 == 'i' || b == 'J'):
			dst, size = language.appendInContext(dst, text, at, mapping)
		case first <= b && b <= last:
			dst = append(dst, b+delta)
		default:
			dst = append(dst, b)
		}
		at += size
	}
	return dst
}
