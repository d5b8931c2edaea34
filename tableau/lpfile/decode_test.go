package lpfile_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"pivotlab/tableau/lpfile"
)

func TestEncodingsAndLineEnds(t *testing.T) {
	const text = "Café\nmax ½x – y\nx\u00a0+ y <= 4\n"
	want, err := lpfile.Read([]byte(text), lpfile.Detect)
	if err != nil {
		t.Fatal(err)
	}
	for name, e := range map[string]encoding.Encoding{
		"UTF-8 with a mark":  unicode.UTF8BOM,
		"UTF-16LE":           unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":           unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE, unmarked": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE, unmarked": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252":       charmap.Windows1252,
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			data, err := e.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", lineEnd)))
			if err != nil {
				t.Fatal(err)
			}
			got, err := lpfile.Read(data, lpfile.Detect)
			if err != nil || got.Text != text || describe(got.Problem) != describe(want.Problem) {
				t.Errorf("%s with %q: got %+v, %v", name, lineEnd, got, err)
			}
		}
	}
}

func TestOtherKindsOfFileAreNamed(t *testing.T) {
	for data, kind := range map[string]string{
		"PK\x03\x04..xl/workbook.xml":             "workbook",
		"PK\x03\x04..opendocument.spreadsheet":    "workbook",
		"\xd0\xcf\x11\xe0\xa1\xb1":                "workbook",
		"PK\x03\x04..word/document.xml":           "Word",
		`{\rtf1 max x}`:                           "Word",
		"PK\x03\x04":                              "zip",
		"%PDF-1.7":                                "PDF",
		"\x89PNG\r\n":                             "image",
		"\xff\xd8\xff\xe0":                        "image",
		"\x1f\x8b\x08":                            "gzip",
		"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00": "binary",
		"{\n  \"moves\": []\n}":                   "JSON",
		"<!DOCTYPE html>":                         "web page",
		" \n":                                     "empty",
		"# nothing yet":                           "comments",
	} {
		if e := refusal(t, data); e.Line != 0 || !strings.Contains(e.Cause, kind) {
			t.Errorf("%q: got %v, want it named as %s", data, e, kind)
		}
	}
}

func TestControlCharactersAreMadeHarmless(t *testing.T) {
	for _, text := range []string{
		"Ti\x1b[2Jtle\u202e\nmax x\nro\x1b]0;w\a: x <= 1",
		"max x\x1b[31m + y",
		"max x\n\tx <= \u009b1",
		"NAME a\x1bb\nROWS\n N o\x07\nCOLUMNS\n x\x1b[0m o\x07 1\nENDATA",
		",a\x1b[1m,\"b\tc\"\nmax,1,2\n\u202ed,1,1,<=,1",
	} {
		checkRead(t, []byte(text), lpfile.Detect)
	}
}
