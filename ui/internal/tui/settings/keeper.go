package settings

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/host/store"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

// A Keeper applies a choice to the file of settings, to the defaults for new problems, and to the target.
type Keeper struct {
	Shell    Shell
	Files    host.Files
	Defaults *session.Settings
	Target   Target
}

func (k Keeper) keep(apply func(*store.Preferences)) {
	file := store.UserPreferences(k.Files)
	kept, _ := file.Load() // Save reports what is wrong with the file
	apply(&kept)
	if err := file.Save(kept); err != nil {
		k.Shell.Tell(draw.Bad, "This setting lasts only until you quit: "+err.Error())
	}
	k.Target.Restyle()
}

// UseSlacks names the slacks of the problems that are opened from now on, and says so.
func (k Keeper) UseSlacks(naming string) {
	k.Shell.Tell(draw.Normal, "New problems get these names too. Press , to change that.")
	k.keepSlacks(naming)
}

func (k Keeper) keepSlacks(naming string) {
	k.keep(func(p *store.Preferences) {
		p.Slacks = naming
		k.Defaults.Options.Slacks = naming
	})
}

// useBook replaces the notation and the slacks' names too.
func (k Keeper) useBook(b textbook.Book) {
	k.keep(func(p *store.Preferences) {
		p.Book = b.Storable()
		p.Notation = ""
		p.Slacks = ""
		k.Defaults.Options = optionsUnder(b, *k.Defaults)
		*k.Defaults = b.Showing(*k.Defaults)
		k.Target.UseBook(b)
	})
}

// optionsUnder returns a new book's options, but keeps what the run has chosen and the book does not change:
// the method, the bounds, and a start or an M on which the two books agree.
func optionsUnder(b textbook.Book, run session.Settings) tableau.Options {
	old, options := textbook.Of(run).Options, setup.WithNames(run.Options, b.Options)
	if b.Options.Start != old.Start && options.Method != tableau.Dual && len(options.Basis) == 0 {
		options.Start = b.Options.Start
	}
	if setup.M.Value(b.Options) != setup.M.Value(old) {
		options.M = b.Options.M
	}
	return options
}

// book returns the user's book, with whatever else they have set folded into it.
func (k Keeper) book() textbook.Book {
	b := textbook.Of(*k.Defaults)
	own := b
	shown := textbook.StyleOf(*k.Defaults).Notation
	shown.Name, shown.About = b.Layout.Name, b.Layout.About
	if shown.Settled() != b.Layout.Settled() {
		own.Layout = shown
	}
	own.Options = setup.WithNames(b.Options, k.Defaults.Options)
	if own.String() != b.String() {
		return own.Changed()
	}
	return b
}
