package tableau

import (
	"math/big"

	"pivotlab/tableau/internal/exact"
)

// Duals returns the tableau's price of each constraint: the change in the
// problem's objective for one more unit of its right side, as long as the
// basis stays feasible. At an optimal tableau they prove it optimal.
func (t *Tableau) Duals() []*big.Rat {
	reduced := t.reduced
	if t.phase == 1 {
		reduced = t.pricedOut(t.cost, nil)
	}
	p := multipliers(t, t.statedCost(), reduced)
	if m := sufficientM(t); m.Sign() > 0 {
		for i, part := range multipliers(t, t.artificialCost(), t.penalty) {
			p[i].Add(p[i], part.Mul(part, m))
		}
	}
	y := byConstraint(t.system, p, t.problem.Sense == Maximize)
	return withBoundDuals(t.system, y)
}

// sufficientM returns the least M ≥ 0 at which no real column whose reduced
// cost has a positive coefficient of M is still negative. An artificial left
// basic at 0 puts M into the duals, and this M makes numbers of them.
func sufficientM(t *Tableau) *big.Rat {
	m := new(big.Rat)
	if t.penalty == nil {
		return m
	}
	for j, sign := range t.penalty.Signs {
		if sign > 0 && !t.isArtificial(j) {
			needed := new(big.Rat).Quo(negatedIf(true, t.reduced.At(j)), t.penalty.At(j))
			if needed.Cmp(m) > 0 {
				m = needed
			}
		}
	}
	return m
}

// Farkas returns a multiplier for each constraint, positive only on a lower
// side and negative only on an upper one, such that no point within the bounds
// meets the sum of the rows. It returns nil unless the tableau shows the
// problem infeasible, as it does whenever Next says so.
// Where a variable's own bounds cross, they are proof enough, and the
// multipliers may all be 0.
func (t *Tableau) Farkas() []*big.Rat {
	if i := contradictoryRow(t.body); i != None && t.artificialRow() == nil {
		// Pricing out a cost of 1 on the row's basic variable takes just that row of B⁻¹.
		unit := rowOf([]Term{{t.basis[i], big.NewRat(1, 1)}}, new(big.Rat))
		p := multipliers(t, unit, t.pricedOut(unit, nil))
		return withBoundFarkas(t.system, byConstraint(t.system, p, true))
	}
	if _, status := t.Next(Strategy{Rule: Bland}); status != Infeasible {
		return nil
	}
	p := multipliers(t, t.artificialCost(), t.artificialRow())
	return withBoundFarkas(t.system, byConstraint(t.system, p, false))
}

// Ray returns how the problem's variables change for each unit by which the
// nonbasic column j rises. If Next says that j is Unbounded, every point from
// Values on in this direction is feasible, and the objective improves along it.
func (t *Tableau) Ray(j int) []*big.Rat {
	return t.inVariables(func(k int) *big.Rat {
		if i := t.RowOf(k); i != None {
			return negatedIf(true, t.Entry(i, j))
		}
		if k == j {
			return big.NewRat(1, 1)
		}
		return new(big.Rat)
	})
}

// multipliers returns the p, by equation, for which reduced = costs − Aᵀp.
// A slack gives its equation's multiplier at a glance. The others come from
// the basic columns, whose reduced costs are 0.
func multipliers(t *Tableau, costs, reduced *exact.Row) []*big.Rat {
	known := zeros(len(t.sources))
	rest := make(map[int]*big.Rat, len(t.basis))
	unknowns := make(map[int][]Term, len(t.basis))
	for _, j := range t.basis {
		rest[j] = costs.At(j)
	}
	for i, source := range t.sources {
		row := t.rows[i]
		if source.Slack != None {
			priced := costs.At(source.Slack)
			known[i] = negatedIf(row.Sign(source.Slack) < 0, priced.Sub(priced, reduced.At(source.Slack)))
			if known[i].Sign() == 0 {
				continue
			}
		}
		for j := range row.Signs {
			switch sum, basic := rest[j]; {
			case basic && source.Slack == None:
				unknowns[j] = append(unknowns[j], Term{i, row.At(j)})
			case basic:
				sum.Sub(sum, new(big.Rat).Mul(known[i], row.At(j)))
			}
		}
	}
	var equations []*exact.Row
	for _, j := range t.basis {
		if unknowns[j] != nil {
			equations = append(equations, rowOf(unknowns[j], rest[j]))
		}
	}
	p := exact.Solve(equations, len(known))
	for i := range p {
		p[i].Add(p[i], known[i])
	}
	return p
}

// byConstraint gathers multipliers of equations onto the constraints they came from.
func byConstraint(s *system, p []*big.Rat, negate bool) []*big.Rat {
	y := zeros(len(s.problem.Constraints))
	for i, source := range s.sources {
		if k := source.Constraint; k != None {
			y[k].Add(y[k], negatedIf(source.Negated != negate, p[i]))
		}
	}
	return y
}
