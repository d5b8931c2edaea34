package export

import (
	_ "embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
)

// A Stage is one of the states in which slides show a page. The stages of a page
// have the same tableau, with other marks and notes, and each has words of its own.
type Stage struct {
	Name   phrase.Text
	Blocks []page.Block
}

//go:embed beamer_preamble.tex
var beamerPreamble string

// A room is a width and a height, in ems of a slide's type.
type room struct{ width, height float64 }

// slideRoom is what a slide has under its title.
var slideRoom = room{width: 40.8, height: 21}

// scaleFor returns what makes something of this size fit the room, which is at most 1.
func (r room) scaleFor(size room) float64 { return min(1, r.width/size.width, r.height/size.height) }

// fit makes LaTeX's box fit the room. Sizes here are estimates, so TeX has the last word.
func (r room) fit(tex string) string {
	return fmt.Sprintf("\\fit{%.1fem}{%.1fem}{%%\n%s}", r.width, r.height, strings.TrimSpace(tex))
}

// Scales of a table. Below the first, its type is under 5 points on a slide 16 cm wide.
const readableScale, leastScale = 0.5, 0.2

// A deck is slides being written.
type deck struct {
	count int   // of the frames so far
	small []int // the frames with a table that is too small to read, or is left out
}

func (d Document) writeBeamer(out io.Writer, notice func(string)) error {
	slides := &deck{}
	opening := beamerPreamble + latexColours + "\\begin{document}\n" + slides.titleFrame(d.Title)
	if err := d.stream(out, opening, slides.page, "\n\\end{document}\n"); err != nil {
		return err
	}
	if notice != nil && slides.small != nil {
		notice(slides.aboutSmallTables())
	}
	return nil
}

func (d *deck) aboutSmallTables() string {
	first := phrase.Int(d.small[0])
	which := phrase.Format("the table on slide %s is", first)
	if len(d.small) > 1 {
		which = phrase.Format("the tables on %s slides, from slide %s, are", phrase.Int(len(d.small)), first)
	}
	return phrase.Format("%s too large to read; a LaTeX document has every table at full size", which).String()
}

// noteScale remembers the present frame if a table on it has to be set too small.
func (d *deck) noteScale(scale float64) {
	if scale < readableScale && !slices.Contains(d.small, d.count) {
		d.small = append(d.small, d.count)
	}
}

func (d *deck) titleFrame(title string) string {
	const longest = 400
	if letters := []rune(title); len(letters) > longest {
		title = string(letters[:longest]) + "…"
	}
	d.count++
	words := `\centering\LARGE\bfseries\boldmath\color{accent}` + "\n" + latexProse(phrase.Words(title)) + `\par`
	return "\n\\begin{frame}[c,plain]\n" + slideRoom.words(words) + "\n\\end{frame}\n"
}

// page sets a page, and its plot. That stands beside the words of its stages, or else has a frame of its own.
func (d *deck) page(p Page) string {
	p.Blocks = typeset(p.Blocks)
	p = withSlideTitle(p)
	if p.Figure == nil {
		return d.frames(p)
	}
	figure, caption := plotFigure(p.Figure)
	if p.Stages != nil {
		return d.figureFrame(p.Heading, figure, p.Stages)
	}
	title := p.FigureTitle
	if title.Empty() {
		title = p.Heading
	}
	return d.frames(p) + d.figureFrame(title, figure, []Stage{{Blocks: caption}})
}

// frames sets one if something must stay in view, and otherwise as many as the text needs.
func (d *deck) frames(p Page) string {
	stages := p.Stages
	if stages == nil {
		stages = []Stage{{Blocks: p.Blocks}}
	}
	if board, rest := takeBoard(stages); board != nil {
		return d.boardFrame(p.Heading, board, rest)
	}
	if tree, rest := takeTree(stages); tree != nil {
		return d.figureFrame(p.Heading, tree, rest)
	}
	if p.Stages == nil {
		return d.textFrames(p.Heading, p.Blocks)
	}
	d.count++
	o := d.overlaysOf(stages, slideRoom)
	return frame(p.Heading, o.names(), o.words())
}

// withSlideTitle gives a page its first block as a heading if it has none, and moves one that is too long
// for a line into the text.
func withSlideTitle(p Page) Page {
	if p.Heading.Empty() && len(p.Blocks) > 0 && p.Blocks[0].Kind == page.Heading {
		p.Heading, p.Blocks = p.Blocks[0].Text, p.Blocks[1:]
	}
	if widthOf(proseGlyphs(p.Heading)) <= 1.2*slideRoom.width {
		return p
	}
	p.Blocks = p.withHeading()
	p.Stages = slices.Clone(p.Stages)
	if p.Stages != nil {
		p.Stages[0].Blocks = append(p.Blocks[:1:1], p.Stages[0].Blocks...)
	}
	p.Heading = nil
	return p
}

