package vector

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"strbox/tests/sample"
)

// aligned returns a copy of text at an offset in its allocation, with no room after it.
func aligned(text []byte, offset int) []byte {
	return slices.Clip(append(make([]byte, offset, offset+len(text)), text...)[offset:])
}

func TestAlphabetMapper(t *testing.T) {
	random := sample.New(1)
	leads := new(Set)
	leads.AddRange(0xC0, 0xFF)
	for round := range sample.Rounds(6000) {
		lead := byte(firstPairLead + round%(lastPairLead-firstPairLead))
		first := rune(lead&0x1F) << 6
		order := random.Perm(alphabetSize + 8)
		rule := func(r rune) (rune, bool) { return first - 4 + rune(order[r%alphabetSize]), r%11 != 0 }
		var text []byte
		for range random.IntN(300) {
			if random.IntN(5) == 0 {
				text = append(text, random.Record(2)...)
			} else {
				text = utf8.AppendRune(text, first-2+random.Int32N(alphabetSize+4))
			}
		}
		text = aligned(text, round%64)
		marks := leads.Mask(make([]uint64, len(text)/64+1), text)

		// Each character is mapped and unmarked, or else as it was.
		mapper := &AlphabetMapper{Rule: rule}
		got := aligned(text, round/64%64)
		left := slices.Clone(marks)
		mapper.Patch(got, text, left)
		want := slices.Clone(text)
		for at := range text {
			if (marks[at/64]^left[at/64])>>(at%64)&1 == 0 {
				continue
			}
			r, size := utf8.DecodeRune(text[at:])
			result, ok := rule(r)
			if !ok || size != 2 || utf8.EncodeRune(want[at:], result) != 2 {
				t.Fatalf("%q: the mark at %d changed", text, at)
			}
		}
		if !bytes.Equal(got, want) {
			t.Fatalf("%q: got %q, want %q", text, got, want)
		}

		blocks := marks[:max(len(text)-1, 0)/64]
		chosen, found := commonLead(text, blocks)
		if !found && len(blocks) > 8 {
			t.Fatalf("%q: no alphabet found", text)
		}
		if found {
			want = slices.Clone(text)
			patchAlphabetPortable(want, text, blocks, mapper.alphabetAt(chosen), chosen)
		}
		if !bytes.Equal(got, want) || !slices.Equal(left, marks) {
			t.Fatalf("%q: got %q and %x; the portable twin gives %q and %x", text, got, left, want, marks)
		}
	}
}

func checkDecodeUTF16(t *testing.T, units []uint16, offset int) {
	whole := slices.IndexFunc(units, func(unit uint16) bool { return utf16.IsSurrogate(rune(unit)) })
	if whole < 0 {
		whole = len(units)
	}
	whole &^= 3
	want := string(utf16.Decode(units[:whole]))
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		var src []byte
		for _, unit := range units {
			src = order.AppendUint16(src, unit)
		}
		src = aligned(src, offset)
		room := DecodedRoom(len(src))
		dst := make([]byte, room+32)
		written, read := DecodeUTF16(dst[:room], src, order == binary.BigEndian)
		if read != 2*whole || string(dst[:written]) != want || !bytes.Equal(dst[room:], make([]byte, 32)) {
			t.Fatalf("%v of %.200x: read %d and got %.200q, want %.200q", order, units, read, dst[:written], want)
		}
	}
}

func TestDecodeUTF16(t *testing.T) {
	random := sample.New(2)
	bounds := [][2]int{{0, 0x80}, {0x80, 0x800}, {0x800, 0xD800}, {0xE000, 0x10000}, {0x7E, 0x82}, {0x7FE, 0x802}}
	for round := range 10000 {
		kinds := random.Perm(len(bounds))[:1+random.IntN(3)]
		units := make([]uint16, random.IntN(150))
		for i := range units {
			kind := bounds[kinds[random.IntN(len(kinds))]]
			units[i] = uint16(kind[0] + random.IntN(kind[1]-kind[0]))
		}
		if len(units) > 0 && round%3 == 0 {
			units[random.IntN(len(units))] = uint16(0xD800 + random.IntN(0x800))
		}
		checkDecodeUTF16(t, units, round%64)
	}
}

func TestDecodeUTF16OnEveryUnit(t *testing.T) {
	var units []uint16
	for r := range rune(0x10000) {
		if !utf16.IsSurrogate(r) {
			units = append(units, uint16(r))
		}
	}
	checkDecodeUTF16(t, units, 0)
}
