// Package textfile keeps the files that pivotlab writes readable: after an editor has saved them
// in another encoding, and on a terminal.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// UTF8 returns a file, or the beginning of one, as UTF-8 with no byte-order mark.
// A file in a code page is taken for Windows-1252.
func UTF8(data []byte) []byte {
	if InCodePage(data) {
		return Decode(data, charmap.Windows1252)
	}
	if wide := wideEncoding(data); wide != nil {
		return Decode(data, wide)
	}
	return bytes.TrimPrefix(data, []byte("\uFEFF"))
}

// Text is UTF8 with every line ended by a newline alone.
func Text(data []byte) string { return Newlines(string(UTF8(data))) }

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Newlines makes the line ends of every system, and those of a paste, newlines.
func Newlines(text string) string { return lineEnds.Replace(text) }

// InCodePage reports whether a file is in no encoding of Unicode, so that its letters have to be guessed.
func InCodePage(data []byte) bool {
	if utf8.Valid(data) || bytes.HasPrefix(data, []byte("\uFEFF")) || wideEncoding(data) != nil {
		return false
	}
	return !isCutUTF8(data)
}

// isCutUTF8 reports whether the text has other letters than ASCII, and is UTF-8 but for half a letter at its end.
func isCutUTF8(data []byte) bool {
	for cut := 1; cut < utf8.UTFMax && cut < len(data); cut++ {
		whole, rest := data[:len(data)-cut], data[len(data)-cut:]
		if !utf8.FullRune(rest) && utf8.Valid(whole) {
			return utf8.RuneCount(whole) < len(whole)
		}
	}
	return false
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, and UTF-16 also by its first
// character, which in pivotlab's files is ASCII.
func wideEncoding(data []byte) encoding.Encoding {
	const ascii = utf8.RuneSelf
	begins := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case len(data) < 2:
		return nil
	case begins("\xff\xfe\x00\x00"), begins("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case begins("\xff\xfe"), data[0] < ascii && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case begins("\xfe\xff"), data[0] == 0 && data[1] < ascii:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// OtherCodePages lists those of Windows and of older Macs that UTF8 does not assume.
func OtherCodePages() []encoding.Encoding {
	return []encoding.Encoding{
		charmap.Windows1250, charmap.Windows1251, charmap.Windows1253, charmap.Windows1254, charmap.Windows1255,
		charmap.Windows1256, charmap.Windows1257, charmap.Windows1258, charmap.Windows874, charmap.Macintosh,
	}
}

// Decode returns a file as UTF-8, with U+FFFD for what is not valid in its encoding.
func Decode(data []byte, from encoding.Encoding) []byte {
	decoded, err := from.NewDecoder().Bytes(data)
	if err != nil {
		return data // its reader will say where it is wrong
	}
	return decoded
}
