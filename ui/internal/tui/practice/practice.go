// Package practice has the screen that puts a round's questions to the student, and the menu that starts a round.
package practice

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/render/plot"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/tui/menus"
	"pivotlab/ui/internal/tui/workspace"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/textfile"
	"pivotlab/ui/internal/work/typed"
)

// A Router opens the screens that practice leads to.
type Router interface {
	GoHome()
	// Open shows what has just been read, or why it could not be.
	Open(in source.Input, err error)
	// Replay plays a session from its first tableau.
	Replay(*session.Session)
	// ShowRound shows a round that has just been begun, or why it could not be.
	ShowRound(round *tutor.Round, err error)
	ChoosePractice(given *session.Session)
	// LetterActions are the letters that work everywhere, but which the root leaves to a screen that is typing.
	LetterActions() []kit.Action
}

// A Screen is a round of practice. It is a [workspace.Work].
type Screen struct {
	kit.Passive
	shell    kit.Shell
	router   Router
	options  *workspace.Options
	document *workspace.Document
	round    *tutor.Round

	tableaux *tableaux
	solution solutionRow
	sheet    sheetView
	number   *kit.Field
	reply    []page.Block // to the last answer or request for a hint
	plotter  plot.Plotter

	lastLetter string // of the last key, if a variable's name begins with it
}

// New returns the screen for a round, whose session the document holds.
func New(
	shell kit.Shell, router Router, options *workspace.Options, document *workspace.Document, round *tutor.Round,
) *Screen {
	return &Screen{
		shell:    shell,
		router:   router,
		options:  options,
		document: document,
		round:    round,
		tableaux: &tableaux{pen: shell.Pen(), round: round},
	}
}

// Document implements [workspace.Work].
func (p *Screen) Document() *workspace.Document { return p.document }

// OnlyWatched implements [workspace.Work].
func (p *Screen) OnlyWatched() bool { return false }

// Refresh readies the cursor and the field for a new question.
func (p *Screen) Refresh() {
	p.number = kit.NewField(p.shell, "")
	p.tableaux.resetCursor()
	p.sheet = sheetView{}
}

// Actions implements [kit.Screen].
func (p *Screen) Actions() []kit.Action {
	actions := p.topicActions()
	choices := choicesIn(p.round)
	for k, c := range choices {
		actions = append(actions, kit.On(keys.Answer(k, len(choices)), func() { p.answer(c.variable, c.said) }))
	}
	if p.round.Topic() != tutor.Finished {
		actions = append(actions,
			kit.On(keys.Hint, p.giveHint).InFooter(),
			kit.On(keys.Notation, func() { p.nextNotation(1) }),
			kit.On(keys.NotationBack, func() { p.nextNotation(-1) }),
		)
	}
	actions = append(actions,
		kit.On(keys.Save, func() { p.open(p.document.SavePrompt(p.shell)) }).
			Described("save", "save the round, to hand in or to go on with").InFooter(),
		kit.On(keys.Problem, p.showProblem).InFooter(),
		kit.On(keys.Why, p.showAll).Described("", "the whole of a text that was cut"),
		kit.On(keys.Home, p.router.GoHome),
		kit.On(keys.Back, p.router.GoHome),
	)
	if p.Typing() { // no number has these letters
		actions = append(actions, p.router.LetterActions()...)
	}
	return p.withNaming(slices.DeleteFunc(actions, p.takesTypedLetter))
}

func (p *Screen) topicActions() []kit.Action {
	switch p.round.Topic() {
	case tutor.Finished:
		return p.finishedActions()
	case tutor.Entering:
		return []kit.Action{
			kit.On(keys.Left, func() { p.tableaux.moveColumn(-1) }).
				Described("column", "move to another column; so does a click").InFooter(),
			kit.On(keys.Right, func() { p.tableaux.moveColumn(1) }),
			kit.On(keys.Choose, p.pick).Described("it enters", "this variable enters").InFooter(),
		}
	case tutor.Leaving:
		return append(p.rowActions(),
			kit.On(keys.Choose, p.pick).Described("it leaves", "this row's variable leaves").InFooter())
	case tutor.CutRow:
		return append(p.rowActions(), kit.On(keys.Choose, p.pick).Described("cut", "cut from this row").InFooter())
	case tutor.Multiplier:
		return []kit.Action{
			kit.On(keys.Choose, p.submit).Described("check", "check the number: 3, -2.5, 7/4 or 2M-3").InFooter(),
		}
	case tutor.Cell, tutor.PriceOut, tutor.Solution:
		return p.blankActions()
	case tutor.Typed:
		return append(p.scrollActions(), kit.On(keys.Choose, p.submit).Described("check", "check it").InFooter())
	case tutor.Picked:
		return p.scrollActions()
	case tutor.Label, tutor.Optima: // no cursor answers these
	}
	return nil
}

func (p *Screen) rowActions() []kit.Action {
	return []kit.Action{
		kit.On(keys.Up, func() { p.tableaux.moveRow(-1) }).
			Described("row", "move to another row; so does a click").InFooter(),
		kit.On(keys.Down, func() { p.tableaux.moveRow(1) }),
	}
}

// blankActions move among the blanks. While something is typed, left and right move in that.
func (p *Screen) blankActions() []kit.Action {
	const about = "check the number, such as 7/4 or 2M-3, or a whole row with spaces between"
	check := kit.On(keys.Choose, p.submit).Described("check", about).InFooter()
	across := func(by int, inText tea.KeyType) func() {
		return func() {
			if p.number.Value() == "" {
				moveAcross(p.round, by)
			} else {
				p.number.Type(tea.KeyMsg{Type: inText})
			}
		}
	}
	return []kit.Action{
		check,
		kit.On(keys.CellLeft, across(-1, tea.KeyLeft)).InFooter(),
		kit.On(keys.CellRight, across(1, tea.KeyRight)),
		kit.On(keys.ClearLine, p.number.Clear).Described("", "clear what you typed"),
		kit.On(keys.ArrowUp, func() { p.moveDown(-1) }),
		kit.On(keys.ArrowDown, func() { p.moveDown(1) }),
	}
}

