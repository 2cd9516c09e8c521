package vector

import (
	"bytes"
	"slices"
	"testing"
	"unicode/utf8"

	"strbox/tests/sample"
)

// eachText runs check on texts of many lengths, at every alignment.
func eachText(check func(random sample.Source, text []byte)) {
	random := sample.New(1)
	for round := range sample.Rounds(20000) {
		text := random.Text(150, sample.ASCII, sample.Scripts, sample.LineEnds)
		if len(text) > 0 && round%3 == 0 {
			text[random.IntN(len(text))] = byte(random.Uint32())
		}
		offset := round % 64
		// The capacity holds other text, which must not count.
		room := slices.Concat(make([]byte, offset), text, random.Record(40), bytes.Repeat([]byte("\n,\x80"), 30))
		check(random, room[offset:offset+len(text):offset+len(text)+random.IntN(90)])
	}
}

func randomSet(random sample.Source, text []byte) *Set {
	set := new(Set)
	for range random.IntN(6) {
		set.Add(byte(random.Uint32()))
		if len(text) > 0 {
			set.Add(text[random.IntN(len(text))])
		}
	}
	return set
}

func TestSurvey(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		terminator := random.Pick("\n", "\x00")[0]
		var want Facts
		for _, b := range text {
			if b == terminator {
				want.Terminators++
			}
			want.CR = want.CR || b == '\r'
			want.NonASCII = want.NonASCII || b > 127
		}
		if got, twin := Survey(text, terminator), surveyPortable(text, terminator); got != want || twin != want {
			t.Fatalf("%q: got %v and %v, want %v", text, got, twin, want)
		}
	})
}

func TestShift(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		first, delta := byte(random.Uint32()), byte(random.Uint32())
		last := first + byte(random.IntN(min(30, 256-int(first))))
		want := slices.Clone(text)
		for i, b := range want {
			if first <= b && b <= last {
				want[i] += delta
			}
		}
		want = append(want, 0) // the byte past the end stays as it is
		for _, shift := range []func(dst, src []byte, first, last, delta byte) bool{Shift, shiftPortable} {
			got := make([]byte, len(want))
			ascii := shift(got, text, first, last, delta)
			if !bytes.Equal(got, want) || ascii == Survey(text, 0).NonASCII {
				t.Fatalf("%q, %d to %d by %d: got %q", text, first, last, delta, got)
			}
		}
	})
}

func checkCountValid(t *testing.T, text []byte) {
	for _, countValid := range []func([]byte) (int, bool){CountValid, countValidPortable} {
		if count, valid := countValid(text); valid != utf8.Valid(text) || valid && count != utf8.RuneCount(text) {
			t.Fatalf("%q: got %d, %v", text, count, valid)
		}
	}
}

func TestCountValid(t *testing.T) {
	eachText(func(_ sample.Source, text []byte) { checkCountValid(t, text) })
}

func TestCountValidOnEveryPairAtEachSeam(t *testing.T) {
	for _, at := range []int{0, 15, 30, 31, 36, 37, 38} {
		for pair := range 1 << 16 {
			for tails := range 3 {
				text := bytes.Repeat([]byte("a"), 64+pair%2*16)[:40]
				copy(text[at:], []byte{byte(pair >> 8), byte(pair), 0x80, 0xBF}[:2+tails])
				checkCountValid(t, text)
			}
		}
	}
}

