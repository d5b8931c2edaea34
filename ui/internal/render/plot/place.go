package plot

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/work/bounded"
)

// A place is a basic solution, as it stands to the region.
type place struct {
	x      vector
	astray bool   // it breaks an equation that the space takes for granted, so x is only its shadow
	broken []wall // these two are empty if it is astray
	tight  []wall
}

func (s *space) locate(values vector) place {
	p := place{x: s.coordinates(values)}
	p.astray = !s.values(p.x).equals(values)
	if p.astray {
		return p
	}
	for _, w := range s.walls {
		if !w.allows(p.x) {
			p.broken = append(p.broken, w)
		}
	}
	p.tight = through(s.walls, p.x)
	return p
}

func (p place) feasible() bool { return !p.astray && len(p.broken) == 0 }

func (p place) isVertex() bool { return p.feasible() && rank(p.tight) == len(p.x) }

// A step is what the move in view would do to the point.
type step struct {
	enter, leave string // empty where there is none
	to           *place // nil if there is no pivot or flip to make
	degenerate   bool
	ray          vector // the direction in which no row limits the entering variable, or nil
}

func (s *space) stepOf(t *tableau.Tableau, m tableau.Move) step {
	rows, columns := t.Size()
	if m == (tableau.Move{}) || !within(m.Column, columns) || t.RowOf(m.Column) != tableau.None {
		return step{}
	}
	st := step{enter: t.Column(m.Column).Name}
	direction := vector(t.Ray(m.Column))
	if made, err := t.Inspect(t.ByHand(m.Row, m.Column, tableau.Strategy{})); err == nil {
		st.to = new(s.locate(vector(t.Values()).plus(made.Value, direction)))
		st.degenerate = made.Value.Sign() == 0
	}
	if st.to != nil && within(m.Row, rows) {
		st.leave = t.Column(t.Basic(m.Row)).Name
	}
	along := s.coordinates(direction)
	moves := m.Kind != tableau.DriveOut && t.Feasible() && !along.isZero()
	if moves && bounded.Unlimited(t.RatioTest(m.Column, tableau.Strategy{})) {
		st.ray = along
	}
	return st
}
