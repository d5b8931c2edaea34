package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/lessons"
	"pivotlab/tableau"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/host"
	"pivotlab/ui/internal/work/bounded"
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

// overriddenStart returns a session's or a lesson's own start, with what the flags change.
func (o *options) overriddenStart(cmd *cobra.Command, own, flags tableau.Options) tableau.Options {
	given := cmd.Flags().Changed
	otherMethod := given("method") && cmp.Or(own.Method, tableau.Primal) != o.method
	otherStart := given("start") || given(setup.M.Key) || given("basis")
	switch {
	case otherMethod && !otherStart && own.Given != nil && own.Given.Artificials == nil:
		own.Method = flags.Method
	case otherMethod || otherStart:
		own.Given = nil
		own.Start = flags.Start
		own.Basis = flags.Basis
		own.Method = flags.Method
	}
	if given("bounds") && own.ImplicitBounds != (o.bounds == bounded.Implicit) {
		own.ImplicitBounds = flags.ImplicitBounds
		own.Basis = flags.Basis // its own has another size
	}
	changed := o.setup.given(cmd).over(own)
	if !setup.SameNames(own, changed) {
		changed.Basis = flags.Basis // its own basis may name slacks
	}
	return changed
}

// warn gives a notice, and keeps it for the screen, which would hide it.
func (o *options) warn(cmd *cobra.Command, text string) {
	notice(cmd, text)
	o.warning = text
}

// warnOfChanges is for a command that works on a session's problem as it was first set.
func (o *options) warnOfChanges(cmd *cobra.Command, in source.Input) {
	if in.Saved != nil && in.Latest() != in.Saved.Root().Problem() {
		o.warn(cmd, "this uses the problem as it was before the session's what-if changes")
	}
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

// read reads what an argument names, and reports its notices.
func (o *options) read(cmd *cobra.Command, name string) (source.Input, error) {
	in, err := source.Open(host.UserDisk(), name, cmd.InOrStdin(), o.from)
	in, err = o.withParameter(cmd, in, err)
	switch recovered, damaged := source.Recovered(err); {
	case errors.Is(err, source.ErrUnknown):
		return in, fmt.Errorf("%w%s", err, adviceForUnknown(cmd, name))
	case damaged && o.recover:
		notice(cmd, fmt.Sprintf("%v. %s; only that part is used.", err, recovered.UndamagedPart()))
		in = recovered
		err = nil
	case damaged && cmd.Flags().Lookup("recover") != nil:
		return in, fmt.Errorf("%w\n  %s: add --recover to open that part. The file is not changed",
			err, recovered.UndamagedPart())
	}
	if in.Problem != nil {
		o.reportNotices(cmd, in)
	}
	return in, err
}

func notice(cmd *cobra.Command, text string) { printMessage(cmd.ErrOrStderr(), "notice: "+text) }

// adviceForUnknown offers the nearest lesson, command or neighbouring file.
func adviceForUnknown(cmd *cobra.Command, name string) string {
	known := lessons.Names()
	if !cmd.HasParent() {
		known = append(known, commandNames(cmd)...)
	}
	folder := filepath.Dir(name)
	neighbours, _ := os.ReadDir(folder) // a folder that cannot be listed just offers nothing
	for _, entry := range neighbours {
		known = append(known, filepath.Join(folder, entry.Name()))
	}
	if advice := suggestion(name, known); advice != "" {
		return advice
	}
	return "; 'pivotlab lessons' lists the lessons"
}

// completeProblem offers the lessons. Shells fall back on files where none fits.
func completeProblem(_ *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var names []cobra.Completion
	for _, l := range lesson.Outlines() {
		if strings.HasPrefix(l.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