func TestSet(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		set := randomSet(random, text)
		if random.IntN(4) == 0 {
			set = set.Complement()
		}
		want := slices.IndexFunc(text, set.Has)
		if got, twin := set.Index(text), set.indexPortable(text); got != want || twin != want {
			t.Fatalf("%q: index %d and %d, want %d", text, got, twin, want)
		}
		wantMasks := make([]uint64, (len(text)+63)/64)
		for i, b := range text {
			if set.Has(b) {
				wantMasks[i/64] |= 1 << (i % 64)
			}
		}
		at := random.IntN(len(text) + 1)
		wantFrom := set.Mask(make([]uint64, 1), text[at:min(at+64, len(text))])
		if got := set.Bitmap(slices.Repeat(Bitmap{7}, 20), text).From(at); got != append(wantFrom, 0)[0] {
			t.Fatalf("%q from %d: bits %x, want %x", text, at, got, wantFrom)
		}
		twin := make([]uint64, len(wantMasks))
		set.maskPortable(twin, text)
		got := set.Mask(slices.Repeat([]uint64{7}, 20), text)
		if !slices.Equal(got, wantMasks) || !slices.Equal(twin, wantMasks) {
			t.Fatalf("%q: masks %x and %x, want %x", text, got, twin, wantMasks)
		}
	})
}

func TestProbes(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		var byByte ByteProbe
		var bySet SetProbe
		place := random.IntN(len(text) + 1)
		for k := range 3 {
			offset := random.IntN(12)
			byByte.Offsets[k], bySet.Offsets[k], bySet.Sets[k] = offset, offset, randomSet(random, text)
			if place+offset < len(text) {
				byByte.Bytes[k] = text[place+offset]
			}
		}
		starts := len(text) - slices.Max(byByte.Offsets[:])
		first := func(fits func(k int, b byte) bool) int {
			for i := range starts {
				at := text[i:]
				if fits(0, at[bySet.Offsets[0]]) && fits(1, at[bySet.Offsets[1]]) && fits(2, at[bySet.Offsets[2]]) {
					return i
				}
			}
			return -1
		}
		want := first(func(k int, b byte) bool { return b == byByte.Bytes[k] })
		if got, twin := byByte.Index(text), byByte.indexPortable(text, starts); got != want || twin != want {
			t.Fatalf("%q, %v: got %d and %d, want %d", text, byByte, got, twin, want)
		}
		want = first(func(k int, b byte) bool { return bySet.Sets[k].Has(b) })
		if got, twin := bySet.Index(text), bySet.indexPortable(text, starts); got != want || twin != want {
			t.Fatalf("%q, sets: got %d and %d, want %d", text, got, twin, want)
		}
	})
}

func TestMarksAndOffsets(t *testing.T) {
	var offsets Offsets
	eachText(func(random sample.Source, text []byte) {
		b := random.Pick(",", "\n", "\xD0")[0]
		if random.IntN(50) == 0 {
			text = bytes.Repeat([]byte{b}, OffsetsWidth+random.IntN(3)-1)
		}
		var wantMarks Marks
		var wantOffsets []uint16
		for i, other := range text[:min(OffsetsWidth, len(text))] {
			if other == b {
				wantMarks, wantOffsets = wantMarks|1<<i, append(wantOffsets, uint16(i))
			}
		}
		if got, twin := Mark(text, b), markPortable(text, b); got != wantMarks || twin != wantMarks {
			t.Fatalf("%q in %q: marks %b and %b, want %b", b, text, got, twin, wantMarks)
		}
		if got := offsets.Find(text, b); !slices.Equal(got, wantOffsets) {
			t.Fatalf("%q in %q: offsets %v, want %v", b, text, got, wantOffsets)
		}
	})
}

func TestAppend(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		text = text[:min(len(text), random.IntN(40))]
		if got := Append(append(make([]byte, 0, random.IntN(70)), "to "...), text); string(got) != "to "+string(text) {
			t.Fatalf("%q: got %q", text, got)
		}
	})
}

func TestCharPrefix(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		limit := random.IntN(100)
		size, count := CharPrefix(text, limit)
		if !utf8.Valid(text[:size]) || utf8.RuneCount(text[:size]) != count || count > limit {
			t.Fatalf("%d of %q: got size %d, count %d", limit, text, size, count)
		}
		if utf8.Valid(text) && count != min(limit, utf8.RuneCount(text)) {
			t.Fatalf("%d of %q: stopped after %d", limit, text, count)
		}
	})
}

