package tutor

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/session"
)

// Begin starts a round on a problem. Its bounds are rows: the tutor knows only the plain ratio test.
func Begin(source session.Source, settings session.Settings, practice session.Practice) (*Round, error) {
	if settings.Options.ImplicitBounds {
		settings.Options.ImplicitBounds = false
		settings.Options.Basis = nil
	}
	return begin(source, settings, practice, nil, session.OpeningLimits())
}

// CanBeginMidway reports whether a session has moved on to a tableau that can be practised from.
// Only the dual method goes on from a change to the problem.
func CanBeginMidway(s *session.Session) bool {
	n := s.Current()
	return n != s.Root() && (DualApplies(n) || n.Problem() == s.Root().Problem() && allowsPractice(n.Tableau()))
}

func allowsPractice(t *tableau.Tableau) bool {
	_, status := t.Next(tableau.Strategy{})
	isPrimal := t.Method() != tableau.Dual && t.TemporaryColumns() == nil
	return status != tableau.Blocked && isPrimal && !t.ImplicitBounds()
}

// BeginMidway starts a round at a session's position, by the method that applies there.
func BeginMidway(s *session.Session, practice session.Practice) (*Round, error) {
	settings := s.Settings
	settings.Lesson = ""
	given := s.Current().Line()[1:]
	practice.GivenMoves = len(given)
	practice.Task = string(Primal)
	if DualApplies(s.Current()) {
		practice.Task = string(DualMethod)
	}
	return begin(s.Source, settings, practice, given, session.OpeningLimits())
}

// Resume makes a saved round's attempts again. Of the session's moves it takes only those made before the round.
func Resume(s *session.Session) (*Round, error) { return ResumeWithin(s, session.OpeningLimits()) }

// ResumeWithin is Resume under other limits of work than those for opening a file.
func ResumeWithin(s *session.Session, limits session.Limits) (*Round, error) {
	count := s.Practice.GivenMoves
	if count < 0 || count > s.Moves() || !mayBeginAt(s, s.Nodes()[count]) {
		return nil, errors.New("the moves that were made before the round are missing or changed")
	}
	return begin(s.Source, s.Settings, *s.Practice, s.Nodes()[count].Line()[1:], limits)
}

func mayBeginAt(s *session.Session, n *session.Node) bool {
	return n.Problem() == s.Root().Problem() || Task(s.Practice.Task) == DualMethod && DualApplies(n)
}

// begin makes the moves that lead to the given nodes, and then the practice's attempts.
func begin(
	source session.Source, settings session.Settings, practice session.Practice,
	given []*session.Node, limits session.Limits,
) (*Round, error) {
	if err := checkPractice(source, settings, practice); err != nil {
		return nil, err
	}
	plan, err := planOf(Task(practice.Task))
	if err != nil {
		return nil, err
	}
	settings.Strategy.Rule = cmp.Or(practice.Rule, tableau.MostNegative)
	settings.Strategy.Tie = cmp.Or(practice.Tie, tableau.LowestIndex)
	settings.Strategy.Integer = "" // the tutor asks only about the relaxation
	if plan.settle != nil && len(given) == 0 {
		settings = plan.settle(settings)
	}
	s, err := session.NewWithin(source, settings, limits)
	if err != nil {
		return nil, err
	}
	defer s.EndLimits()
	attempts := practice.Attempts
	practice.Attempts = nil
	practice.Task = plan.task.stored()
	s.Practice = &practice
	for _, n := range given {
		if err := s.Play(n.Arrival().Move); err != nil {
			return nil, err
		}
	}
	r := newRound(s, plan)
	if err := plan.open(r); err != nil {
		return nil, err
	}
	if err := repeatAll(r, attempts); err != nil {
		return nil, err
	}
	if r.CanRestyle() {
		r.Restyle(settings.Notation)
	}
	return r, nil
}

// checkPractice refuses what no task can begin with.
func checkPractice(source session.Source, settings session.Settings, practice session.Practice) error {
	switch {
	case !slices.Contains(Levels(), Level(practice.Level)):
		return fmt.Errorf("the level %.30q is unknown", practice.Level)
	case practice.Edition != 0 && practice.Edition != latestEdition:
		return fmt.Errorf("this pivotlab does not have edition %d of the tutor's questions; upgrade it",
			practice.Edition)
	case source.Problem.Parameter != nil:
		return session.ErrParameter
	}
	if err := requiredBy(&practice).Validate(); err != nil {
		return err
	}
	if settings.Options.ImplicitBounds {
		return errors.New("practice needs the bounds as rows; begin a new round")
	}
	return nil
}

func requiredBy(practice *session.Practice) tableau.Strategy {
	return tableau.Strategy{Rule: practice.Rule, Tie: practice.Tie}
}

// newRound returns one that has asked nothing yet.
func newRound(s *session.Session, plan plan) *Round {
	r := &Round{
		Session:  s,
		Verdict:  tableau.Unfinished,
		plan:     plan,
		edition:  edition{practice: s.Practice},
		required: requiredBy(s.Practice),
		scores:   scorecard{bySubject: map[Topic]score{}},
		column:   tableau.None,
		row:      tableau.None,
	}
	r.renewJudge()
	return r
}
