package practice

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
)

// This file lets a student answer with a variable's name. A letter that is no key begins the name at once.
// One that is a key, as the s of s1 is, does what it always does, and the next character tells a name from that.

// names are the variables that can be typed as the answer.
type names []string

func (p *Screen) names() names {
	topic := p.round.Topic()
	if topic == tutor.Label {
		return p.round.Labels()
	}
	if topic != tutor.Entering && !topic.AsksRow() {
		return nil
	}
	t := p.tableaux.current()
	_, columns := t.Size()
	all := make(names, columns)
	for j := range all {
		all[j] = t.Column(j).Name
	}
	return all
}

// after lists the characters that can follow the beginning of a name, in either case.
func (all names) after(begun string) []rune {
	var next []rune
	for _, name := range all {
		rest, isBegun := strings.CutPrefix(strings.ToLower(name), strings.ToLower(begun))
		if isBegun && rest != "" {
			r, _ := utf8.DecodeRuneInString(rest)
			next = append(next, r, unicode.ToUpper(r))
		}
	}
	slices.Sort(next)
	return slices.Compact(next)
}

// begin reports whether a text is a name or the beginning of one.
func (all names) begin(text string) bool {
	return slices.Contains(all, all.meant(text)) || all.after(text) != nil
}

// meant returns the name that a text spells, perhaps in the other case, or else the text.
func (all names) meant(text string) string {
	k := slices.IndexFunc(all, func(name string) bool { return strings.EqualFold(name, text) })
	if k < 0 || slices.Contains(all, text) {
		return text
	}
	return all[k]
}

func pressOf(text string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)} }

// withNaming adds the keys that begin a name or go on with one, and has the screen's own keys note their letter.
func (p *Screen) withNaming(actions []kit.Action) []kit.Action {
	initials := p.names().after("")
	for k, action := range actions {
		letter := ""
		for _, initial := range initials {
			if action.Matches(pressOf(string(initial))) {
				letter = string(initial)
			}
		}
		actions[k].Do = func() {
			p.lastLetter = letter
			action.Do()
		}
	}
	if p.lastLetter != "" {
		actions = append(p.continuing(p.lastLetter, func(begun string) { p.typeName(begun, nil) }), actions...)
	}
	taken := slices.Concat(actions, p.router.LetterActions())
	for _, initial := range initials {
		matches := func(action kit.Action) bool { return action.Matches(pressOf(string(initial))) }
		if !slices.ContainsFunc(taken, matches) {
			actions = append(actions, kit.On(keys.Initial(initial), func() { p.typeName(string(initial), nil) }))
		}
	}
	return actions
}

// continuing returns an action for each character that makes a letter the beginning of a name.
func (p *Screen) continuing(letter string, goOn func(begun string)) []kit.Action {
	var actions []kit.Action
	for _, next := range p.names().after(letter) {
		actions = append(actions, kit.On(keys.Initial(next), func() { goOn(letter + string(next)) }))
	}
	return actions
}

// open shows the screen that a key has asked for.
func (p *Screen) open(screen kit.Screen) {
	if p.lastLetter != "" {
		screen = &openedByLetter{Screen: screen, practice: p, letter: p.lastLetter}
		p.lastLetter = ""
	}
	p.shell.Push(screen)
}

// An openedByLetter is a screen that gives way if its key turns out to be the beginning of a name.
type openedByLetter struct {
	kit.Screen
	practice *Screen
	letter   string // empty once anything else is typed
}

func (s *openedByLetter) Actions() []kit.Action {
	if s.letter == "" {
		return s.Screen.Actions()
	}
	actions := s.Screen.Actions()
	for k, action := range actions {
		actions[k].Do = func() {
			s.letter = ""
			action.Do()
		}
	}
	return append(s.practice.continuing(s.letter, s.giveWay), actions...)
}

func (s *openedByLetter) Type(msg tea.KeyMsg) {
	begun := s.letter + string(msg.Runes)
	if s.letter != "" && len(msg.Runes) > 0 && s.practice.names().begin(begun) {
		s.giveWay(begun)
		return
	}
	s.letter = ""
	s.Screen.Type(msg)
}

func (s *openedByLetter) giveWay(begun string) {
	s.practice.shell.Back()
	s.practice.typeName(begun, s.Screen)
}

// A nameLine takes a name under the tableau, in place of the hint.
type nameLine struct {
	kit.Passive
	practice *Screen
	field    *kit.Field
	gaveWay  kit.Screen // the one that the first letter opened, if any
}

func (p *Screen) typeName(begun string, gaveWay kit.Screen) {
	p.lastLetter = ""
	p.shell.Push(&nameLine{practice: p, field: kit.NewField(p.shell, begun), gaveWay: gaveWay})
}

func (n *nameLine) Actions() []kit.Action {
	return []kit.Action{
		kit.On(keys.Choose, n.submit).Described("check", "").InFooter(),
		kit.On(keys.ClearLine, n.field.Clear).InFooter(),
		kit.On(keys.Back, n.practice.shell.Back).Described("cancel", "").InFooter(),
	}
}

func (n *nameLine) Typing() bool { return true }

// Type hands the text back to the question that gave way, once it is no name: s and 1 may go on to 1234.json.
func (n *nameLine) Type(msg tea.KeyMsg) {
	n.field.Type(msg)
	text := n.field.Value()
	if len(msg.Runes) == 0 { // it is being corrected, so it was meant as a name
		n.gaveWay = nil
	}
	if n.gaveWay == nil || !n.gaveWay.Typing() || n.practice.names().begin(text) {
		return
	}
	_, letter := utf8.DecodeRuneInString(text)
	n.practice.shell.Back()
	n.practice.shell.Push(n.gaveWay)
	n.gaveWay.Type(pressOf(text[letter:]))
}

func (n *nameLine) submit() {
	p := n.practice
	text := strings.TrimSpace(n.field.Value())
	if text == "" {
		p.shell.Back()
		return
	}
	mark, err := p.round.Answer(p.names().meant(text), "")
	if err != nil {
		p.reply = []page.Block{page.SayWords(page.Caution, phrase.Capital(err.Error())+".")}
		return
	}
	p.shell.Back()
	p.show(mark, nil)
}

func (n *nameLine) View(room kit.Size) kit.Frame {
	f := n.practice.View(room)
	f.Hint = n.field.Line("Variable: ", room.Width-2*kit.Margin)
	return f
}
