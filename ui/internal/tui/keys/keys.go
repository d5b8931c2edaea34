// Package keys is the one key map: a key means the same on every screen that has it.
package keys

import (
	"runtime"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// A Binding is a key with its sentence, its word in the footer, and its name in the menu.
type Binding struct {
	key.Binding
	Brief string
	Name  string // empty if the menu does not offer it, as with the arrows
}

// bind takes the keys, how the help writes them, a word for them, and a sentence.
// A binding without a sentence is covered by its neighbour's.
func bind(keys, label, brief, about string) Binding {
	binding := key.NewBinding(key.WithKeys(strings.Split(keys, "|")...), key.WithHelp(label, about))
	return Binding{Binding: binding, Brief: brief}
}

// named is bind for a key that the menu offers under a name.
func named(name, keys, brief, about string) Binding {
	first, _, _ := strings.Cut(keys, "|")
	b := bind(keys, strings.ReplaceAll(first, " ", "space"), brief, about)
	b.Name = name
	return b
}

// Matches reports whether the key is one of the binding's.
func (b Binding) Matches(msg tea.KeyMsg) bool { return key.Matches(msg, b.Binding) }

// Label is the first way that the help writes the key.
func (b Binding) Label() string {
	first, _, _ := strings.Cut(b.Help().Key, ", ")
	return first
}

// Rune is the character of a binding whose first key is one.
func (b Binding) Rune() rune { return []rune(b.Keys()[0])[0] }

// Answer is the digit for the kth of so many answers to a question, counted from 0.
func Answer(k, count int) Binding {
	shown := "1"
	if count > 1 {
		shown += "-" + strconv.Itoa(count)
	}
	return bind(strconv.Itoa(k+1), shown, answerBrief, "answer the question; so does a click")
}

const answerBrief = "answer"

// IsAnswer reports whether the binding is that [Answer].
func (b Binding) IsAnswer(digit string) bool { return b.Brief == answerBrief && b.Keys()[0] == digit }

// Initial is the key of a name's first letter.
func Initial(letter rune) Binding { return bind(string(letter), "", "", "") }

// Moving about.
var (
	Left     = bind("left|h", "←→, h l", "column", "move to another column, and to its ratio-test row")
	Right    = bind("right|l", "", "", "")
	Up       = bind("up|k", "↑↓, k j", "move", "move up and down; so does the mouse wheel")
	Down     = bind("down|j", "", "", "")
	PageUp   = bind("pgup", "pgup pgdn", "page", "a page back or on")
	PageDown = bind("pgdown", "", "", "")
	First    = bind("home", "home end", "ends", "go to the beginning or the end")
	Last     = bind("end", "", "", "")
)

// Choosing and answering.
var (
	Choose = bind("enter", "enter", "choose", "choose; so does a click on the selected line")
	Pivot  = bind("enter", "enter", "pivot", "pivot on the entry in [ ]; a click moves the cursor")
	Yes    = bind("enter|y", "y, enter", "yes", "go ahead")
	No     = bind("esc|n", "n, esc", "no", "leave things as they are")
)

// Stepping.
var (
	Stage  = named("Next stage", " ", "stages", "the rule's next stage: pricing, ratio test, row operations, result")
	Next   = named("Next step", "n", "next", "one whole step under the rule")
	Play   = named("Play or pause", "a", "play", "play or pause; it stops at a verdict or a cycle")
	Faster = named("Play faster", "+|=", "speed", "take less time over each step")
	Slower = named("Play slower", "-|_", "", "take more time over each step")
	Undo   = named("Undo", "u", "undo", "take the last move back")
	Redo   = named("Redo", "ctrl+r", "redo", "make the move that you took back")
)

// Rules.
var (
	Bland           = bind("1", "", "", "")
	MostNegative    = bind("2", "", "", "")
	LargestDecrease = bind("3", "", "", "")
	Rules           = named("All rules and tie-breaks", "r", "rule", "choose from a list of them")
)

// Reading a step.
var (
	Problem  = named("Problem and standard form", "p", "problem", "the problem as typed, and its standard form")
	Why      = named("Why", "w", "why", "the whole explanation, in exact numbers; at a verdict, its proof")
	Decimals = named("Fractions or decimals", "f", "decimals", "decimals are only shown; the arithmetic stays exact")
	Home     = named("Home screen", "H", "home", "go to the home screen; this work stays open")
)

// Typing, where letters are text.
var (
	ArrowUp   = bind("up", "↑↓", "move", "")
	ArrowDown = bind("down", "", "", "")
	CellLeft  = bind("left|shift+tab", "arrows", "cell", "move to another cell; so does a click")
	CellRight = bind("right", "", "", "")
	AddMore   = bind("tab", "tab", "", "")
	NextCell  = bind("tab", "", "", "")
	Filter    = bind("/", "/", "find", "show only the lines that contain what you type")
	ClearLine = bind("ctrl+l", "ctrl+l", "clear", "")
	Confirm   = bind("y", "y", "yes", "go ahead")
)

// Problems and files.
var (
	Edit        = named("Edit the problem", "e", "edit", "edit the problem; this work stays open")
	NewProblem  = named("New problem", "e", "new problem", "type or paste a problem")
	OpenFile    = named("Open a file", "o", "open", "open a problem, a lesson or a saved session")
	StepThrough = bind("ctrl+d|f5", "ctrl+d", "step", "")
	SaveText    = bind("ctrl+s", "ctrl+s", "save", "")
	ClearText   = bind("ctrl+l", "ctrl+l", "clear", "")
	UndoText    = undoText(runtime.GOOS)
	RedoText    = bind("ctrl+r|ctrl+y", "ctrl+r", "redo", "")
	Syntax      = bind("ctrl+g|f1", "ctrl+g", "guide", "")
)

// undoText is ctrl+z only on Windows and in a browser: elsewhere that key suspends a program.
func undoText(system string) Binding {
	if system == "windows" || system == "js" {
		return bind("ctrl+z|ctrl+o|ctrl+_", "ctrl+z", "undo", "")
	}
	return bind("ctrl+o|ctrl+_", "ctrl+o", "undo", "")
}

// The moves made.
var (
	StageBack = named("Previous stage", "pgup|backspace", "", "a stage back; pgup and pgdn suit a presenter's clicker")
	FirstMove = named("First tableau", "home", "", "go back to the start; nothing is lost")
	LastMove  = named("Last move", "end", "", "go forward to the last move that was made")
	History   = named("Tree of moves", "m", "moves", "the tree of all moves made; jump to any")
	Replay    = named("Replay", "R", "replay", "replay the moves made, or take over from a replay")
	Note      = named("Write a note", "N", "note", "write a note on this step")
	Save      = named("Save", "s|ctrl+s", "save", "save the session to a file; every move is autosaved anyway")
	Export    = named("Export", "x", "export", "export as a web page, LaTeX, Markdown or text")
)

// Looks and inquiries.
var (
	Notation     = named("Next notation", "v", "notation", "another layout, such as a dictionary; V goes back")
	NotationBack = bind("V", "", "", "")
	Epsilon      = named("Show ε", "E", "ε", "the lexicographic tie-break, shown as ε in the right sides")
	Factors      = named("B = PLU", "L", "PLU", "the basis matrix as B = PLU, with operation counts")
	Duality      = named("Dual point", "d", "duals", "the dual point, and which KKT conditions hold")
	Sensitivity  = named("Sensitivity", "S", "sensitivity", "shadow (dual) prices, reduced costs and ranges")
	WhatIf       = named("What if", "i", "what if", "change costs or right sides; add a constraint or variable")
	Bases        = named("All bases", "b", "bases", "every basis and vertex, and the shortest path; jump to any")
	Settings     = named("Settings", ",", "settings", "your notation, slack names, rule, theme, dark or light")
	Geometry     = named("Picture", "g", "picture", "the region and the path in place of the tableau, or back")
	TurnLeft     = bind("[", "[ ]", "turn", "turn the solid")
	TurnRight    = bind("]", "", "", "")
	TiltDown     = bind("{", "{ }", "tilt", "see the solid from lower or higher")
	TiltUp       = bind("}", "", "", "")
)

// Lessons, practice and the laboratory.
var (
	LessonOn   = bind("tab", "tab", "go on", "the lesson's next screen; at a question, its answer")
	LessonBack = bind("shift+tab", "shift+tab", "go back", "the lesson's screen before")
	Practice   = named("Practice", "P", "practice", "practise this problem, with a tutor that checks each step")
	Hint       = named("Hint", "tab", "hint", "a hint: the idea, then where to look, then the answer")
	Compare    = named("Compare the rules", "c", "compare", "run every rule from the start, and step two side by side")
	Cycle      = named("Draw the cycle", "C", "cycle", "a cycle as a ring of bases, and where Bland's rule leaves it")
)

// Keys that work everywhere.
var (
	Theme     = named("Next theme", "t", "theme", "the standard theme, or high contrast for a projector")
	Back      = bind("esc", "esc", "back", "go back; it never quits")
	Help      = named("Help", "?", "help", "the main keys")
	Quit      = named("Quit", "q", "quit", "quit; pivotlab resume brings the work back")
	Menu      = bind(":|ctrl+p", ":", "menu", "everything else: every action and setting, and what the marks mean")
	Interrupt = bind("ctrl+c", "", "", "")
	Suspend   = bind("ctrl+z", "", "", "")
)
