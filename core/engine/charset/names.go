package charset

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

// Lookup returns the encoding with a name, in any case and with any punctuation.
// The indexes of x/text would do this too, but they cost every run at start-up.
func Lookup(name string) (Encoding, error) {
	key := nameKey(name)
	switch key {
	case "utf8", "utf8sig", "utf8bom", "cp65001", "ascii", "usascii":
		return Encoding{Name: name}, nil
	case "utf16", "utf16le", "utf16be", "ucs2", "ucs2le", "ucs2be",
		"utf32", "utf32le", "utf32be", "ucs4", "ucs4le", "ucs4be":
		unit := 2
		if strings.ContainsAny(key, "34") {
			unit = 4
		}
		e := wide(unit, strings.HasSuffix(key, "be"))
		e.unordered = !strings.HasSuffix(key, "e")
		return e, nil
	}
	if d, found := lookupCodePage(key); found {
		return Encoding{Name: name, page: newCodePage(d)}, nil
	}
	return Encoding{}, fmt.Errorf("unknown encoding %q", name)
}

// nameKey gives the many spellings of a name one form: cp1251 for Windows-1251.
func nameKey(name string) string {
	key := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, strings.TrimPrefix(strings.ToLower(name), "x-"))
	for _, prefix := range []string{"ibmcodepage", "windowscodepage", "windows", "win", "ibm", "ms", ""} {
		if number, ok := strings.CutPrefix(key, prefix); ok && number != "" && unicode.IsDigit(rune(number[0])) {
			return "cp" + number
		}
	}
	return key
}

func lookupCodePage(key string) (d definition, found bool) {
	switch key {
	case "gbk", "cp936":
		return gbk(), true
	case "gb2312", "euccn":
		return gbk(one(0xA1A4, '・')), true
	case "gb18030":
		return gb18030(), true
	case "big5", "cp950":
		return big5(), true
	case "big5hkscs":
		return big5HKSCS(), true
	case "cp932", "cp31j":
		return cp932(), true
	case "shiftjis", "sjis", "mskanji":
		return shiftJIS(), true
	case "eucjp":
		return eucJP(), true
	case "cp949", "uhc", "ksc5601", "ksc56011987":
		return cp949(), true
	case "euckr":
		return eucKR(), true
	case "macroman", "mac", "macintosh":
		return singleByte(charmap.Macintosh, one(0xC6, 'Δ'), one(0xF0, 0xE01E)), true
	case "maccyrillic", "macintoshcyrillic":
		return singleByte(charmap.MacintoshCyrillic, one(0xFF, '¤')), true
	case "koi8u":
		return singleByte(charmap.KOI8U, one(0xAE, '╝'), one(0xBE, '╬')), true
	case "cp1140":
		return singleByte(charmap.CodePage1140, one(0xBC, '‾')), true
	case "tis620":
		return singleByte(charmap.Windows874), true
	case "iso885911":
		return singleByte(charmap.Windows874, c1Controls()), true
	}
	for i, part := range []int{1, 2, 3, 4, 9, 10, 13, 14, 15, 16} {
		if key == fmt.Sprint("latin", i+1) || key == fmt.Sprint("l", i+1) {
			key = fmt.Sprint("iso8859", part)
		}
	}
	for _, candidate := range charmap.All {
		if nameKey(fmt.Sprint(candidate)) != key {
			continue
		}
		if strings.HasPrefix(key, "iso8859") {
			return singleByte(candidate, c1Controls()), true
		}
		return singleByte(candidate), true
	}
	return definition{}, false
}