// isTableau reports whether a block is a table of a tableau's columns.
func isTableau(b page.Block) bool {
	return b.Kind == page.Table && !isEmpty(b.Grid) &&
		slices.ContainsFunc(b.Grid.Columns, func(c page.Band) bool { return c.Index != tableau.None })
}

// takeBoard takes a tableau, with the tables next to it, out of each stage. If a stage has none, it takes nothing.
func takeBoard(stages []Stage) (board, []Stage) {
	var tables board
	rest := slices.Clone(stages)
	for s, stage := range stages {
		from := slices.IndexFunc(stage.Blocks, isTableau)
		if from < 0 {
			return nil, stages
		}
		for from > 0 && stage.Blocks[from-1].Kind == page.Table {
			from--
		}
		to := from
		for ; to < len(stage.Blocks) && stage.Blocks[to].Kind == page.Table; to++ {
			if to-from == len(tables) {
				tables = append(tables, make([]*page.Grid, len(stages)))
			}
			tables[to-from][s] = stage.Blocks[to].Grid
		}
		rest[s].Blocks = slices.Concat(stage.Blocks[:from], stage.Blocks[to:])
	}
	return tables, rest
}

// boardFrame keeps a tableau at the top, with each stage's words under it.
func (d *deck) boardFrame(title phrase.Text, b board, stages []Stage) string {
	const gap, leastForWords = 0.9, 6.5
	d.count++
	plan := b.arranged(room{slideRoom.width, slideRoom.height - gap - leastForWords})
	d.noteScale(plan.scale)
	if plan.scale < leastScale {
		stages[0].Blocks = slices.Insert(stages[0].Blocks, 0, leftOut())
		o := d.overlaysOf(stages, slideRoom)
		return frame(title, o.names(), o.words())
	}
	top := room{slideRoom.width, plan.size.height * plan.scale}
	o := d.overlaysOf(stages, room{slideRoom.width, slideRoom.height - gap - top.height})
	body := fmt.Sprintf("\\leftline{%s}\n\\nointerlineskip\\vskip%gem\n\\leftline{%s}",
		top.fit(plan.set(o)), gap, o.words())
	return frame(title, o.names(), body)
}

func leftOut() page.Block {
	return page.SayWords(page.Caution, "A table is left out here: it is too large for a slide.")
}

// figureFrame keeps a figure at the left, with each stage's words beside it.
func (d *deck) figureFrame(title phrase.Text, f *slideFigure, stages []Stage) string {
	const gap = 1.5
	d.count++
	left := room{f.size.width * figureRoom.scaleFor(f.size), slideRoom.height}
	o := d.overlaysOf(stages, room{slideRoom.width - gap - left.width, slideRoom.height})
	return frame(title, o.names(), "\\leftline{"+left.fit(f.tex)+"\\hfill\n"+o.words()+"}")
}

// textFrames begins a frame at each heading, and wherever one is full.
func (d *deck) textFrames(title phrase.Text, blocks []page.Block) string {
	var tex strings.Builder
	for len(blocks) > 0 {
		end := 1 + slices.IndexFunc(blocks[1:], func(b page.Block) bool { return b.Kind == page.Heading })
		if end == 0 {
			end = len(blocks)
		}
		part := Page{Heading: title, Blocks: blocks[:end]}
		if tex.Len() > 0 {
			part = withSlideTitle(Page{Blocks: part.Blocks})
		}
		for k, text := range slideRoom.filledWith(part.Blocks) {
			d.count++
			d.noteScale(text.scale)
			subtitle := ""
			if k > 0 && !part.Heading.Empty() {
				subtitle = continuedMark
			}
			tex.WriteString(frame(part.Heading, subtitle, slideRoom.words(text.tex)))
		}
		blocks = blocks[end:]
	}
	return tex.String()
}

const continuedMark = "(continued)"

func frame(title phrase.Text, subtitle, body string) string {
	titles := fmt.Sprintf("\\frametitle{\\strut %s}\n\\framesubtitle{%s}\n", latexLabel(title), subtitle)
	return "\n\\begin{frame}\n" + titles + "\\nointerlineskip\n" + body + "\n\\end{frame}\n"
}
