package cli

import (
	"github.com/spf13/cobra"

	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

// open reads what an argument names, and returns it with a session in Saved:
// the saved one, with what the flags change, or else a new one.
func (o *options) open(cmd *cobra.Command, name string) (source.Input, error) {
	settings, err := o.settings(cmd)
	if err != nil {
		return source.Input{}, err
	}
	in, err := o.read(cmd, name)
	if err != nil {
		return in, err
	}
	if err := o.checkOwnBounds(cmd, in); err != nil {
		return in, err
	}
	if own, has := in.Start(); has && !session.SameStart(own, o.overriddenStart(cmd, own, settings.Options)) {
		if in.Saved != nil {
			o.warn(cmd, "the saved moves belong to another start, so the work starts again from the first tableau")
		} else if !prints(cmd) {
			o.warn(cmd, "the lesson was written for another start, so only its problem is opened")
		}
		settings.Options = o.overriddenStart(cmd, own, settings.Options)
		in = source.Input{Source: in.Source, Path: in.Path}
	}
	if in.Saved != nil {
		o.override(cmd, in.Saved)
		return in, nil
	}
	if in.Lesson != nil {
		return o.openLesson(cmd, in, settings)
	}
	if in.Tableau != nil {
		return o.openTableau(cmd, in, settings)
	}
	in.Saved, err = session.New(in.Source, settings)
	return in, err
}

// openLesson gives a lesson its session. Only its text needs its own book and names, so where that is not
// shown they give way to the user's.
func (o *options) openLesson(cmd *cobra.Command, in source.Input, settings session.Settings) (source.Input, error) {
	given, own := cmd.Flags().Changed, in.Lesson
	if own.Options.Basis == nil && prints(cmd) {
		own.Options = setup.Filled(own.Options, settings.Options)
	}
	var err error
	in.Saved, err = in.Session(settings)
	if err != nil {
		return in, err
	}
	if given("book") || prints(cmd) && own.Book == "" && settings.Book != "" {
		o.book.Adopt(in.Saved, settings.Options)
		in.Saved.Settings.Notation = settings.Notation
	}
	if given("notation") {
		in.Saved.Settings.Notation = o.notation
	}
	if in.Saved.Settings.Lesson == "" && !prints(cmd) {
		o.warn(cmd, "only the problem is opened; for the lesson's text, leave out --book")
		in.Lesson = nil
	}
	return in, nil
}

// override changes the saved settings that a flag was given for.
func (o *options) override(cmd *cobra.Command, saved *session.Session) {
	o.adoptBook(cmd, saved)
	s := &saved.Settings
	given := cmd.Flags().Changed
	if given("rule") {
		s.Strategy.Rule = o.strategy.Rule
	}
	if given("tie") {
		s.Strategy.Tie = o.strategy.Tie
	}
	if given("integer") {
		if _, err := saved.UseIntegerMethod(o.strategy.Integer); err != nil {
			o.warn(cmd, err.Error())
		}
	}
	if given("notation") {
		s.Notation = o.notation
	}
	if given("seed") {
		s.Strategy.Seed = o.strategy.Seed
	}
}
