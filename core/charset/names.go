package charset

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// Lookup returns the encoding with a name, in any case and with any punctuation.
// The indexes of x/text would do this too, but they cost every run at start-up.
func Lookup(name string) (Encoding, error) {
	key := nameKey(name)
	switch key {
	case "utf8", "utf8sig", "utf8bom", "cp65001", "ascii", "usascii":
		return Encoding{Name: name}, nil
	case "utf16", "utf16le", "utf16be", "ucs2", "ucs2le", "ucs2be", "utf32", "utf32le", "utf32be", "ucs4", "ucs4le", "ucs4be":
		unit := 2
		if strings.ContainsAny(key, "34") {
			unit = 4
		}
		e := wide(unit, strings.HasSuffix(key, "be"))
		e.unordered = !strings.HasSuffix(key, "e")
		return e, nil
	}
	if legacy := lookupLegacy(key); legacy != nil {
		return Encoding{Name: name, legacy: legacy}, nil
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

func lookupLegacy(key string) encoding.Encoding {
	switch key {
	case "gbk", "cp936", "gb2312", "euccn":
		return simplifiedchinese.GBK
	case "gb18030":
		return simplifiedchinese.GB18030
	case "big5", "big5hkscs", "cp950":
		return traditionalchinese.Big5
	case "cp932", "cp31j", "shiftjis", "sjis", "mskanji":
		return japanese.ShiftJIS
	case "eucjp":
		return japanese.EUCJP
	case "cp949", "euckr", "uhc", "ksc5601", "ksc56011987":
		return korean.EUCKR
	case "macroman", "mac":
		return charmap.Macintosh
	case "maccyrillic":
		return charmap.MacintoshCyrillic
	case "tis620", "iso885911":
		return charmap.Windows874
	}
	for i, part := range []int{1, 2, 3, 4, 9, 10, 13, 14, 15, 16} {
		if key == fmt.Sprint("latin", i+1) || key == fmt.Sprint("l", i+1) {
			key = fmt.Sprint("iso8859", part)
		}
	}
	for _, candidate := range charmap.All {
		if nameKey(fmt.Sprint(candidate)) == key {
			return candidate
		}
	}
	return nil
}
