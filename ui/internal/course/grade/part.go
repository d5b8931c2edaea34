package grade

import (
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/work/session"
)

// A Part is the marks for one problem.
type Part struct {
	Score *big.Rat `json:"score"`
	OutOf *big.Rat `json:"out_of"`
	Work

	terms       assignment.Terms
	reasons     []Reason         // that it is not the work that was set
	fingerprint string           // of the problem that was worked; empty if none was
	problem     *tableau.Problem // that one, if it fits a page of feedback
	attempts    []session.Attempt
}

func notBegun(requirements []requirement) []Part {
	parts := make([]Part, len(requirements))
	for k, d := range requirements {
		parts[k] = Part{Score: new(big.Rat), OutOf: d.Points, Work: noWork(tableau.Unfinished), terms: d.Terms}
	}
	return parts
}

func markPart(s *session.Session, d requirement, limits session.Limits) (Part, error) {
	work, err := workIn(s, limits)
	if err != nil {
		return Part{}, err
	}
	p := Part{
		Score: new(big.Rat), OutOf: d.Points, Work: work,
		terms: d.Terms, fingerprint: fingerprint(s.Source.Problem),
	}
	const mostOnAPage = 30
	if problem := s.Source.Problem; max(len(problem.Constraints), len(problem.Variables)) <= mostOnAPage {
		p.problem = problem
	}
	if s.Practice != nil {
		p.attempts = s.Practice.Attempts
	}
	p.Different = d.problem != anyProblem && d.problem != p.fingerprint
	p.reasons = d.departures(s, p.Different)
	if p.reasons == nil {
		p.Score = p.earned()
	}
	return p, nil
}

func times(count int, cost *big.Rat) *big.Rat {
	return new(big.Rat).Mul(big.NewRat(int64(count), 1), cost)
}

// left returns the points less what the mistakes and the hints cost, and at least 0.
func (p Part) left() *big.Rat {
	left := new(big.Rat).Sub(p.OutOf, times(len(p.Mistakes), p.terms.MistakeCost))
	left.Sub(left, times(p.Hints, p.terms.HintCost))
	if left.Sign() < 0 {
		return new(big.Rat)
	}
	return left
}

// earned is the score for work that is as it was set: what is left, times the share of the questions answered.
func (p Part) earned() *big.Rat {
	if p.Questions == 0 {
		return new(big.Rat)
	}
	return new(big.Rat).Mul(p.left(), big.NewRat(int64(p.Answered), int64(p.Questions)))
}
