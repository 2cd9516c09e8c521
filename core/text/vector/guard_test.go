//go:build unix

package vector

import (
	"bytes"
	"os"
	"runtime/debug"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"
)

// guardedCalls has a line for each way into a kernel. A call takes the room for its output from dst.
// The searches look for what no text has, so that they run to the end.
var guardedCalls = map[string]func(dst fence, text []byte){
	"Survey":        func(_ fence, text []byte) { Survey(text, '\n') },
	"SurveyUTF8":    func(_ fence, text []byte) { SurveyUTF8(text, '\n') },
	"Count":         func(_ fence, text []byte) { Count(text, '\n') },
	"Shift":         func(dst fence, text []byte) { Shift(room[byte](dst, len(text)), text, 'a', 'z', 1) },
	"Table.Map":     func(dst fence, text []byte) { new(Table).Map(room[byte](dst, len(text)), text) },
	"Append":        func(dst fence, text []byte) { Append(room[byte](dst, cap(text))[:0], text) },
	"CountValid":    func(_ fence, text []byte) { CountValid(text) },
	"Mark":          func(_ fence, text []byte) { Mark(text, '\n') },
	"MarkPrintable": func(_ fence, text []byte) { MarkPrintable(text) },
	"PairedPrefix":  func(_ fence, text []byte) { PairedPrefix(text, '\n', 1, 1) },
	"Offsets.Find":  func(dst fence, text []byte) { fencedOffsets(dst).Find(text, '\n') },
	"Set.Index":     func(_ fence, text []byte) { new(Set).Index(text) },
	"Set.Mask":      func(dst fence, text []byte) { setOf(0).Mask(room[uint64](dst, (len(text)+63)/64), text) },
	"ByteProbe":     func(_ fence, text []byte) { (&ByteProbe{[3]int{0, 9, 2}, [3]byte{1}}).Index(text) },
	"SetProbe":      func(_ fence, text []byte) { (&SetProbe{[3]int{9, 2, 0}, [3]*Set{{}, {}, {}}}).Index(text) },
	"BucketProbe":   func(_ fence, text []byte) { (&BucketProbe{Offsets: [4]int{2, 0, 5, 9}}).Index(text) },
	"DecodeUTF16":   func(dst fence, text []byte) { DecodeUTF16(room[byte](dst, DecodedRoom(len(text))), text, false) },
	"MarkThree": func(dst fence, text []byte) {
		MarkThree(room[Triple](dst, len(text)/MarksWidth), text, [3]byte{})
	},
	"Patch": func(dst fence, text []byte) {
		patchAll(room[byte](dst, len(text)), text, make([]uint64, len(text)))
	},
	"Patch marks": func(dst fence, text []byte) {
		patchAll(make([]byte, len(text)), text, room[uint64](dst, max(len(text)-1, 0)/64))
	},
}

var sameLetters = AlphabetMapper{Rule: func(r rune) (rune, bool) { return r, true }}

func patchAll(dst, src []byte, marks []uint64) {
	for i := range marks {
		marks[i] = ones
	}
	sameLetters.Patch(dst, src, marks)
}

func TestKernelsStayWithinCapacity(t *testing.T) {
	srcPages, dstPages := guardedPages(t), guardedPages(t)
	// The last two are UTF-16, of one and of two bytes in UTF-8.
	patterns := []string{"\n", "a b\n", "я", "\né語😀\xFF", "a\x00", "\x4F\x04"}
	for name, call := range guardedCalls {
		t.Run(name, func(t *testing.T) {
			for _, atEnd := range []bool{false, true} {
				for _, pattern := range patterns {
					checkEachSize(t, call, fence{dstPages, atEnd}, fence{srcPages, atEnd}, pattern)
				}
			}
		})
	}
}

func checkEachSize(t *testing.T, call func(fence, []byte), dst, src fence, pattern string) {
	sizes := []int{OffsetsWidth - 1, OffsetsWidth, OffsetsWidth + 1}
	for size := range 5*MarksWidth + 2 {
		sizes = append(sizes, size, 8*MarksWidth+size) // from there on, SurveyUTF8 and ByteProbe take other ways
	}
	filler := bytes.Repeat([]byte(pattern), 2*OffsetsWidth)
	for _, size := range sizes {
		for _, spare := range []int{0, 1, 15, width - 1, width, width + 1, MarksWidth} {
			text := room[byte](src, size+spare)
			copy(text, filler)
			if fault := faultOf(func() { call(dst, text[:size]) }); fault != nil {
				t.Fatalf("%d bytes of %q and %d spare, at the end %v: %v", size, pattern, spare, src.atEnd, fault)
			}
		}
	}
}

func faultOf(call func()) (fault any) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() { fault = recover() }()
	call()
	return nil
}

// A fence is one edge of guardedPages.
type fence struct {
	pages []byte
	atEnd bool
}

// room returns a slice with that length and capacity which touches the fence.
func room[T any](f fence, length int) []T {
	size := length * int(unsafe.Sizeof(*new(T)))
	part := f.pages[:size]
	if f.atEnd {
		part = f.pages[len(f.pages)-size:]
	}
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(part))), length)
}

func fencedOffsets(f fence) *Offsets {
	return &Offsets{(*[OffsetsWidth + 4]uint16)(room[uint16](f, OffsetsWidth+4))}
}

// guardedPages returns memory between two pages that fault at any access.
func guardedPages(t *testing.T) []byte {
	page := os.Getpagesize()
	all, err := unix.Mmap(-1, 0, 6*page, unix.PROT_NONE, unix.MAP_ANON|unix.MAP_PRIVATE)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := unix.Munmap(all); err != nil {
			t.Error(err)
		}
	})
	inner := all[page : 5*page : 5*page]
	if err := unix.Mprotect(inner, unix.PROT_READ|unix.PROT_WRITE); err != nil {
		t.Fatal(err)
	}
	return inner
}
