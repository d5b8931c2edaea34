package export

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
)

// A slideText is some blocks, or a part of one, as they are set on a slide.
type slideText struct {
	tex     string
	height  float64
	scale   float64 // of its smallest table
	leadsOn bool    // it should not end a slide
}

const slideLineHeight, slideParagraphGap = 1.2, 0.5

// words sets paragraphs in the room.
func (r room) words(tex string) string {
	return fmt.Sprintf("\\words{%.1fem}{%.1fem}{%%\n%s\n}", r.width, r.height, strings.TrimSpace(tex))
}

// filledWith deals blocks into as many texts as they need, each of which fits the room.
func (r room) filledWith(blocks []page.Block) []slideText {
	var parts, texts []slideText
	for _, block := range typeset(blocks) {
		parts = append(parts, r.partsOf(block)...)
	}
	height := r.height
	if heightOfAll(parts) <= mostSqueezed*height {
		height *= mostSqueezed
	}
	for k, part := range parts {
		needed := part.height
		if part.leadsOn && k+1 < len(parts) && needed+parts[k+1].height <= r.height {
			needed += slideParagraphGap + parts[k+1].height
		}
		last := len(texts) - 1
		if last < 0 || texts[last].height+slideParagraphGap+needed > height {
			texts = append(texts, part)
			continue
		}
		texts[last].tex += part.tex
		texts[last].height += slideParagraphGap + part.height
		texts[last].scale = min(texts[last].scale, part.scale)
	}
	return texts
}

// mostSqueezed is how much too high a text may be and still be made to fit, so that its last lines get no slide of
// their own.
const mostSqueezed = 1.25

func heightOfAll(parts []slideText) float64 {
	height := -slideParagraphGap
	for _, part := range parts {
		height += slideParagraphGap + part.height
	}
	return height
}

// typeset replaces each block that has another form where mathematics is typeset.
func typeset(blocks []page.Block) []page.Block {
	var all []page.Block
	for _, block := range blocks {
		if block.Typeset != nil {
			all = append(all, typeset(block.Typeset)...)
		} else {
			all = append(all, block)
		}
	}
	return all
}

// partsOf sets a block, in parts if it is too high for the room.
func (r room) partsOf(block page.Block) []slideText {
	switch {
	case block.Kind == page.Table && block.System == nil:
		return r.tableParts(block.Grid)
	case block.Tree != nil:
		return r.tableParts(treeTable(block.Tree))
	case block.System == nil && strings.TrimSpace(block.Text.String()) == "":
		return nil
	}
	height := r.heightOf(block)
	if height > r.height {
		if upper, lower, splits := splitBlock(block); splits {
			return append(r.partsOf(upper), r.partsOf(lower)...)
		}
	}
	paper := latexPaper{width: r.width, height: r.height, coloured: true}
	part := slideText{height: height, scale: 1, leadsOn: strings.HasSuffix(block.Text.String(), ":")}
	if block.Kind == page.Heading { // a frame cannot hold a section
		part.tex = "\n{\\bfseries\\boldmath " + paper.inColour("accent", latexProse(block.Text)) + "\\par}\n"
		part.leadsOn = true
	} else {
		part.tex = paper.block(block, 0)
	}
	return []slideText{part}
}

// heightOf estimates the height of a block of text.
func (r room) heightOf(block page.Block) float64 {
	const noteMargins, displayMargin, displayGap, typedWidth = 4.4, 3.5, 0.6, 0.48
	lines := 0.0
	if formulas := formulasOf(block); len(formulas) > 0 {
		for _, line := range formulas {
			lines += max(1, math.Ceil(latexMath(line).width/(r.width-displayMargin)))
		}
		return lines*tableLineHeight + displayGap
	}
	if block.Kind == page.Verbatim {
		for _, line := range linesOf(block.Text.String()) {
			lines += max(1, math.Ceil(typedWidth*float64(len([]rune(line)))/(r.width-displayMargin)))
		}
		return lines*slideLineHeight + displayGap
	}
	width := r.width
	if block.Tone == page.Note {
		width -= noteMargins
		lines++
	}
	for _, line := range filledLines(block.Text) {
		lines += math.Ceil(widthOf(proseGlyphs(line)) / width)
	}
	return lines * slideLineHeight
}

