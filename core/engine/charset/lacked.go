package charset

import (
	"bytes"
	"io"
	"sync/atomic"
	"unicode/utf8"

	"strbox/core/text/chars"
)

// A lacked byte is one to which the code page gives no character. If it would
// pass for ASCII or UTF-8, it is decoded to a stand-in: the private-use
// character standInBase plus its value.
const (
	standInBase   = 0x10FF00
	standInPrefix = "\xF4\x8F"
)

// lackedBytes records what the decoders of a code page have met so far. Until
// a stand-in is made, its character is an ordinary one, which GB 18030 can hold.
type lackedBytes struct {
	any, anyStandIn atomic.Bool
	standIns        [256]atomic.Bool
}

// endsInsideUTF8 reports whether more input could complete UTF-8 that starts in src[:size].
func endsInsideUTF8(src []byte, size int) bool {
	for at := range size {
		if !utf8.FullRune(src[at:]) {
			return true
		}
	}
	return false
}

// appendLacked appends one character for each byte of the lacked code src[:size].
func (p *codePage) appendLacked(dst, src []byte, size int) []byte {
	setFlag(&p.lacked.any)
	for at, b := range src[:size] {
		if b >= utf8.RuneSelf && !p.mayPassForUTF8(src[at:], size-at) {
			dst = append(dst, b)
			continue
		}
		setFlag(&p.lacked.standIns[b])
		setFlag(&p.lacked.anyStandIn)
		dst = utf8.AppendRune(dst, standInBase+rune(b))
	}
	return dst
}

// setFlag sets flag, without the cost of a store if it is set.
func setFlag(flag *atomic.Bool) {
	if !flag.Load() {
		flag.Store(true)
	}
}

// mayPassForUTF8 reports whether src starts with UTF-8 of which all bytes may
// be lacked. The first few are known to be.
func (p *codePage) mayPassForUTF8(src []byte, known int) bool {
	_, size := utf8.DecodeRune(src)
	for at := known; at < size; at++ {
		if p.layout.isLead(src[at]) {
			break
		}
		if p.decoding().short[src[at]].size > 0 {
			return false
		}
	}
	return size > 1
}

// firstStandIn returns the offset of the first stand-in and its byte, or -1.
func (l *lackedBytes) firstStandIn(text []byte) (offset int, original byte) {
	if !l.anyStandIn.Load() {
		return -1, 0
	}
	for from := 0; ; from = offset + len(standInPrefix) {
		found := bytes.Index(text[from:], []byte(standInPrefix))
		if found < 0 {
			return -1, 0
		}
		offset = from + found
		r, _ := utf8.DecodeRune(text[offset:])
		if r >= standInBase && l.standIns[r-standInBase].Load() {
			return offset, byte(r - standInBase)
		}
	}
}

// FirstLacked returns the offset of the first byte that the code page lacks in
// text that e or a copy of it decoded, or -1. It is -1 for other encodings.
// It may be called from several goroutines.
func (e Encoding) FirstLacked(text []byte) int {
	if e.page == nil || !e.page.lacked.any.Load() {
		return -1
	}
	valid := chars.ValidPrefix(text)
	if offset, _ := e.page.lacked.firstStandIn(text[:valid]); offset >= 0 {
		return offset
	}
	if valid < len(text) {
		return valid
	}
	return -1
}

// RestoreLacked returns a writer of UTF-8 that turns the stand-ins that e or a
// copy of it made back into their bytes. Each write holds whole characters.
func (e Encoding) RestoreLacked(target io.Writer) io.Writer {
	if e.page == nil {
		return target
	}
	return &restorer{lacked: &e.page.lacked, target: target}
}

type restorer struct {
	lacked   *lackedBytes
	target   io.Writer
	restored []byte
}

func (r *restorer) Write(text []byte) (n int, err error) {
	offset, original := r.lacked.firstStandIn(text)
	if offset < 0 {
		return r.target.Write(text)
	}
	r.restored = r.restored[:0]
	rest := text
	for offset >= 0 {
		r.restored = append(r.restored, rest[:offset]...)
		r.restored = append(r.restored, original)
		rest = rest[offset+utf8.UTFMax:]
		offset, original = r.lacked.firstStandIn(rest)
	}
	r.restored = append(r.restored, rest...)
	if _, err := r.target.Write(r.restored); err != nil {
		return 0, err
	}
	return len(text), nil
}
