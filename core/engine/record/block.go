package record

import (
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// A Block is whole records with their endings, or else one record without.
type Block struct {
	block.Lines
	// IsRecord says that Text is one record, of any bytes, and that Ending follows it.
	IsRecord bool
	Ending   Ending
	// IsASCII is false if that is not known.
	IsASCII bool
	// Span is the number of lines that the block takes up.
	Span int
	// Line and Index are the numbers of lines and of records before it in its input, once a stage has counted those.
	Line  int64
	Index int
}

// Block returns whole records as a Block.
func (f Framing) Block(text []byte) Block {
	return f.Surveyed(text, vector.Survey(text, f.Terminator), false)
}

// Surveyed is Block for a text whose facts are known. valid says that it is known to be UTF-8.
func (f Framing) Surveyed(text []byte, facts vector.Facts, valid bool) Block {
	known := block.Known{Valid: valid || !facts.NonASCII, Single: facts.Terminators == 1}
	b := Block{
		Lines:   block.Lines{Text: text, Terminator: f.Terminator, CRLF: f.KnowsCRLF && facts.CR, Known: known},
		Span:    facts.Terminators,
		IsASCII: !facts.NonASCII,
	}
	if f.LoneCR && facts.CR {
		b.Span = f.CountLines(text)
	}
	return b
}

// Single returns the Block of one record, which counts as one line.
func Single(text []byte, ending Ending) Block {
	return Block{Lines: block.Lines{Text: text}, IsRecord: true, Ending: ending, Span: 1}
}

// Record is Single for a text that has its ending, and may be a row of several lines.
func (f Framing) Record(text []byte) Block {
	b := Single(f.WithoutEnding(text))
	if f.Separator != 0 {
		b.Span = f.CountLines(text)
	}
	return b
}

// Cut parts a block of whole records after size bytes.
func (f Framing) Cut(b Block, size int) (first, rest Block) {
	first, rest = b, b
	first.Text, rest.Text = b.Text[:size], b.Text[size:]
	first.Span = f.CountLines(first.Text)
	rest.Span -= first.Span
	return first, rest
}

// HasLoneCRs reports whether a record of the block may end in a CR alone.
func (f Framing) HasLoneCRs(b Block) bool { return f.LoneCR && b.CRLF }

// Skip returns the size of the first count records of a block, or of all if there are fewer, and how many those are.
func (f Framing) Skip(b Block, count int) (size, skipped int) {
	switch areLines := f.Separator == 0 && !f.HasLoneCRs(b); {
	case b.IsRecord:
		return len(b.Text), 1
	case areLines && count >= b.Span:
		return len(b.Text), b.Span
	case areLines:
		return b.Lines.Skip(count)
	}
	for ; skipped < count && size < len(b.Text); skipped++ {
		size += f.First(b.Text[size:])
	}
	return size, skipped
}