// formulasOf returns the lines of a block that is typeset as displayed mathematics.
func formulasOf(block page.Block) []phrase.Text {
	if block.System != nil {
		return phrase.Each(block.System, page.SystemLine.Formula)
	}
	return block.Formulas
}

// splitBlock cuts a block near its middle, if it can.
func splitBlock(block page.Block) (upper, lower page.Block, splits bool) {
	upper, lower = block, block
	switch middle := len(formulasOf(block)) / 2; {
	case middle > 0 && block.System != nil:
		upper.System, lower.System = block.System[:middle], block.System[middle:]
	case middle > 0:
		upper.Formulas, lower.Formulas = block.Formulas[:middle], block.Formulas[middle:]
	case len(formulasOf(block)) == 1: // one long formula runs on as a paragraph does
		return splitBlock(page.Say(page.Plain, formulasOf(block)[0]))
	default:
		upper.Text, lower.Text = halves(block.Text)
	}
	return upper, lower, !upper.Text.Empty() && !lower.Text.Empty() || block.System != nil
}

// halves cuts a text near its middle: between lines if it can, or else between sentences, words or letters.
func halves(text phrase.Text) (first, second phrase.Text) {
	whole := text.String()
	middle := len(whole) / 2
	for _, separator := range []string{"\n", ". ", " "} {
		before, after := strings.LastIndex(whole[:middle], separator), strings.Index(whole[middle:], separator)
		at := before
		if after >= 0 && (before <= 0 || after < middle-before) {
			at = middle + after
		}
		if next := at + len(separator); at > 0 && next < len(whole) {
			return within(text, 0, next-1), within(text, next, len(whole))
		}
	}
	letters := []rune(whole)
	middle = len(string(letters[:len(letters)/2]))
	return within(text, 0, middle), within(text, middle, len(whole))
}

// within returns the part of a text between two offsets in its string.
func within(text phrase.Text, from, to int) phrase.Text {
	var part phrase.Text
	for _, piece := range text {
		length := len(piece.Text)
		if start, end := max(from, 0), min(to, length); start < end {
			piece.Text = piece.Text[start:end]
			part = append(part, piece)
		}
		from, to = from-length, to-length
	}
	return part
}

// tableParts makes a table as narrow as the room, and slices it between rows if it is then too high.
func (r room) tableParts(g *page.Grid) []slideText {
	const unslicedScale = 0.75
	if isEmpty(g) {
		return nil
	}
	t := newSlideTable([]*page.Grid{g})
	headers := leadingHeaders(g.Rows)
	scale := r.scaleFor(t.size)
	narrowed := min(1, r.width/t.size.width)
	switch {
	case narrowed < leastScale || t.cells[0] == nil:
		part := r.partsOf(leftOut())[0]
		part.scale = 0
		return []slideText{part}
	case scale < unslicedScale*narrowed && len(g.Rows) > headers+1:
		middle := (headers + len(g.Rows)) / 2
		upper, lower := indices(middle), slices.Concat(indices(headers), indices(len(g.Rows))[middle:])
		return append(r.tableParts(withRows(g, upper)), r.tableParts(withRows(g, lower))...)
	}
	place := room{r.width, t.size.height * scale}
	once := overlays{stages: []Stage{{}}, starts: []int{1, 2}}
	tex := "\n\\raisebox{\\depth}{" + place.fit(t.set(once)) + "}\n"
	return []slideText{{tex: tex, height: place.height, scale: scale}}
}

func withRows(g *page.Grid, rows []int) *page.Grid {
	part := &page.Grid{Columns: g.Columns, Equations: g.Equations}
	for k, r := range rows {
		part.Rows = append(part.Rows, g.Rows[r])
		part.Rows[k].Ruled = g.Rows[r].Ruled || k == leadingHeaders(g.Rows) && g.Rows[k].Ruled
	}
	part.At = func(r, c int) page.Cell { return g.At(rows[r], c) }
	return part
}
