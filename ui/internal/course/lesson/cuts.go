package lesson

import (
	"errors"
	"fmt"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/keyfile"
	"pivotlab/ui/internal/work/session"
)

// A move that adds a cut is "cut from x2", or "cut from the objective".
const (
	cutOpening   = "cut from "
	theObjective = "the objective"
)

func (r *rehearsal) useIntegerMethod(e keyfile.Entry) error {
	method, err := keyfile.OneOf(e, integer.Methods())
	if err != nil {
		return err
	}
	if !integer.Relaxes(method) && !integer.Required(r.work.Source.Problem) {
		return errors.New("the problem has no integer variable; add a line such as: x1, x2 integer")
	}
	r.work.Settings.Strategy.Integer = method
	return nil
}

// usesCuts reports whether a lesson made from the session needs cuts as its method.
func usesCuts(s *session.Session) bool {
	ofCuts := func(n *session.Node) bool { return n.Arrival().OfCuts() }
	return s.Settings.Strategy.Integer == tableau.Cuts || slices.ContainsFunc(s.Current().Line(), ofCuts)
}

func (r *rehearsal) cut(source string) error {
	p := r.position()
	if p.Strategy.Integer != tableau.Cuts {
		return fmt.Errorf("a cut needs the line %q before it", "integer: cuts")
	}
	if source == theObjective {
		return r.make(p.CutFrom(tableau.CostRow))
	}
	a := arguments{p: p, t: p.Tableau}
	row := a.row(source)
	if a.err != nil {
		return a.err
	}
	return r.make(p.CutFrom(row))
}

func cutText(n *session.Node) string {
	if n.Arrival().Kind == tableau.ObjectiveCut {
		return cutOpening + theObjective
	}
	return cutOpening + n.Arrival().Leave
}
