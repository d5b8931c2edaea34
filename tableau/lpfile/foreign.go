package lpfile

import (
	"bytes"
	"strings"
)

const (
	saveAsCSV = "save the sheet as CSV, or paste its cells into the editor"
	copyOut   = "copy the problem's text and paste it into the editor or a text file"
	unpack    = "unpack it first, and open the file inside"
)

func wrongKind(kind, mend string) error {
	return refuse(nowhere, "this is "+kind+", not a problem in text", mend)
}

func notText() error {
	return wrongKind("a binary file", "choose a text, CSV, LP or MPS file")
}

// refuseDocument names the binary files that people take for problem files.
func refuseDocument(data []byte) error {
	head := string(data[:min(len(data), 16)])
	begins := func(marks ...string) bool { return hasAnyPrefix(head, marks...) }
	holds := func(s string) bool { return bytes.Contains(data, []byte(s)) }
	zip, ole := begins("PK\x03\x04", "PK\x05\x06"), begins("\xd0\xcf\x11\xe0")
	switch {
	case zip && (holds("word/document") || holds("opendocument.text")), ole && holds("W\x00o\x00r\x00d\x00D\x00"), begins(`{\rtf`):
		return wrongKind("a Word document", copyOut)
	case zip && (holds("ppt/slides") || holds("opendocument.presentation")):
		return wrongKind("a slide show", copyOut)
	case zip && (holds("xl/work") || holds("opendocument.spreadsheet")), ole:
		return wrongKind("a spreadsheet workbook", saveAsCSV)
	case zip:
		return wrongKind("a zip archive or a workbook", "unpack an archive first; for a workbook, "+saveAsCSV)
	case begins("%PDF-"):
		return wrongKind("a PDF", copyOut)
	case begins("\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a", "II*\x00", "MM\x00*"),
		strings.Contains(head, "WEBPVP8"), strings.Contains(head, "ftyphei"):
		return wrongKind("an image", "type the problem into the editor or a text file")
	case begins("\x1f\x8b"):
		return wrongKind("a gzip-compressed file", "unpack it first, with gunzip")
	case begins("BZh") && strings.Contains(head, "1AY&SY"), begins("\xfd7zXZ", "\x28\xb5\x2f\xfd", "7z\xbc\xaf"):
		return wrongKind("a compressed file", unpack)
	}
	return nil
}

// refuseMarkup names the text files that hold no problem to read.
func refuseMarkup(text string) error {
	text = strings.TrimSpace(text)
	head := strings.ToLower(strings.Join(strings.Fields(text[:min(len(text), 200)]), ""))
	switch {
	case text == "":
		return noProblem()
	case hasAnyPrefix(head, `{"`, `[{`, `["`, "[[") || head == "{}" || head == "[]":
		return wrongKind("JSON", `open a saved session with "pivotlab replay", or write the problem as text`)
	case hasAnyPrefix(head, "<?xml", "<!doctype", "<html"):
		return wrongKind("a web page or XML", copyOut)
	}
	return nil
}

var modelDeclaration = lazyPattern(`(?m)^[ \t]*(?:var|dvar|param)[ \t]+\pL[^:\n]*;`)

// refuseModellingLanguage names a model whose declarations would pass for a
// title, although they give its variables other signs than plain text does.
func refuseModellingLanguage(text string) error {
	if found := modelDeclaration().FindStringIndex(text[:min(len(text), 1<<14)]); found != nil {
		return fail(found[0], "this declaration belongs to a modelling language such as AMPL or MathProg, which is not read",
			`write the signs as "x >= 0" or "x free", or convert the model with "glpsol --math MODEL --check --wlp FILE"`)
	}
	return nil
}

func noProblem() error {
	return fail(nowhere, "there is no problem here: the text is empty or all comments", `begin with an objective, such as "max 3x1 + 5x2"`)
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(s, prefix) {
			return true
		}
	}
	return false
}
