package export

import "io"

const (
	textBreak     = "\n========================================\n"
	markdownBreak = "\n<div style=\"break-before: page\"></div>\n"
)

// sideBreaks has what stands between two sides of one document.
var sideBreaks = map[Format]string{
	Text:          textBreak,
	Markdown:      markdownBreak,
	LaTeX:         "\n\\newpage\n",
	LaTeXFragment: "\n\\newpage\n",
	HTML:          "<div class=\"side-break\"></div>\n",
}

// sheetBreaks has what stands between two sheets, which go to different people.
var sheetBreaks = map[Format]string{
	Text:          textBreak,
	Markdown:      markdownBreak,
	LaTeX:         "\n\\clearpage\\setcounter{page}{1}\n",
	LaTeXFragment: "\n\\clearpage\n",
	HTML:          "<div class=\"sheet-break\"></div>\n",
}

// withBreaks returns the document with a break written before each page that needs one.
// It relies on each format writing a page as soon as it gets it.
func (d Document) withBreaks(out io.Writer, format Format) Document {
	pages := d.Pages
	d.Pages = func(write func(Page) error) error {
		isFirst := true
		return pages(func(p Page) error {
			var err error
			switch {
			case d.Sheets && !isFirst:
				_, err = io.WriteString(out, sheetBreaks[format])
			case p.Overleaf:
				_, err = io.WriteString(out, sideBreaks[format])
			}
			if err != nil {
				return err
			}
			isFirst = false
			return write(p)
		})
	}
	return d
}
