// Package textbook has the named sets of conventions that courses follow, and the small file that holds one.
package textbook

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

// A Book is one course's choice for every setting.
type Book struct {
	Name        string // of a built-in one
	Title       string
	Layout      notation.Notation
	Conventions notation.Conventions
	Options     tableau.Options // the start, and the names that the standard form makes up
}

// Lecture is the default book. It leaves every setting as it is.
func Lecture() Book {
	layout := notation.Lecture
	layout.Name = notation.OfBook
	layout.About = "The layout of your book."
	return Book{Name: defaultName, Title: "The lecture notes", Layout: layout}
}

// Of returns the book that work is done in. Opening a file checks its book, so here a bad one is the default.
func Of(settings session.Settings) Book {
	b, err := Stored(settings.Book)
	if err != nil {
		return Lecture()
	}
	return b
}

// Stored reads what Book.Storable wrote.
func Stored(text string) (Book, error) {
	if text == "" {
		return Lecture(), nil
	}
	if b, known := Named(text); known {
		return b, nil
	}
	return Parse([]byte(text))
}

// Storable is how sessions and settings keep the book: by its name, or else whole. The default is empty.
func (b Book) Storable() string {
	if b.Name == defaultName {
		return ""
	}
	if b.Name != "" {
		return b.Name
	}
	return b.String()
}

// Changed returns the book as one of the user's own, whose title no longer speaks for every setting.
func (b Book) Changed() Book {
	b.Name = ""
	b.Title = ""
	return b
}

// StyleOf returns the style that settings ask for. A notation that they name overrides the book's layout.
func StyleOf(settings session.Settings) notation.Style {
	if settings.Book == "" {
		return notation.Style{Notation: notation.Named(settings.Notation)}
	}
	b := Of(settings)
	style := notation.Style{Notation: b.Layout.Settled(), Conventions: b.Conventions}
	if settings.Notation != "" && settings.Notation != notation.OfBook {
		style.Notation = notation.Named(settings.Notation)
	}
	return style
}

// ProblemAt returns a node's problem, with the names that its book gives where it has none.
func ProblemAt(n *session.Node) *tableau.Problem { return StyleOf(n.Settings()).Naming(n.Problem()) }

// Showing returns the settings with the book's layout and conventions. The first tableau stays as it is.
func (b Book) Showing(settings session.Settings) session.Settings {
	settings.Book = b.Storable()
	settings.Notation = notation.OfBook
	if settings.Book == "" {
		settings.Notation = notation.Lecture.Name
	}
	return settings
}

// Under returns the book's options, but for those that are given: a start in any form, names, or M.
func (b Book) Under(given tableau.Options) tableau.Options {
	options := setup.Starting(b.Options.Start, setup.Filled(given, b.Options))
	options.Basis = given.Basis
	options.Method = given.Method
	options.ImplicitBounds = given.ImplicitBounds
	if given.Start != "" || len(given.Basis) > 0 || given.Method == tableau.Dual {
		options.Start = given.Start
	}
	return options
}

// Notations lists those that work can be shown in, beginning with its book's own.
func Notations(settings session.Settings) []notation.Notation {
	if settings.Book == "" {
		return notation.Notations()
	}
	return append([]notation.Notation{Of(settings).Layout.Settled()}, notation.Notations()...)
}

// NotationNames lists their names.
func NotationNames(settings session.Settings) []string {
	var names []string
	for _, n := range Notations(settings) {
		names = append(names, n.Name)
	}
	return names
}