func TestLastIndex(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		text = append(text, bytes.Repeat([]byte("x"), random.IntN(1<<random.IntN(13)))...)
		if got, want := LastIndex(text, '\n'), bytes.LastIndexByte(text, '\n'); got != want {
			t.Fatalf("%q: got %d, want %d", text, got, want)
		}
	})
}

func TestMarkThree(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		wanted := [3]byte{',', random.Pick("\n", "\x00")[0], byte(random.Uint32())}
		want := make([]Triple, (len(text)+63)/64)
		for at, b := range text {
			for k := range wanted {
				if b == wanted[k] {
					want[at/64][k] |= 1 << (at % 64)
				}
			}
		}
		room := make([]Triple, random.IntN(8))
		if got := MarkThree(room, text, wanted); !slices.Equal(got, want[:min(len(want), len(room))]) {
			t.Fatalf("%q, %q: got %x, want %x", text, wanted, got, want)
		}
	})
}

func TestPairedPrefix(t *testing.T) {
	random := sample.New(2)
	for range 5000 {
		text := random.Text(200, []string{`"a b"`, `""`, ",", "\n", "é"})
		text = append(append(text, random.Pick(`"`, "")...), random.Record(80)...)
		longest, inside := 0, false
		for ; longest < len(text) && !(inside && (text[longest] == ',' || text[longest] == '\n')); longest++ {
			inside = inside != (text[longest] == '"')
		}
		if got := PairedPrefix(text, '"', ',', '\n'); got > longest || accelerated() && got+MarksWidth <= longest {
			t.Fatalf("%q: got %d, want up to %d", text, got, longest)
		}
	}
}

func TestMarkPrintable(t *testing.T) {
	var all []byte
	for b := range 256 + 2*MarksWidth {
		all = append(all, byte(b))
	}
	for start := range 256 {
		for size := range MarksWidth + 2 {
			var got, want Triple
			got[0], got[1], got[2] = MarkPrintable(all[start : start+size])
			want[0], want[1], want[2] = markPrintablePortable(all[start : start+size])
			if got != want {
				t.Fatalf("%d bytes from %#x: got %x, want %x", size, start, got, want)
			}
		}
	}
}

// passesLoosely reports whether AVX2 and NEON stop at the start of text.
func (p *BucketProbe) passesLoosely(text []byte) bool {
	buckets := byte(0xFF)
	for k, offset := range p.Offsets {
		buckets &= p.low[k][text[offset]&31] & p.high[k][text[offset]>>4]
	}
	return buckets != 0
}

func TestBucketProbe(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		if len(text) < 20 {
			return
		}
		probe := BucketProbe{Offsets: [4]int{random.IntN(16), random.IntN(16), random.IntN(16), random.IntN(16)}}
		first := len(text)
		for range 1 + random.IntN(12) {
			at, bucket := random.IntN(len(text)-16), random.IntN(Buckets)
			first = min(first, at)
			for k, offset := range probe.Offsets {
				probe.Add(bucket, k, text[at+offset])
			}
		}
		got, twin := probe.Index(text), probe.indexPortable(text, len(text)-slices.Max(probe.Offsets[:]))
		if got < 0 || got > twin || twin > first || !probe.passesLoosely(text[got:]) {
			t.Fatalf("%q: got %d and %d, want at most %d", text, got, twin, first)
		}
	})
}

func TestTable(t *testing.T) {
	eachText(func(random sample.Source, text []byte) {
		table, want := new(Table), slices.Clone(text)
		for from := range byte(128) {
			to := byte(random.IntN(128))
			table.Set(from, to)
			for at := range text {
				if text[at] == from {
					want[at] = to
				}
			}
		}
		for _, apply := range []func(dst, src []byte){table.Map, table.mapPortable} {
			got := make([]byte, len(text))
			apply(got, text)
			if !bytes.Equal(got, want) {
				t.Fatalf("%q: got %q, want %q", text, got, want)
			}
		}
	})
}
