package notation

import (
	"fmt"
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// A condition is a constraint or a variable's bounds, at a point, with its
// multiplier: the constraint's dual, or the variable's reduced cost.
type condition struct {
	name              string
	value, multiplier *big.Rat
	lower, upper      *big.Rat
}

// conditions evaluates them at the tableau's point and its duals, from the problem's own numbers.
func (v voice) conditions() (rows, bounds []condition) {
	x, y := v.t.Values(), v.t.Duals()
	for k, variable := range v.problem.Variables {
		bounds = append(bounds, condition{variable.Name, x[k], new(big.Rat).Set(variable.Cost), variable.Lower, variable.Upper})
	}
	for i, c := range v.problem.Constraints {
		left := new(big.Rat)
		for _, term := range c.Terms {
			left.Add(left, mul(term.Coefficient, x[term.Variable]))
			reduced := bounds[term.Variable].multiplier
			reduced.Sub(reduced, mul(term.Coefficient, y[i]))
		}
		rows = append(rows, condition{c.Name, left, y[i], c.Lower, c.Upper})
	}
	return rows, bounds
}

func (c condition) at(side *big.Rat) bool { return side != nil && c.value.Cmp(side) == 0 }

func (c condition) met() bool {
	return (c.lower == nil || c.value.Cmp(c.lower) >= 0) && (c.upper == nil || c.value.Cmp(c.upper) <= 0)
}

func (c condition) complementary() bool {
	return c.multiplier.Sign() == 0 || c.at(c.lower) || c.at(c.upper) || c.lower == nil && c.upper == nil
}

// allowed says which signs the multiplier may have. Of two sides, the one that binds decides.
func (c condition) allowed(maximize bool) (negative, positive bool) {
	below, above := c.lower != nil, c.upper != nil
	if below && above && c.at(c.lower) != c.at(c.upper) {
		below, above = c.at(c.lower), c.at(c.upper)
	}
	return either(maximize, below, above), either(maximize, above, below)
}

func (c condition) rightSign(maximize bool) bool {
	negative, positive := c.allowed(maximize)
	return (negative || c.multiplier.Sign() >= 0) && (positive || c.multiplier.Sign() <= 0)
}

// Duality gives the dual point of the basis, and which KKT conditions hold.
func (p *Position) Duality() []Block {
	v := p.phaseTwo()
	rows, bounds := v.conditions()
	failing := func(holds func(condition) bool) []string {
		return mapped(slices.DeleteFunc(slices.Concat(rows, bounds), holds), func(c condition) string { return c.name })
	}
	primal, slack := failing(condition.met), failing(condition.complementary)
	dual := failing(func(c condition) bool { return c.rightSign(v.maximize) })
	return slices.Concat([]Block{
		Title("The dual point, and the KKT conditions"),
		sayKKT("Primal feasibility", "x meets every constraint and bound", primal),
		sayKKT("Dual feasibility", "every dual and reduced cost has a sign that it may have", dual),
		sayKKT("Complementary slackness", "a dual or a reduced cost is 0 unless its constraint or bound is tight", slack),
		v.sayGap(slices.Concat(rows, bounds), len(primal) == 0, len(dual) == 0, len(slack) == 0),
	},
		v.conditionTable([]string{"constraint", "left side", "dual y", "must be"}, rows),
		v.conditionTable([]string{"variable", "value", "reduced cost", "must be"}, bounds),
		[]Block{sayf(Aside, "Here a reduced cost is c - Aᵀy in the problem's own terms: what one more unit of the variable adds to %s.%s", v.goal, v.saySigns())})
}

// saySigns warns where the notation's cost row has the opposite of what a unit adds to the objective.
func (v voice) saySigns() string {
	return either(v.flipped() == v.maximize, "", " The cost row of this notation has the opposite sign.")
}

func sayKKT(name, meaning string, failing []string) Block {
	if len(failing) == 0 {
		return sayf(Good, "✓ %s holds: %s.", name, meaning)
	}
	return sayf(Caution, "✗ %s fails at %s. It asks that %s.", name, List(failing), meaning)
}

func (v voice) sayGap(all []condition, primal, dual, slack bool) Block {
	switch {
	case !dual:
		return sayf(Plain, "So y is not a feasible point of the dual, and proves no limit on %s.", v.goal)
	case primal && slack:
		return sayf(Plain, "All three hold, so x and y are both optimal, and both objectives are %s.", v.Number(v.t.Objective()))
	}
	limit := new(big.Rat).Set(v.problem.Constant)
	for _, c := range all {
		if sign := c.multiplier.Sign(); sign != 0 {
			limit.Add(limit, mul(c.multiplier, either(sign > 0 == v.maximize, c.upper, c.lower)))
		}
	}
	return sayf(Plain, "y is feasible for the dual, so by weak duality %s %s %s at every feasible point.", v.goal, atMostSign(v.maximize), v.Number(limit))
}

func (v voice) conditionTable(header []string, conditions []condition) []Block {
	if len(conditions) == 0 {
		return nil
	}
	return []Block{Show(TableOf(header, mapped(conditions, func(c condition) []Cell {
		negative, positive := c.allowed(v.maximize)
		value, multiplier := v.numberCell(c.value), v.numberCell(c.multiplier)
		value.Role, multiplier.Role = either(c.met(), Ordinary, Violation), either(c.rightSign(v.maximize), Ordinary, Violation)
		return []Cell{NameCell(c.name), value, multiplier, WordCell(either(negative, either(positive, "any sign", "≤ 0"), either(positive, "≥ 0", "0")))}
	})))}
}

// Sensitivity gives an optimal tableau's shadow prices, reduced costs and ranges.
func (p *Position) Sensitivity() []Block {
	if p.Status != tableau.Optimal {
		return []Block{Title("Sensitivity"), Say(Plain, "Shadow prices and ranges belong to an optimal tableau, and this is not one.")}
	}
	rows, bounds := p.conditions()
	ranges := p.t.Ranges()
	table := func(header []string, conditions []condition, now func(k int) *big.Rat, intervals []tableau.Interval) []Block {
		cells := make([][]Cell, len(conditions))
		for k, c := range conditions {
			cells[k] = []Cell{NameCell(c.name), p.numberCell(c.value), p.numberCell(c.multiplier), p.numberCell(now(k)),
				p.endCell(intervals[k].Low, "-∞"), p.endCell(intervals[k].High, "∞")}
		}
		return either(len(cells) == 0, nil, []Block{Show(TableOf(header, cells))})
	}
	return slices.Concat([]Block{Title("Sensitivity")},
		table([]string{"constraint", "left side", "shadow price", "right side", "from", "to"}, rows,
			func(i int) *big.Rat { return p.problem.Constraints[i].RHS() }, ranges.RHS),
		table([]string{"variable", "value", "reduced cost", "cost", "from", "to"}, bounds,
			func(k int) *big.Rat { return p.problem.Variables[k].Cost }, ranges.Costs),
		p.sayOneSided(ranges.RHS),
		[]Block{sayf(Plain, "A shadow price is the change in %s for one more unit of a right side, and a reduced cost that for one more unit of a variable. "+
			"The basis stays optimal while one right side or one cost moves within its range, and all the others stay.%s%s", p.goal, p.saySigns(),
			either(slices.ContainsFunc(p.problem.Constraints, isRange), " The two sides of a range constraint move together; the upper one is shown.", ""))})
}

func isRange(c tableau.Constraint) bool { return c.Lower != nil && c.Upper != nil && !c.IsEquation() }

func (v voice) endCell(end *big.Rat, infinite string) Cell {
	if end == nil {
		return NumberCell(infinite)
	}
	return v.numberCell(end)
}

// sayOneSided names the constraints whose right side stands at an end of its range.
func (p *Position) sayOneSided(ranges []tableau.Interval) []Block {
	var rise, fall, neither []string
	for i, c := range p.problem.Constraints {
		now := condition{value: c.RHS()}
		switch low, high := now.at(ranges[i].Low), now.at(ranges[i].High); {
		case low && high:
			neither = append(neither, c.Name)
		case low:
			rise = append(rise, c.Name)
		case high:
			fall = append(fall, c.Name)
		}
	}
	sure := func(names []string, where string) string {
		return either(len(names) == 0, "", fmt.Sprintf("For %s the shadow price is sure to hold %s.", List(names), where))
	}
	sides := sentences(sure(rise, "only for a rise"), sure(fall, "only for a fall"), sure(neither, "in neither direction"))
	switch {
	case p.t.Degenerate():
		return []Block{Say(Caution, sentences(fmt.Sprintf("The optimum is degenerate (%s), so prices can be one-sided.", p.basicValues(p.rowsWithRHS(0))),
			sides, "Another basis of the same point may give other prices and ranges."))}
	case sides != "":
		return []Block{Say(Caution, "Some constraints follow from the others, so their right sides cannot move alone. "+sides)}
	}
	return nil
}
