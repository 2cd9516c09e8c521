package main

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"strbox/core/text/ansi"
)

// A corpus is text of one kind. All but logs are real, and taken from Debian packages.
type corpus struct {
	name     string
	packages []string
	// globs name the files, below the folder in which the packages are unpacked.
	globs []string
	// keeps tells which lines are of the kind.
	keeps func(line []byte) bool
}

func isASCII(line []byte) bool { return utf8.RuneCount(line) == len(line) }

func hasNonASCII(line []byte) bool { return !isASCII(line) }

func hasNoComment(line []byte) bool { return !bytes.Contains(line, []byte("#")) }

func hasGreek(line []byte) bool {
	return bytes.ContainsFunc(line, func(r rune) bool { return unicode.Is(unicode.Greek, r) })
}

// markup matches the tags and the indentation of HTML.
var markup = regexp.MustCompile(`(?m)<[^>]*>|^ +`)

var (
	english = &corpus{"english", []string{"fortunes", "jargon-text"},
		[]string{"usr/share/games/fortunes/*.u8", "usr/share/doc/jargon-text/jargon.txt.gz"}, isASCII}
	indented = &corpus{"indented", []string{"dict-gcide"}, []string{"usr/share/dictd/gcide.dict.dz"}, isASCII}
	western  = &corpus{"german-french", []string{"fortunes-de", "debian-reference-fr"},
		[]string{"usr/share/games/fortunes/de/*.u8", "usr/share/debian-reference/*.txt.gz"}, utf8.Valid}
	russian = &corpus{"russian", []string{"fortunes-ru"}, []string{"usr/share/games/fortunes/ru/*.u8"}, utf8.Valid}
	greek   = &corpus{"greek", []string{"libreoffice-help-el"}, []string{
		"usr/share/libreoffice/help/el/text/scalc/*/*.html",
		"usr/share/libreoffice/help/el/text/swriter/*/*.html",
	}, hasGreek}
	eastern = &corpus{"japanese-chinese", []string{"debian-reference-ja", "fortunes-zh"},
		[]string{"usr/share/debian-reference/*.txt.gz", "usr/share/games/fortunes/*.u8"}, hasNonASCII}
	table    = &corpus{"table", []string{"unicode-data"}, []string{"usr/share/unicode/UnicodeData.txt"}, isASCII}
	vendors  = &corpus{"vendors", []string{"ieee-data"}, []string{"usr/share/ieee-data/oui.csv"}, utf8.Valid}
	services = &corpus{"services", []string{"nmap-common"}, []string{"usr/share/nmap/nmap-services"}, hasNoComment}
	source   = &corpus{"source", []string{"golang-1.19-src"}, []string{"usr/share/go-1.19/src/*/*.go"}, utf8.Valid}
)

// text returns the lines of the corpus, without colour and CR. It downloads the packages once.
func (c *corpus) text(cache string) ([]byte, error) {
	if c == logs {
		return accessLog(), nil
	}
	root := filepath.Join(cache, c.name)
	if _, err := os.Stat(root); err != nil {
		const fetch = `mkdir -p "$0.part" && cd "$0.part" && apt-get -qq download "$@" 2>&1 &&
			for deb in *.deb; do dpkg-deb -x "$deb" . || exit; done && mv "$0.part" "$0"`
		if err := shell(fetch, append([]string{root}, c.packages...)...); err != nil {
			return nil, fmt.Errorf("cannot get the Debian packages %v (is apt-get update due?): %w", c.packages, err)
		}
	}
	var text []byte
	for _, glob := range c.globs {
		paths, _ := filepath.Glob(filepath.Join(root, glob)) // the patterns are well-formed
		if len(paths) == 0 {
			return nil, fmt.Errorf("the packages %v have no %s", c.packages, glob)
		}
		for _, path := range paths {
			content, err := readUnpacked(path)
			if err != nil {
				return nil, err
			}
			if filepath.Ext(path) == ".html" {
				content = markup.ReplaceAll(content, nil)
			}
			for line := range bytes.Lines(content) {
				line = ansi.AppendText(nil, bytes.TrimRight(line, "\r\n"))
				if utf8.Valid(line) && !bytes.ContainsAny(line, "\x00\r\x1b") && c.keeps(line) {
					text = append(append(text, line...), '\n')
				}
			}
		}
	}
	return text, nil
}

