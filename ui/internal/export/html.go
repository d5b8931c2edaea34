package export

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"io"
	"strings"

	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
)

var (
	//go:embed html_opening.tmpl
	htmlOpening string
	//go:embed html.css
	htmlStyle string
	//go:embed html.js
	htmlScript string
)

func (d Document) writeHTML(out io.Writer) error {
	opening := strings.NewReplacer(
		"{{title}}", htmlText(cmp.Or(d.Title, "pivotlab")), "{{style}}", htmlStyle,
	).Replace(htmlOpening)
	return d.stream(out, opening, htmlPage, "</main>\n<script>\n"+htmlScript+"</script>\n</body>\n</html>\n")
}

func htmlPage(p Page) string {
	var page strings.Builder
	for k, block := range p.withHeading() {
		page.WriteString(htmlBlock(block, p.headingLevel(k)))
	}
	return "<section>\n" + page.String() + "</section>\n"
}

func htmlBlock(block notation.Block, level int) string {
	switch block.Kind {
	case notation.Heading:
		return fmt.Sprintf("<h%d>%s</h%[1]d>\n", level, htmlProse(block.Text))
	case notation.Paragraph:
		return htmlParagraph(block.Tone, block.Text)
	case notation.Verbatim:
		// A browser drops one line break after the tag, and it must not be the text's own.
		return "<pre>\n" + strings.Join(mapped(linesOf(block.Text), htmlText), "\n") + "</pre>\n"
	case notation.Table:
		return htmlTable(block.Grid)
	default:
		return ""
	}
}

func htmlParagraph(tone notation.Tone, text string) string {
	lines := filledLines(text)
	switch {
	case len(lines) == 0:
		return ""
	case tone == notation.Note:
		return `<p class="note" role="note" dir="auto">` + strings.Join(mapped(lines, htmlText), "<br>") + "</p>\n"
	}
	return "<p" + htmlClasses(toneNames[tone]) + ">" + strings.Join(mapped(lines, htmlProse), "<br>") + "</p>\n"
}

// htmlText sets a person's words just as they are.
func htmlText(text string) string { return html.EscapeString(draw.Harmless(text)) }

// htmlProse sets the program's words, with their variables and minus signs as mathematics.
func htmlProse(text string) string { return strings.Join(mapped(spansOf(text), htmlSpan), "") }

func htmlSpan(s span) string {
	switch {
	case s.kind == minusSpan:
		return "−"
	case s.kind == literalSpan:
		return htmlText(s.text)
	case s.subscript == "":
		return "<var>" + s.text + "</var>"
	}
	return "<var>" + s.text + "<sub>" + s.subscript + "</sub></var>"
}

// htmlClasses returns a class attribute, or nothing if every name is empty.
func htmlClasses(names ...string) string {
	list := strings.Join(strings.Fields(strings.Join(names, " ")), " ")
	if list == "" {
		return ""
	}
	return ` class="` + list + `"`
}
