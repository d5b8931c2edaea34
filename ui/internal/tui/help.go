package tui

import (
	"slices"

	"pivotlab/ui/internal/draw"
	"pivotlab/ui/internal/notation"
)

// A legend is a screen whose marks the help explains, as pairs of mark and meaning.
type legend interface{ marks() [][2]string }

// showHelp lists the keys of the present screen, from the actions themselves.
func (a *app) showHelp() {
	if p, ok := a.top().(*pager); ok && p.title == helpTitle {
		a.back()
		return
	}
	var entries, marks [][2]string
	for _, action := range a.actions() {
		help := action.Help()
		if help.Desc != "" && !slices.ContainsFunc(entries, func(e [2]string) bool { return e[0] == help.Key }) {
			entries = append(entries, [2]string{help.Key, help.Desc})
		}
	}
	if l, ok := a.top().(legend); ok {
		marks = l.marks()
	}
	a.push(newPager(a, helpTitle, keys.help, func(width int) []draw.Line {
		lines := a.glossary("Keys", entries, width)
		if marks != nil {
			lines = slices.Concat(lines, []draw.Line{nil}, a.glossary("Marks", marks, width))
		}
		return lines
	}))
}

const helpTitle = "Help"

func (a *app) glossary(title string, entries [][2]string, width int) []draw.Line {
	const termWidth = 11
	lines := a.pen.Block(notation.Title(title), width)
	for _, entry := range entries {
		term := []draw.Line{draw.Text(draw.Strong, a.pen.Spell(entry[0]))}
		lines = append(lines, draw.Beside(term, termWidth, a.pen.Wrap(draw.Normal, entry[1], width-termWidth))...)
	}
	return lines
}
