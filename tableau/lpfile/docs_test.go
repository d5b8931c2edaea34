package lpfile_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"pivotlab/tableau/lpfile"
)

func inputPages(t *testing.T) string {
	t.Helper()
	var pages strings.Builder
	for _, name := range []string{"input.md", "input-tables.md", "solvers.md"} {
		page, err := os.ReadFile("../../docs/" + name)
		if err != nil {
			t.Fatal(err)
		}
		pages.Write(page)
	}
	return strings.ReplaceAll(pages.String(), "\r\n", "\n")
}

// Each example is fenced with the name of its format.
func TestDocumentedExamples(t *testing.T) {
	shown := map[lpfile.Format]bool{}
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(inputPages(t), -1) {
		format := lpfile.Format(block[1])
		text := block[2]
		if format == "sh" {
			continue
		}
		shown[format] = true
		file, err := lpfile.Read([]byte(text), lpfile.Detect)
		if err != nil || file.Format != format || len(file.Notices) > 0 {
			t.Errorf("%s\ngives %s", text, outcome(text, lpfile.Detect))
		}
	}
	for _, format := range lpfile.Formats() {
		if !shown[format] {
			t.Errorf("the pages have no example of %s", format)
		}
	}
}

func TestDocumentedRefusals(t *testing.T) {
	rows := regexp.MustCompile("(?m)^\\| `(max [^`]*)` \\|").FindAllStringSubmatch(inputPages(t), -1)
	if len(rows) == 0 {
		t.Fatal("the pages list no refusals")
	}
	for _, row := range rows {
		if e := refusal(t, row[1]); e.Column == 0 {
			t.Errorf("%s: the error points at nothing: %v", row[1], e)
		}
	}
}
