package grade

import (
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/work/session"
)

// Work is what a student did.
type Work struct {
	Status     tableau.Status  `json:"status"`
	Finished   bool            `json:"finished"`
	Objective  string          `json:"objective,omitempty"`
	Pivots     int             `json:"pivots"`
	ByRule     int             `json:"by_rule"` // pivots that the program chose, and jumps to a basis
	Mistakes   []tutor.Mistake `json:"mistakes"`
	Answered   int             `json:"answered,omitempty"`  // of a practice round's questions
	Questions  int             `json:"questions,omitempty"` // as many as finishing it would take
	Hints      int             `json:"hints"`
	Task       string          `json:"task,omitempty"`        // of a practice round, unless it is the primal method
	Point      string          `json:"point,omitempty"`       // that was given for the task slackness
	Level      string          `json:"level,omitempty"`       // of a practice round
	Rule       tableau.Rule    `json:"rule,omitempty"`        // that it demanded
	GivenMoves int             `json:"given_moves,omitempty"` // made before a round that began midway
	Title      string          `json:"title,omitempty"`
	Different  bool            `json:"different_problem,omitempty"`
	Error      string          `json:"error,omitempty"`

	advice []advice // on each mistake
}

// noWork has an empty list of mistakes, since in JSON that is always a list.
func noWork(status tableau.Status) Work { return Work{Status: status, Mistakes: []tutor.Mistake{}} }

func unmarked(cause string) Work {
	w := noWork(Unmarked)
	w.Error, _, _ = strings.Cut(cause, "\n")
	return w
}

func workIn(s *session.Session, limits session.Limits) (Work, error) {
	w := noWork(tableau.Unfinished)
	w.Title = s.Source.Title
	if s.Practice == nil {
		w.markStepper(s)
		for _, m := range w.Mistakes {
			w.advice = append(w.advice, generalAdvice(m))
		}
		return w, nil
	}
	round, err := tutor.ResumeWithin(s, limits)
	if err != nil {
		return w, err
	}
	w.Task = s.Practice.Task
	w.Point = s.Practice.Point
	w.Level = s.Practice.Level
	w.Rule = s.Practice.Rule
	w.GivenMoves = s.Practice.GivenMoves
	w.Hints = round.Hints
	w.Mistakes = append(w.Mistakes, round.Mistakes...)
	line := round.Session.Current().Line()
	for _, m := range w.Mistakes {
		w.advice = append(w.advice, adviceIn(line, w.Rule, m))
	}
	w.Answered, w.Questions = round.Progress()
	w.endAt(round.Verdict, round.Board().Latest().Tableau)
	return w, nil
}

func (w *Work) markStepper(s *session.Session) {
	search := searchOf(s)
	for _, n := range s.Nodes() {
		kind := n.Arrival().Kind
		isGiven := kind == tableau.RulePivot || kind == tableau.RuleFlip || kind == tableau.Rebase
		if isGiven && n.Problem() == s.Root().Problem() {
			w.ByRule++
		}
	}
	w.endAt(furthest(s))
	w.Mistakes = append(w.Mistakes, tutor.MistakesIn(s)...)
	if search != nil {
		w.markSearch(search)
	}
}

func (w *Work) endAt(status tableau.Status, last *tableau.Tableau) {
	w.Status = status
	w.Pivots = last.Pivots()
	w.Finished = status != tableau.Unfinished
	if status == tableau.Optimal {
		w.Objective = last.Objective().RatString()
	}
}

// furthest returns how the work on the problem as it was set ended: at the saved
// position, or if that has no verdict, at any that was reached before looking back or asking what if.
func furthest(s *session.Session) (tableau.Status, *tableau.Tableau) {
	asSet := func(n *session.Node) bool { return n.BeforeCuts().Problem() == s.Root().Problem() }
	byRule := func(n *session.Node) bool { return n.Arrival().Kind == tableau.RulePivot }
	position := s.Current()
	for !asSet(position) {
		position = position.Parent()
	}
	s.Jump(position)
	outcome := s.Ending()
	for _, n := range s.Nodes() {
		if outcome.Status != tableau.Unfinished || slices.ContainsFunc(n.Children(), byRule) || !asSet(n) {
			continue
		}
		_, status := n.Tableau().Next(s.Settings.Strategy)
		if status != tableau.Unfinished && status != tableau.Blocked {
			return status, n.Tableau()
		}
	}
	return outcome.Status, position.Tableau()
}
