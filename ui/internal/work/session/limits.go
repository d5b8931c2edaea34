package session

import (
	"errors"

	"pivotlab/tableau"
)

// ErrTooMuchWork says that a session is past its Limits.
var ErrTooMuchWork = errors.New("this needs more arithmetic than the limit for one file: " +
	"the numbers are too long, or there are too many moves for a problem of this size")

// Limits bound what working a saved session out again may take, in the units of tableau.Budget.
type Limits struct {
	Work int64
	// RunWork is spent first, but only on moves that the method made one after another.
	// They cost what solving the problem does, and whatever solve has saved should open.
	RunWork      int64
	TableauBytes int64
}

// second is about the work that one core does in that time.
const second = 1_000_000_000

// OpeningLimits are for a file that somebody has asked to see.
func OpeningLimits() Limits {
	return Limits{Work: 15 * second, RunWork: 300 * second, TableauBytes: 256 << 20}
}

// MarkingLimits are for one file among many.
func MarkingLimits() Limits {
	return Limits{Work: 5 * second, RunWork: 25 * second, TableauBytes: 48 << 20}
}

// A meter holds a session to its Limits. The zero meter allows everything.
type meter struct {
	budget  *tableau.Budget
	runWork int64
	// lineWork has, by a node's id, the work of all the moves that lead to it.
	lineWork []int64
}

// NewWithin is New for work from a file. Until EndLimits, whatever would pass the limits fails with ErrTooMuchWork.
func NewWithin(source Source, settings Settings, limits Limits) (*Session, error) {
	if err := checkParameter(source, settings); err != nil {
		return nil, err
	}
	source = source.Under(settings.Strategy.Integer)
	budget := &tableau.Budget{Work: limits.Work, Bytes: limits.TableauBytes}
	first, err := budget.New(source.Problem, settings.Options)
	if err != nil {
		return nil, reworded(err)
	}
	s := startingAt(first, first.Problem(), source, settings)
	s.meter = meter{budget: budget, runWork: limits.RunWork, lineWork: []int64{0}}
	return s, nil
}

// EndLimits lifts those of NewWithin.
func (s *Session) EndLimits() { s.meter = meter{} }

// ChargeReading charges for reading the position's tableau, as marking an answer may.
func (s *Session) ChargeReading() error { return reworded(s.meter.budget.Read(s.current.Tableau())) }

func reworded(err error) error {
	if errors.Is(err, tableau.ErrOverBudget) {
		return ErrTooMuchWork
	}
	return err
}

// play is Session.Play for a meter that has a budget.
func (m *meter) play(s *Session, move tableau.Move) error {
	parent, moves := s.current, s.Moves()
	kind := moveKinds[move.Kind]
	credit := int64(0)
	if parent.id == moves && !kind.mayHarm && kind.readChange == nil {
		credit = m.runWork
	}
	m.budget.Work += credit
	before := m.budget.Work
	after, err := m.budget.Apply(parent.Tableau(), move)
	if err != nil {
		return reworded(err)
	}
	work := before - m.budget.Work
	m.runWork -= min(work, credit)
	m.budget.Work -= max(credit-work, 0)

	s.Record(move, after)
	if s.Moves() > moves {
		m.lineWork = append(m.lineWork, m.lineWork[parent.id]+work)
		// At this price, the copies of a changed problem stay within some tens of megabytes.
		const workForAByte = 200
		m.budget.Work -= workForAByte * ownBytes(s.current.problem, parent.problem)
	}
	return nil
}

// goTo moves the position, and charges for working its tableau out from the nearest that is sure to be at hand.
// Others may be, but that is up to the garbage collector, and the charge must not be.
func (m *meter) goTo(s *Session, n *Node) error {
	from := n
	for from.kept == nil && from != s.current && from != s.current.parent {
		from = from.parent
	}
	m.budget.Work -= m.lineWork[n.id] - m.lineWork[from.id]
	if m.budget.Work < 0 {
		return ErrTooMuchWork
	}
	s.current = n
	return nil
}