func readUnpacked(path string) ([]byte, error) {
	content, err := os.ReadFile(path)
	if err != nil || !bytes.HasPrefix(content, []byte("\x1f\x8b")) {
		return content, err
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(content))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(unpacked)
}

// repeated returns whole lines of text, again and again, up to size.
func repeated(text []byte, size int) []byte {
	text = bytes.Repeat(text, size/len(text)+1)
	return text[:size+bytes.IndexByte(text[size:], '\n')+1]
}

// A form is a way to reshape a corpus.
type form struct {
	name    string
	reshape func(c *corpus, text []byte) []byte
}

var (
	plain = form{"plain", func(_ *corpus, text []byte) []byte { return text }}
	// wholeRows ends where a copy of the CSV does, since another line end may lie within quotes.
	wholeRows = form{"whole rows", func(_ *corpus, text []byte) []byte {
		header := text[:bytes.IndexByte(text, '\n')+1]
		if end := bytes.LastIndex(text, header); end > 0 {
			return text[:end]
		}
		return text
	}}
	// eighth is for the jobs that hold their input.
	eighth     = form{"an eighth", func(_ *corpus, text []byte) []byte { return repeated(text, len(text)/8) }}
	quarter    = form{"a quarter", func(_ *corpus, text []byte) []byte { return repeated(text, len(text)/4) }}
	shortLines = form{"5-byte lines", func(c *corpus, text []byte) (short []byte) {
		if c == table { // the shortest line that has four fields
			for line := range bytes.Lines(text) {
				short = append(short, line[3], ';', ';', ';', '0'+line[2]%10, '\n')
			}
			return repeated(short, len(text))
		}
		for line := range bytes.Lines(text) {
			for line = line[:len(line)-1]; len(line) > 0; {
				size := min(len(line), 4)
				for size < len(line) && !utf8.RuneStart(line[size]) {
					size--
				}
				short, line = append(append(short, line[:size]...), '\n'), line[size:]
			}
		}
		return short
	}}
	longLines = form{"1 MB lines", func(c *corpus, text []byte) []byte {
		long, start := slices.Clone(text), 0
		for at, b := range long[:len(long)-1] {
			switch {
			case b != '\n':
			case at-start >= 1<<20:
				start = at
			case c == table:
				long[at] = ';'
			default:
				long[at] = ' '
			}
		}
		return long
	}}
	oneLine = form{"one line", func(_ *corpus, text []byte) []byte {
		return bytes.ReplaceAll(text, []byte("\n"), []byte(" "))
	}}
	crlf = form{"CRLF", func(_ *corpus, text []byte) []byte {
		return bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n"))
	}}
	colour = form{"colour", func(_ *corpus, text []byte) []byte {
		return bytes.ReplaceAll(text, []byte(", "), []byte("\x1b[31m,\x1b[0m "))
	}}
	invalid = form{"invalid bytes", func(_ *corpus, text []byte) []byte {
		return bytes.ReplaceAll(text, []byte(", "), []byte("\xE9 "))
	}}
	inUTF16 = form{"UTF-16", func(_ *corpus, text []byte) (encoded []byte) {
		for _, unit := range utf16.Encode([]rune("\uFEFF" + string(text))) {
			encoded = binary.LittleEndian.AppendUint16(encoded, unit)
		}
		return encoded
	}}
)

var inBase64 = form{"base64", func(_ *corpus, text []byte) []byte {
	return base64.StdEncoding.AppendEncode(nil, text[:len(text)/4*3])
}}

// inCodePage has a question mark for each character that the code page lacks.
func inCodePage(page *charmap.Charmap) form {
	return form{page.String(), func(_ *corpus, text []byte) (encoded []byte) {
		for _, r := range string(text) {
			b, ok := page.EncodeRune(r)
			if !ok {
				b = '?'
			}
			encoded = append(encoded, b)
		}
		return encoded
	}}
}

// fitFor is the UTF-8 of inCodePage.
func fitFor(page *charmap.Charmap) form {
	return form{"fit for " + page.String(), func(c *corpus, text []byte) []byte {
		return must(page.NewDecoder().Bytes(inCodePage(page).reshape(c, text)))
	}}
}
