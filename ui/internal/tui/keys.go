package tui

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
)

// A binding is a key with its line in the help, and its word in the footer.
type binding struct {
	key.Binding
	brief string
}

// bind takes the keys, how the help writes them, a word for them, and a sentence.
// A binding without a sentence is covered by its neighbour's.
func bind(keys, label, brief, about string) binding {
	return binding{key.NewBinding(key.WithKeys(strings.Split(keys, "|")...), key.WithHelp(label, about)), brief}
}

// keys is the one key map: a key means the same on every screen that has it.
var keys = struct {
	left, right, up, down, pageUp, pageDown, first, last                 binding
	choose, pivot, yes, no                                               binding
	stage, next, play, faster, slower, undo, redo                        binding
	bland, mostNegative, largestDecrease, rules                          binding
	problem, why, decimals, home                                         binding
	arrowUp, arrowDown, filter, clearLine, surely                        binding
	edit, newProblem, openFile, stepThrough, saveText, clearText, syntax binding
	stageBack, history, replay, note, save, export                       binding
	notation, notationBack, epsilon, factors, duality, sensitivity       binding
	whatIf, bases, settings                                              binding
	geometry, turnLeft, turnRight, tiltDown, tiltUp                      binding
	lessonOn, lessonBack, compare, cycle, practice, hint                 binding
	theme, back, help, quit, interrupt, suspend                          binding
}{
	left:     bind("left|h", "←→, h l", "column", "move to another column, and to its ratio-test row"),
	right:    bind("right|l", "", "", ""),
	up:       bind("up|k", "↑↓, k j", "move", "move up and down; so does the mouse wheel"),
	down:     bind("down|j", "", "", ""),
	pageUp:   bind("pgup", "pgup pgdn", "page", "a page back or on"),
	pageDown: bind("pgdown", "", "", ""),
	first:    bind("home", "home end", "ends", "go to the beginning or the end"),
	last:     bind("end", "", "", ""),

	choose: bind("enter", "enter", "choose", "choose; so does a click on the selected line"),
	pivot:  bind("enter", "enter", "pivot", "pivot on the entry in [ ]; a click moves the cursor"),
	yes:    bind("enter|y", "y, enter", "yes", "go ahead"),
	no:     bind("esc|n", "n, esc", "no", "leave things as they are"),

	stage:  bind(" ", "space", "stages", "the rule's next stage: pricing, ratio test, row operations, result"),
	next:   bind("n", "n", "next", "one whole step under the rule"),
	play:   bind("a", "a", "play", "play or pause; it stops at a verdict or a cycle"),
	faster: bind("+|=", "+ -", "speed", "play faster or slower"),
	slower: bind("-|_", "", "", ""),
	undo:   bind("u", "u", "undo", "undo"),
	redo:   bind("ctrl+r", "ctrl+r", "redo", "redo"),

	bland:           bind("1", "1 2 3", "rule", "Bland's rule, most negative, largest decrease"),
	mostNegative:    bind("2", "", "", ""),
	largestDecrease: bind("3", "", "", ""),
	rules:           bind("r", "r", "rule", "every rule and tie-break"),

	problem:  bind("p", "p", "problem", "the problem as typed, and how it became standard form"),
	why:      bind("w", "w", "why", "the whole explanation, in exact numbers; at a verdict, its proof"),
	decimals: bind("f", "f", "decimals", "fractions or decimals"),
	home:     bind("H", "H", "home", "the home screen; this work stays open"),

	arrowUp:   bind("up", "↑↓", "move", ""),
	arrowDown: bind("down", "", "", ""),
	filter:    bind("/", "/", "find", "show only the lines that hold what you type"),
	clearLine: bind("ctrl+l", "ctrl+l", "clear", ""),
	surely:    bind("y", "y", "yes", "go ahead"),

	edit:        bind("e", "e", "edit", "edit the problem; this work stays open"),
	newProblem:  bind("e", "e", "new problem", "type or paste a problem"),
	openFile:    bind("o", "o", "open", "open a file"),
	stepThrough: bind("ctrl+d|f5", "ctrl+d", "step through", ""),
	saveText:    bind("ctrl+s", "ctrl+s", "save", ""),
	clearText:   bind("ctrl+l", "ctrl+l", "clear", ""),
	syntax:      bind("ctrl+g|f1", "ctrl+g", "guide", ""),

	stageBack: bind("backspace", "", "", ""),
	history:   bind("m", "m", "moves", "the tree of all moves made; jump to any"),
	replay:    bind("R", "R", "replay", "replay the moves made, or take over from a replay"),
	note:      bind("N", "N", "note", "write a note on this step"),
	save:      bind("s|ctrl+s", "s", "save", "save the session to a file; every move is autosaved anyway"),
	export:    bind("x", "x", "export", "export as a web page, LaTeX, Markdown or text"),

	notation:     bind("v", "v, V", "notation", "the next notation, or the one before: tableaux, dictionary, revised"),
	notationBack: bind("V", "", "", ""),
	epsilon:      bind("E", "E", "ε", "the lexicographic tie-break, shown as ε in the right sides"),
	factors:      bind("L", "L", "PLU", "the basis matrix as B = PLU, with operation counts"),
	duality:      bind("d", "d", "duals", "the dual point, and which KKT conditions hold"),
	sensitivity:  bind("S", "S", "sensitivity", "shadow prices, reduced costs and ranges, at an optimum"),
	whatIf:       bind("i", "i", "what if", "what if: change a right side or a cost, or add a constraint"),
	bases:        bind("b", "b", "bases", "every basis and vertex, and the shortest path; jump to any"),
	settings:     bind(",", ",", "settings", "your settings: notation, slack names, rule and theme"),
	geometry:     bind("g", "g", "geometry", "the region and the path in place of the tableau, or back"),
	turnLeft:     bind("[", "[ ]", "turn", "turn the solid"),
	turnRight:    bind("]", "", "", ""),
	tiltDown:     bind("{", "{ }", "tilt", "see the solid from lower or higher"),
	tiltUp:       bind("}", "", "", ""),

	lessonOn:   bind("tab", "tab", "go on", "the lesson's next screen; at a question, its answer"),
	lessonBack: bind("shift+tab", "shift+tab", "go back", "the lesson's screen before"),
	practice:   bind("P", "P", "practice", "practise this problem, with a tutor that checks each step"),
	hint:       bind("tab", "tab", "hint", "a hint: the idea, then where to look, then the answer"),
	compare:    bind("c", "c", "compare", "run every rule from the start, and step two side by side"),
	cycle:      bind("C", "C", "cycle", "a cycle as a ring of bases, and where Bland's rule leaves it"),

	theme:     bind("t", "t", "theme", "the standard theme, or high contrast for a projector"),
	back:      bind("esc", "esc", "back", "go back; it never quits"),
	help:      bind("?", "?", "help", "this help"),
	quit:      bind("q", "q", "quit", "quit; pivotlab resume brings the work back"),
	interrupt: bind("ctrl+c", "", "", ""),
	suspend:   bind("ctrl+z", "", "", ""),
}

// answerKey is the digit for one of so many answers to a question.
func answerKey(k, count int) binding {
	return bind(strconv.Itoa(k+1), "1-"+strconv.Itoa(count), "answer", "answer the question")
}

// An action is a key and what it does on the present screen.
type action struct {
	binding
	do     func()
	footer bool
	topic  string // the heading that the help lists it under, and those after it
}

func on(b binding, do func()) action { return action{binding: b, do: do} }

func (a action) inFooter() action {
	a.footer = true
	return a
}

// about sets a heading over the actions in the help.
func about(topic string, actions []action) []action {
	if len(actions) > 0 {
		actions[0].topic = topic
	}
	return actions
}

// worded gives the action this screen's own word and sentence.
func (a action) worded(brief, about string) action {
	a.brief = brief
	a.SetHelp(a.Help().Key, about)
	return a
}

// label is the first way that the help writes the key.
func (b binding) label() string {
	first, _, _ := strings.Cut(b.Help().Key, ", ")
	return first
}
