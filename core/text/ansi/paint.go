package ansi

import (
	"bytes"
	"slices"
)

// Reset ends all colours and styles.
const Reset = "\x1b[0m"

// A Painter appends Text to Out with some parts coloured. It splits no sequence of Text,
// and after each part it brings back the colours that Text has set so far.
type Painter struct {
	Out, Text []byte

	done int
	// styles are the sequences of Text that are in force, the latest last.
	styles [][]byte
}

// Paint colours a part, which lies after all earlier ones.
func (p *Painter) Paint(start, end int, colour string) {
	p.copyUpTo(start, "")
	p.copyUpTo(end, colour)
}

// Finish returns Out with the rest of Text.
func (p *Painter) Finish() []byte { return append(p.Out, p.Text[p.done:]...) }

// copyUpTo goes on past end if that lies within a sequence.
func (p *Painter) copyUpTo(end int, colour string) {
	for p.done < end {
		plain, size := p.done, 0
		for size == 0 && plain < end {
			if at := bytes.IndexByte(p.Text[plain:end], Escape); at < 0 {
				plain = end
			} else if size = Length(p.Text[plain+at:]); size == 0 {
				plain += at + 1
			} else {
				plain += at
			}
		}
		p.write(p.Text[p.done:plain], colour)
		p.done = plain + size
		p.Out = append(p.Out, p.Text[plain:p.done]...)
		p.note(p.Text[plain:p.done])
	}
}

func (p *Painter) write(text []byte, colour string) {
	if colour == "" || len(text) == 0 {
		p.Out = append(p.Out, text...)
		return
	}
	p.Out = append(append(append(p.Out, colour...), text...), Reset...)
	for _, style := range p.styles {
		p.Out = append(p.Out, style...)
	}
}

// note keeps a sequence if it sets a colour or a style.
func (p *Painter) note(sequence []byte) {
	const mostStyles, longestStyle = 16, 64
	parameters, ok := bytes.CutPrefix(sequence, []byte("\x1b["))
	if !ok || sequence[len(sequence)-1] != 'm' || len(sequence) > longestStyle {
		return
	}
	// A first parameter of 0, or an empty one, resets all.
	rest := bytes.TrimLeft(parameters, "0")
	if rest[0] == 'm' || rest[0] == ';' {
		p.styles = p.styles[:0]
	}
	if rest[0] != 'm' {
		p.styles = slices.DeleteFunc(p.styles, func(style []byte) bool { return bytes.Equal(style, sequence) })
		p.styles = append(p.styles[max(len(p.styles)+1-mostStyles, 0):], sequence)
	}
}
