package checker

import (
	"slices"

	"pivotlab/ui/internal/course/working"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/editor"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/sheet"
)

// A resultPage is the verdict. Its one key leads to where the work goes on.
type resultPage struct {
	kit.Screen
	checker *Screen
	result  *working.Result
}

func (s *Screen) showResult(result *working.Result) {
	s.shell.Push(&resultPage{kit.NewPage(s.shell, working.Title, keys.Back, result.Blocks()), s, result})
}

func (p *resultPage) Actions() []kit.Action {
	addMore := func(key keys.Binding) kit.Action {
		return kit.On(key, p.addMore).Described("add more", "add your next tableau").InFooter()
	}
	actions := []kit.Action{addMore(keys.Choose), kit.On(keys.AddMore, p.addMore)}
	if !p.result.Correct() {
		correct := kit.On(keys.Choose, p.correct).Described("correct it", "go to the first mistake").InFooter()
		actions = []kit.Action{correct, addMore(keys.AddMore)}
	}
	return slices.Concat(actions, p.Screen.Actions(), []kit.Action{kit.On(keys.Home, p.checker.router.GoHome)})
}

// TakeFile implements [filedialog.Taker].
func (p *resultPage) TakeFile(path string) {
	p.checker.shell.Back()
	p.checker.TakeFile(path)
}

func (p *resultPage) correct() {
	p.checker.shell.Back()
	first := p.result.FirstMistake()
	if !p.checker.correctInGrid(first) {
		p.checker.editAtMistake(first)
	}
}

// addMore goes on in the way that the tableaux were given.
func (p *resultPage) addMore() {
	p.checker.shell.Back()
	text := p.checker.text()
	if sheets, err := sheet.ReadAll(text); err == nil && textOf(sheets) == text {
		p.checker.addInGrid()
		return
	}
	p.checker.edit(editor.Place{}, nil)
}

func (p *resultPage) View(room kit.Size) kit.Frame {
	f := p.Screen.View(room)
	switch {
	case len(f.Hint) > 0: // there is more below
	case p.result.Correct():
		f.Hint = draw.Text(draw.Accent, "The session keeps your tableaux, and its exports show this check.")
	default:
		f.Hint = draw.Text(draw.Accent, "Press enter to correct the first mistake, or tab to add your next tableau.")
	}
	return f
}
