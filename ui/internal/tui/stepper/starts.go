package stepper

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/render/draw"
	"pivotlab/ui/internal/tui/keys"
	"pivotlab/ui/internal/tui/kit"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/setup"
)

// starts offers the ways to begin a session's problem again, from another first tableau.
type starts struct {
	shell   kit.Shell
	work    *session.Session
	restart func(fresh *session.Session)
}

func (s starts) items() []kit.Item {
	now := s.work.Settings.Options
	isPrimal := now.Method != tableau.Dual
	items := []kit.Item{kit.Heading("Begin again, another way"), {
		Label:   startPrefix + "choose another…",
		Preview: kit.Describe("A list of the ways to find a first basis."),
		Choose:  s.showList,
	}}
	items = append(items, s.startItems()...)
	primal, dual := now, setup.Of(now)
	dual.Method = tableau.Dual
	dual.Basis = now.Basis
	if now.Given != nil && now.Given.Artificials == nil {
		dual.Given = now.Given
	}
	primal.Method = tableau.Primal
	items = append(items,
		s.option("Method: primal simplex", "It keeps the basis feasible, and works towards an optimum.",
			isPrimal, primal),
		s.option("Method: dual simplex", "It starts from a basis that looks optimal but is not feasible, "+
			"and needs no artificial variables.", !isPrimal, dual),
	)
	return append(items, s.penalties()...)
}

func (s starts) startItems() (items []kit.Item) {
	now := s.work.Settings.Options
	usesStart := now.Method != tableau.Dual && len(now.Basis) == 0 && now.Given == nil
	for _, start := range tableau.Starts() {
		name, about := prose.AboutStart(start)
		set := usesStart && start == cmp.Or(now.Start, tableau.TwoPhase)
		item := s.option(startPrefix+name, about, set, setup.Starting(start, now))
		item.Keywords = string(start) + " method"
		items = append(items, item)
	}
	return append(items, kit.Option(startPrefix+"from a basis…", "You name the basic variables of the first tableau.",
		len(now.Basis) > 0, s.askForBasis))
}

const startPrefix = "Start: "

func (s starts) showList() {
	items := s.startItems()
	for k, item := range items {
		items[k].Label = strings.TrimPrefix(item.Label, startPrefix)
		items[k].Choose = func() {
			s.shell.Back()
			item.Choose()
		}
	}
	s.shell.Push(kit.NewList(s.shell, "Choose a start", keys.Back, items))
}

func (s starts) penalties() []kit.Item {
	now := s.work.Settings.Options
	isBigM := now.Start == tableau.BigM
	about := setup.M.Choices[1].About
	items := []kit.Item{kit.Option("Penalty: a number for M…", about, isBigM && now.M != nil, s.askForM)}
	if now.M == nil {
		return items
	}
	symbolic := setup.Starting(tableau.BigM, now)
	symbolic.M = nil
	return append(items, s.option("Penalty: the symbol M", setup.M.Choices[0].About, false, symbolic))
}

func (s starts) askForM() {
	options := setup.Starting(tableau.BigM, s.work.Settings.Options)
	s.shell.Push(kit.NewPrompt(s.shell, "A number for M", "Which number is M?", "100", func(answer string) error {
		if err := setup.M.Set(&options, strings.TrimSpace(answer)); err != nil {
			return err
		}
		return s.begin(options)
	}).Suggesting())
}

func (s starts) option(label, about string, set bool, options tableau.Options) kit.Item {
	return kit.Option(label, about+" You begin again at the first tableau.", set, func() {
		if set {
			s.shell.Tell(draw.Normal, "That is in use already. Press home for the first tableau.")
		} else if err := s.begin(options); err != nil {
			refusal := []page.Block{page.SayWords(page.Caution, phrase.Capital(err.Error())+".")}
			s.shell.Push(kit.NewPage(s.shell, label, keys.Choose, refusal))
		}
	})
}

func (s starts) askForBasis() {
	options := s.work.Settings.Options
	options.Start = ""
	options.Given = nil
	v := notation.NewView(s.work.Current().Tableau(), s.work.Current().Problem(), notation.Style{})
	isArtificial := func(j int) bool { return v.Tableau.Column(j).Kind == tableau.Artificial }
	present := phrase.Each(slices.DeleteFunc(v.Tableau.Basis(), isArtificial), v.Variable)
	const question = "Name the basic variables, one for each row, with commas between them:"
	offered := phrase.Join(present, phrase.Words(", ")).String()
	s.shell.Push(kit.NewPrompt(s.shell, "Start from a basis", question, offered, func(answer string) error {
		options.Basis = strings.FieldsFunc(answer, func(r rune) bool { return r == ',' || r == ' ' })
		if len(options.Basis) == 0 {
			return errors.New("name at least one variable")
		}
		return s.begin(options)
	}).Suggesting())
}

func (s starts) begin(options tableau.Options) error {
	settings := s.work.Settings
	settings.Options = options
	settings.Lesson = "" // its text is true only of its own first tableau
	if options.ImplicitBounds {
		settings.Strategy.Integer = "" // it solves only the relaxation
	}
	fresh, err := session.New(s.work.Source, settings)
	if err != nil {
		return err
	}
	if first := fresh.Root().Tableau(); options.Method == tableau.Dual && !first.DualFeasible() {
		style := textbook.StyleOf(settings)
		why := prose.WhyNoDualStart(step.At(fresh.Root(), settings.Strategy, style))
		return errors.New(why.String() + ". Type :dual phase for a start that needs no such basis")
	}
	fresh.Checks = s.work.Checks
	s.restart(fresh)
	return nil
}
