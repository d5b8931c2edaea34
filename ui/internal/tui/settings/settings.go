// Package settings is the screen of the settings that hold from one run to the next.
package settings

import (
	"cmp"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/setup"
)

// A Shell is a [kit.Shell] whose theme and background can be set.
type Shell interface {
	kit.Shell
	SetTheme(kit.Theme)
	Background() kit.Background
	SetBackground(kit.Background)
}

// A Target is open work that a choice applies to at once.
type Target interface {
	UseBook(textbook.Book)
	UseNotation(name string)
	UseRule(tableau.Rule)
	// Restyle follows every choice.
	Restyle()
}

// NoTarget is the [Target] where no work is open.
var NoTarget Target = noTarget{}

type noTarget struct{}

func (noTarget) UseBook(textbook.Book) {}
func (noTarget) UseNotation(string)    {}
func (noTarget) UseRule(tableau.Rule)  {}
func (noTarget) Restyle()              {}

var aboutTheme = map[kit.Theme]string{
	kit.Standard:  "Coloured bands, on a light or a dark background.",
	kit.Projector: "High contrast for a projector: all text is bold, and bands are in reverse video.",
}

var aboutBackground = map[kit.Background]string{
	kit.AutoBackground: "Ask the terminal whether it is dark or light.",
	kit.Dark:           "Use the colours for a dark terminal.",
	kit.Light:          "Use the colours for a light terminal.",
}

type screen struct {
	*kit.List
	Keeper
}

// New returns the screen.
func New(keeper Keeper) kit.Screen { return newScreen(keeper) }

func newScreen(keeper Keeper) *screen {
	list := kit.NewList(keeper.Shell, "Settings", keys.Settings, nil)
	list.Hint = "✓ marks your setting. It is kept for next time."
	s := &screen{List: list, Keeper: keeper}
	s.fill()
	s.Select(1) // the first notation
	return s
}

// View implements [kit.Screen]. A choice, here or in the list of books, may have changed any tick.
func (s *screen) View(room kit.Size) kit.Frame {
	s.fill()
	return s.List.View(room)
}

// Commands returns the same choices for the menu, each with its heading in its label.
func Commands(keeper Keeper) []kit.Item {
	s := newScreen(keeper)
	items := append(BookCommands(keeper), kit.Heading("Settings"))
	heading := ""
	for _, item := range s.items() {
		if item.Choose == nil {
			heading = item.Label
			continue
		}
		item.Label = heading + ": " + item.Label
		items = append(items, item)
	}
	return items
}

func (s *screen) items() []kit.Item {
	return slices.Concat(s.notations(), s.slacks(), s.rules(), s.backgrounds(), s.themes())
}

func (s *screen) fill() {
	book := BookItem(s.Keeper, "Your textbook…")
	book.Detail = cmp.Or(s.book().Name, "your own")
	s.SetItems(append([]kit.Item{book}, s.items()...))
}

func (s *screen) option(label, about string, set bool, apply func(*store.Preferences)) kit.Item {
	return kit.Option(label, about, set, func() { s.keep(apply) })
}

func (s *screen) notations() []kit.Item {
	items := []kit.Item{kit.Heading("Notation")}
	for _, n := range textbook.Notations(*s.Defaults) {
		item := s.option(n.Name, n.About, n.Name == textbook.StyleOf(*s.Defaults).Name, func(p *store.Preferences) {
			p.Notation = n.Name
			if n.Name == notation.OfBook {
				p.Notation = ""
			}
			s.Defaults.Notation = n.Name
			s.Target.UseNotation(n.Name)
		})
		sample := s.book().Changed()
		sample.Layout = n
		item.Preview = preview(n.About, showPlain, sample)
		items = append(items, item)
	}
	return items
}

func (s *screen) slacks() []kit.Item {
	items := []kit.Item{kit.Heading("Slack names")}
	for _, naming := range setup.Slacks.Choices {
		about := naming.About + " It applies to problems opened from now on."
		set := naming.Value == setup.Slacks.Value(s.Defaults.Options)
		items = append(items, kit.Option(naming.Example, about, set, func() { s.keepSlacks(naming.Value) }))
	}
	return items
}

func (s *screen) rules() []kit.Item {
	items := []kit.Item{kit.Heading("Rule")}
	for _, rule := range tableau.Rules() {
		apply := func(p *store.Preferences) {
			p.Rule = string(rule)
			s.Defaults.Strategy.Rule = rule
			s.Target.UseRule(rule)
		}
		set := rule == s.Defaults.Strategy.Rule
		items = append(items, s.option(rules.Of(rule).DefaultName(), rules.Of(rule).DefaultAbout(), set, apply))
	}
	return items
}

func (s *screen) backgrounds() []kit.Item {
	items := []kit.Item{kit.Heading("Background")}
	for _, background := range kit.Backgrounds() {
		apply := func(p *store.Preferences) {
			p.Background = string(background)
			s.Shell.SetBackground(background)
		}
		set := background == s.Shell.Background()
		items = append(items, s.option(string(background), aboutBackground[background], set, apply))
	}
	return items
}

func (s *screen) themes() []kit.Item {
	items := []kit.Item{kit.Heading("Theme")}
	for _, theme := range kit.Themes() {
		set := theme == s.Shell.Styles().Theme
		items = append(items, s.option(string(theme), aboutTheme[theme], set, func(p *store.Preferences) {
			p.Theme = string(theme)
			s.Shell.SetTheme(theme)
		}))
	}
	return items
}