// moveDown goes to another row of blanks. The solution has only one, so there it goes through the tableau.
func (p *Screen) moveDown(by int) {
	if p.round.Topic() == tutor.Solution {
		p.tableaux.moveRow(by)
	} else {
		moveDown(p.round, by)
	}
}

func (p *Screen) finishedActions() []kit.Action {
	actions := []kit.Action{
		kit.On(keys.Choose, func() { p.router.ChoosePractice(nil) }).Described("another", "another problem").InFooter(),
	}
	if _, hasSheet := p.round.Sheet(); hasSheet { // it has no pivots to replay or to export
		actions = append(actions, p.scrollActions()...)
	} else {
		export := func() { p.shell.Push(menus.Export(p.shell, p.document.Files(), p.document, p.options)) }
		actions = append(actions,
			kit.On(keys.Replay, p.review).Described("replay", "replay your pivots, with the reasons"),
			kit.On(keys.Export, export),
		)
	}
	offered := lessonsToOffer(p.round)
	for k, tally := range offered {
		open := func() { p.openLesson(tally.Lesson) }
		actions = append(actions, kit.On(keys.Answer(k, len(offered)), open).Described("", "open that lesson"))
	}
	return actions
}

// Typing reports whether a number is asked for.
func (p *Screen) Typing() bool { return p.round.Topic().AsksNumber() }

// Type implements [kit.Screen]. Each whole line of pasted rows is checked, until one is not right.
func (p *Screen) Type(msg tea.KeyMsg) {
	text := textfile.Newlines(string(msg.Runes))
	line, rest, isEnded := strings.Cut(text, "\n")
	if !isEnded || p.round.Blanks() == nil || len(typed.Row(line)) < 2 {
		p.number.Type(msg)
		return
	}
	p.number.Type(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(line)})
	if p.check() && p.round.Blanks() != nil {
		p.Type(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(rest)})
	}
}

// Scroll moves the cursor, or a sheet.
func (p *Screen) Scroll(rows int) {
	p.tableaux.moveRow(rows)
	p.sheet.scroll(rows)
}

// Click moves the cursor.
func (p *Screen) Click(x, y int) {
	if p.round.Topic() == tutor.Solution {
		p.solution.click(p.round, x, y)
	} else {
		p.tableaux.click(x, y)
	}
}

// pick answers with the variable at the cursor.
func (p *Screen) pick() {
	if variable, ok := p.tableaux.atCursor(); ok {
		p.answer(variable, "")
	}
}

func (p *Screen) submit() { p.check() }

// check answers with what is typed. A row that could not be marked stays, to be corrected.
func (p *Screen) check() (right bool) {
	text := strings.TrimSpace(p.number.Value())
	if text == "" {
		return false
	}
	attempts := len(p.round.Session.Practice.Attempts)
	mark, err := p.round.AnswerLine(text)
	p.show(mark, err)
	if len(p.round.Session.Practice.Attempts) > attempts {
		p.number.Clear()
	}
	return mark.Right
}

func (p *Screen) answer(variable, said string) { p.show(p.round.Answer(variable, said)) }

func (p *Screen) show(mark tutor.Mark, err error) {
	switch {
	case err != nil:
		p.shell.Tell(draw.Bad, phrase.Capital(err.Error())+".")
	case mark.Right:
		p.reply = append([]page.Block{page.Sayf(page.Good, "✓ %s", mark.Why)}, p.round.News...)
		p.Refresh()
	case mark.Mistake != "":
		p.reply = []page.Block{page.Sayf(page.Bad, "✗ %s", mark.Why)}
	default:
		p.reply = []page.Block{page.Say(page.Caution, mark.Why)}
	}
}

func (p *Screen) giveHint() {
	text, number := p.round.Hint()
	hint := fmt.Sprintf("Hint %d of %d: %s", number, tutor.HintSteps, text)
	p.reply = []page.Block{page.SayWords(page.Caution, hint)}
}

func (p *Screen) nextNotation(by int) {
	if _, isDrill := p.round.Drill(); isDrill {
		p.shell.Tell(draw.Normal, "This question keeps the notation that it was asked in.")
		return
	}
	if !p.round.CanRestyle() {
		p.shell.Tell(draw.Normal, "Finish this pivot first; then the notation can change.")
		return
	}
	next := p.options.NotationAfter(p.round.Session, by)
	p.round.Restyle(next.Name)
	p.tableaux.forgetLayout()
	p.reply = nil
	p.Refresh()
	p.shell.Tell(draw.Accent, next.Name+": "+next.About)
}

func (p *Screen) showProblem() {
	p.open(p.document.ProblemPage(p.shell, p.options.StyleFor(p.round.Session)))
}

func (p *Screen) showAll() {
	drill, _ := p.round.Drill()
	blocks := slices.Concat(drill.Beside, p.reply, question(p.round, p.shell.Room().Prose()), summary(p.round))
	p.open(kit.NewPage(p.shell, "Practice", keys.Why, blocks))
}

func (p *Screen) openLesson(name string) {
	if l := lesson.Builtin(name); l != nil {
		p.router.Open(source.OfLesson(name, l))
	}
}

// review replays a copy of the finished round's moves, so that its record stays as it is.
func (p *Screen) review() {
	p.router.Replay(p.round.Session.Copy())
	p.shell.Tell(draw.Normal, "Your round stays open: press H and look under Continue.")
}
