package export

import (
	"io"
	"strings"

	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
	"pivotlab/ui/internal/session"
)

// Text writes the work as plain text. Sentences are wrapped to be read, and a
// tableau wider than width comes in slices.
func Text(out io.Writer, w Work, ascii bool, width int) (session.Outcome, error) {
	const prose = 79
	pen, first := draw.Pen{ASCII: ascii, Overflow: true}, true
	return w.pages(func(p page) error {
		var text strings.Builder
		for _, block := range p.withHeading() {
			if !first {
				text.WriteByte('\n')
			}
			first = false
			room := min(width, prose)
			if block.Kind != notation.Paragraph {
				room = width
			}
			lines := pen.Block(block, room)
			for _, line := range lines {
				text.WriteString(line.String() + "\n")
			}
			if block.Kind == notation.Heading {
				text.WriteString(strings.Repeat(pen.Spell("─"), lines[0].Width()) + "\n")
			}
		}
		_, err := io.WriteString(out, text.String())
		return err
	})
}

func (p page) withHeading() []notation.Block {
	if p.heading == "" {
		return p.blocks
	}
	return append([]notation.Block{notation.Title(p.heading)}, p.blocks...)
}
