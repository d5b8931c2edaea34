package tui

import (
	"cmp"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

// KeptConfig is for a run with no command line: it has the user's settings, and else the defaults.
func KeptConfig(files host.Files) Config {
	kept, loadErr := store.UserPreferences(files).Load()
	book, bookErr := textbook.Stored(kept.Book)
	if bookErr != nil {
		book = textbook.Lecture()
	}
	settings := book.Showing(session.Settings{Options: book.Options})
	settings.Options.Start = cmp.Or(book.Options.Start, tableau.TwoPhase)
	settings.Notation = known(kept.Notation, notation.Names(), settings.Notation)
	settings.Strategy = tableau.Strategy{
		Rule: known(kept.Rule, tableau.Rules(), tableau.MostNegative),
		Tie:  tableau.LowestIndex,
		Seed: 1,
	}
	if kept.Slacks != "" {
		_ = setup.Slacks.Set(&settings.Options, kept.Slacks) // names that cannot be used leave the book's
	}
	config := Config{
		Files:      files,
		Settings:   settings,
		Style:      textbook.StyleOf(settings),
		Theme:      known(kept.Theme, Themes(), Standard),
		Background: known(kept.Background, Backgrounds(), AutoBackground),
		MaxPivots:  DefaultMaxPivots,
		MaxNodes:   branching.DefaultMaxNodes,
		FirstUse:   store.IsUnused(files),
	}
	if cmp.Or(loadErr, bookErr) != nil {
		config.Opening.Warning = "your settings cannot be read, so the defaults are used"
	}
	return config
}

// known returns the choice with that name, or else the usual one.
func known[Choice ~string](name string, choices []Choice, usual Choice) Choice {
	if slices.Contains(choices, Choice(name)) {
		return Choice(name)
	}
	return usual
}
