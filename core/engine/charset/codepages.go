package charset

import (
	"slices"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// A definition tells how a code page differs from its table in x/text, which
// follows the web's rules rather than those of Windows and iconv.
type definition struct {
	base   encoding.Encoding
	layout layout
	// userDefined gives characters to the codes that base lacks.
	userDefined []span
	// added does too. Where base has the code, the span's character is written
	// as that code, and a reversible read gives it if base's would not come back.
	added []span
	// prefers reports whether to write c rather than the duplicate that base writes.
	prefers func(c, over code) bool
	// decomposes says that an accented letter may be written as a letter and marks.
	decomposes bool
}

// A span maps the well-formed codes from first to last to consecutive characters.
type span struct {
	first, last code
	start       rune
}

// block is like a span, but in each row keeps to the trail bytes from first's to last's.
func block(first, last code, start rune) (rows []span) {
	width := last&0xFF - first&0xFF
	for row := first; row <= last; row += 0x100 {
		rows = append(rows, span{row, row + width, start})
		start += rune(width) + 1
		if first&0xFF < 0x7F && last&0xFF > 0x7F {
			start-- // 7F is never a trail byte
		}
	}
	return rows
}

func one(c code, char rune) span { return span{c, c, char} }

func c1Controls() span { return span{0x80, 0x9F, 0x80} }

func singleByte(base encoding.Encoding, added ...span) definition {
	return definition{
		base:       base,
		added:      added,
		decomposes: base == charmap.Windows1255 || base == charmap.Windows1258,
	}
}

func big5Family(preferred []code, added ...span) definition {
	hanzi := []code{
		0xA1B2, 0xA260, 0xA2CD, 0xA55D, 0xA7FB, 0xADC5, 0xADEB, 0xB0B0, 0xB440, 0xB4B8,
		0xB4E4, 0xB4FC, 0xB54E, 0xB7EC, 0xBCB5, 0xC9DB, 0xCB58, 0xCFF1, 0xD8F4,
	}
	return definition{
		base:   traditionalchinese.Big5,
		layout: big5Layout,
		userDefined: []span{
			{0xFA40, 0xFEFE, 0xE000}, {0x8E40, 0xA0FE, 0xE311}, {0x8140, 0x8DFE, 0xEEB8}, {0xC6A1, 0xC8FE, 0xF6B1},
		},
		added:   append(added, one(0x80, 0x80)),
		prefers: func(c, _ code) bool { return slices.Contains(hanzi, c) || slices.Contains(preferred, c) },
	}
}

func big5() definition {
	boxDrawing := []code{0xA27E, 0xA2A1, 0xA2A2, 0xA2A3, 0xA2A4, 0xA2A5, 0xA2A6, 0xA2A7}
	return big5Family(boxDrawing, span{0xC6A1, 0xC8FE, 0xF6B1}, one(0xF9FE, '▓'))
}

func big5HKSCS() definition {
	hanzi := []code{0x8FB6, 0x90C4, 0x91BE, 0x9242, 0x9361, 0x9455, 0x947A, 0x9975, 0x9DEF, 0x9DFB, 0xA0DC}
	return big5Family(hanzi,
		one(0xA145, '•'), one(0xA14E, '､'), one(0xA1C2, '‾'), one(0xA1E3, '∼'), one(0xA1F2, '♁'),
		one(0xA1F3, '☉'), one(0xA244, '¥'), one(0xA246, '¢'), one(0xA247, '£'))
}

func cp932(added ...span) definition {
	return definition{
		base:        japanese.ShiftJIS,
		layout:      shiftJISLayout,
		userDefined: []span{{0xF040, 0xF9FC, 0xE000}},
		added: append(added,
			one(0x815C, '—'), one(0x8160, '〜'), one(0x8161, '‖'), one(0x817C, '−'),
			span{0x8191, 0x8192, '¢'}, one(0x81CA, '¬')),
		// IBM's extensions win over NEC's copy of them.
		prefers: func(c, over code) bool { return c >= 0xFA40 && over >= 0xED40 },
	}
}

func shiftJIS() definition { return cp932(one('\\', '¥'), one('~', '‾')) }

func eucJP() definition {
	// This duplicate of the common A1C1 has no other character to be told apart by.
	const rareTilde, privateTilde = 0x8FA2B7, 0xF8F0
	return definition{
		base:        japanese.EUCJP,
		layout:      eucJPLayout,
		userDefined: []span{{0xF5A1, 0xFEFE, 0xE000}, {0x8FF5A1, 0x8FFEFE, 0xE3AC}},
		added: []span{
			{0x80, 0x8D, 0x80}, {0x90, 0x9F, 0x90}, one(rareTilde, privateTilde),
			one(0xA1C1, '〜'), one(0xA1C2, '‖'), one(0xA1DD, '−'), {0xA1F1, 0xA1F2, '¢'}, one(0xA2CC, '¬'),
		},
		// JIS X 0212 wins over the vendors' extensions.
		prefers: func(c, _ code) bool { return c > 0xFFFF && c != rareTilde },
	}
}

func gbk(added ...span) definition {
	return definition{
		base:   simplifiedchinese.GBK,
		layout: gbkLayout,
		userDefined: slices.Concat(
			block(0xAAA1, 0xAFFE, 0xE000), block(0xF8A1, 0xFEFE, 0xE234), block(0xA140, 0xA7A0, 0xE4C6)),
		added: append(added, one(0xA3A0, 0xE5E5)),
	}
}

func gb18030() definition {
	d := gbk([]span{
		// The gaps of GBK, which are private-use characters here.
		{0xA2AB, 0xA2B0, 0xE766}, one(0xA2E4, 0xE76D), {0xA2EF, 0xA2F0, 0xE76E}, {0xA2FD, 0xA2FE, 0xE770},
		{0xA4F4, 0xA4FE, 0xE772}, {0xA5F7, 0xA5FE, 0xE77D}, {0xA6B9, 0xA6C0, 0xE785}, {0xA6F6, 0xA6FE, 0xE797},
		{0xA7C2, 0xA7D0, 0xE7A0}, {0xA7F2, 0xA7FE, 0xE7AF}, {0xA896, 0xA8A0, 0xE7BC}, {0xA8C1, 0xA8C4, 0xE7C9},
		{0xA8EA, 0xA8FE, 0xE7CD}, one(0xA958, 0xE7E2), one(0xA95B, 0xE7E3), {0xA95D, 0xA95F, 0xE7E4},
		{0xA997, 0xA9A3, 0xE7F4}, {0xA9F0, 0xA9FE, 0xE801}, {0xD7FA, 0xD7FE, 0xE810},
		// Those that Unicode has since given characters of their own.
		one(0xA8BC, 0x1E3F), one(0x8135F437, 0xE7C7),
		one(0xA6D9, 0xFE10), one(0xA6DA, 0xFE12), one(0xA6DB, 0xFE11), {0xA6DC, 0xA6DF, 0xFE13},
		{0xA6EC, 0xA6ED, 0xFE17}, one(0xA6F3, 0xFE19),
		one(0xFE59, 0x9FB4), one(0xFE61, 0x9FB5), {0xFE66, 0xFE67, 0x9FB6}, one(0xFE6D, 0x9FB8),
		one(0xFE7E, 0x9FB9), one(0xFE90, 0x9FBA), one(0xFEA0, 0x9FBB),
		one(0xFE51, 0x20087), one(0xFE52, 0x20089), one(0xFE53, 0x200CC),
		one(0xFE6C, 0x215D7), one(0xFE76, 0x2298F), one(0xFE91, 0x241FE),
	}...)
	d.base = simplifiedchinese.GB18030
	d.layout = gb18030Layout
	return d
}

func cp949(added ...span) definition {
	return definition{
		base:        korean.EUCKR,
		layout:      cp949Layout,
		userDefined: []span{{0xC9A1, 0xC9FE, 0xE000}, {0xFEA1, 0xFEFE, 0xE05E}},
		added:       added,
	}
}

func eucKR() definition { return cp949(c1Controls(), one(0xA2E8, '㉾')) }
