package working

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
)

// A costRow is a line that has been judged as the row of an objective.
type costRow struct {
	objective // its costs are the student's own, if they wrote a row Cj
	line      line
	name      phrase.Text
	outcome
	unpriced bool // it still has the costs of basic variables

	faults    []fault
	roundings []rounding
}

// judgeCosts takes each cost row of stage k for the objective that it fits best.
func (g *reading) judgeCosts(k int) {
	s := g.run.stages[k]
	for index := range s.costs {
		var best *costRow
		least := 0
		for _, o := range g.objectives {
			if rowFor(g.costs[k], o.goal) != nil && len(g.costs[k]) < len(g.objectives) {
				continue
			}
			c := g.judgeCostRow(k, index, o)
			if doubt := g.doubt(k, c); best == nil || doubt < least {
				best, least = &c, doubt
			}
			if least == 0 {
				break
			}
		}
		g.costs[k] = append(g.costs[k], *best)
		g.faults[k] = append(g.faults[k], best.faults...)
		g.rounded[k] = append(g.rounded[k], best.roundings...)
	}
}

func rowFor(rows []costRow, goal goal) *costRow {
	if k := slices.IndexFunc(rows, func(c costRow) bool { return c.goal == goal }); k >= 0 {
		return &rows[k]
	}
	return nil
}

// earlier returns the row that an objective had in the stage before k, or nil.
func (g *reading) earlier(k int, goal goal) *costRow {
	if k == 0 {
		return nil
	}
	return rowFor(g.costs[k-1], goal)
}

// doubt weighs a row's wrong cells, and whether its objective is the one to expect.
func (g *reading) doubt(k int, c costRow) int {
	const perCell, isNew, outOfTurn = 2, 1, 5
	doubt := 0
	for _, f := range c.faults {
		doubt += perCell * len(f.cells)
	}
	before, first := g.earlier(k, c.goal), g.earlier(k, phaseOne)
	phaseOneIsOver := first != nil && g.run.stages[k-1].isFeasible()
	opensPhaseTwo := c.goal == realCosts && phaseOneIsOver
	hasJustAppeared := k > 0 && before == nil
	switch {
	case c.goal == phaseOne && phaseOneIsOver && doubt > 0:
		return doubt + outOfTurn
	case c.goal == phaseOne && phaseOneIsOver && (c.line.Label != first.line.Label || c.isBlank()):
		return 2 * isNew
	case hasJustAppeared && !opensPhaseTwo && doubt > 0:
		return doubt + outOfTurn
	case c.goal == realCosts && len(g.run.stages[k].costs) == 1 && g.run.stages[k].needsArtificials():
		return doubt + isNew
	case hasJustAppeared, c.m != nil && k == 0:
		return doubt + isNew
	}
	return doubt
}

// isBlank reports whether the row has nothing but zeros, as that of phase I has without the artificials.
func (c costRow) isBlank() bool { return c.line.misses(zeroRow(len(c.own)-1)) == 0 }

// isFeasible reports whether the tableau's point meets the problem's own constraints.
func (s *stage) isFeasible() bool { return !s.needsArtificials() && s.own.negativeRow() == none }

// needsArtificials reports whether an artificial variable is positive.
func (s *stage) needsArtificials() bool { return s.positiveArtificial() != none }

func (s *stage) positiveArtificial() int {
	for i, basic := range s.own.basis {
		if s.run.isArtificial(basic) && s.own.rows[i].rhs().Sign() > 0 {
			return i
		}
	}
	return none
}

func (g *reading) judgeCostRow(k, index int, o objective) costRow {
	s := g.run.stages[k]
	c := costRow{objective: o, line: s.costs[index], name: g.rowName(s.costs[index], o.goal)}
	before := g.earlier(k, o.goal)
	if before != nil {
		c.costs = before.costs
	}
	at := judged{stage: s, line: c.line, place: place{costsPart, index}, name: c.name}
	at.factors = g.signsOf(o.goal)
	if size := numeral.Magnitude(c.line.Goal.Value); size.Sign() > 0 && !numeral.HasM(size) && s.avoidsFractions() {
		at.factors = at.times(size[0])
	}
	if s.unreachable {
		at.want = c.costs
		c.outcome = c.line.compare(at.comparison)
		return c
	}
	if s.cj != nil && index == 0 {
		c.judgeCj(at, o.costs)
	}
	diagnose := c.expect(&at, before, o.costs)
	if s.zj != nil && index == 0 {
		c.judgeZj(&at, o.costs)
	}
	at.outcome = c.line.compare(at.comparison)
	c.outcome = at.outcome
	c.add(at, func(j int) diagnosis { return diagnose(at, j) })
	goal := numeral.Magnitude(c.line.Goal.Value)
	isUsual := numeral.Equal(goal, tableau.Amount{one}) || goal.Sign() == 0 && len(s.costs) > 1
	if !c.line.Goal.Blank() && !isUsual && !s.avoidsFractions() {
		c.faults = append(c.faults, at.goalFault(tableau.Amount{one}))
	}
	return c
}

func (c *costRow) add(at judged, diagnose func(j int) diagnosis) {
	c.faults = append(c.faults, at.faults(diagnose)...)
	c.roundings = append(c.roundings, at.roundings()...)
}

func (g *reading) rowName(l line, goal goal) phrase.Text {
	name := notation.ObjectiveName(g.run.problem)
	switch {
	case l.Label != "":
		return phrase.Name(l.Label)
	case goal == phaseOne:
		return phrase.Name(notation.UnusedName(g.run.problem, "w", name))
	}
	return phrase.Name(name)
}

// expect says what the line is compared with, and returns how to explain a number that differs.
func (c *costRow) expect(at *judged, before *costRow, trueCosts row) func(judged, int) diagnosis {
	s := at.stage
	priced := s.own.pricedOut(c.costs)
	at.want = priced
	at.loose = s.mayHaveDrifted()
	if s.truth.rows != nil {
		at.also = append(at.also, s.truth.pricedOut(trueCosts))
	}
	if s.run.decimals > 0 {
		at.blurred = append(at.blurred, s.written.pricedOut(c.costs))
	}
	fromPrices := func(at judged, j int) diagnosis { return at.wrongAt(j).pricedOut(c.costs) }
	switch {
	case before == nil && !s.hasBasicCost(trueCosts):
		return fromPrices
	case before == nil:
		return c.allowUnpriced(at, c.costs, fromPrices)
	case before.unpriced && len(s.exchanges) == 0:
		at.also = append(at.also, s.own.pricedOut(before.own))
		return c.allowUnpriced(at, before.own, fromPrices)
	}
	carried := before.own.carried(s.exchanges)
	at.also = append(at.also, carried, priced)
	if s.writtenExchanges != nil {
		at.blurred = append(at.blurred, before.written.carried(s.writtenExchanges))
	}
	s.addShortcuts(&at.comparison, before.own, before.written)
	c.unpriced = before.unpriced && at.misses(at.apply(carried)) < at.misses(at.apply(priced))
	if s.zj != nil || before.unpriced && !c.unpriced {
		return fromPrices
	}
	at.want = carried
	return func(at judged, j int) diagnosis {
		switch len(s.exchanges) {
		case 0:
			return at.wrongAt(j).copied()
		case 1:
			return at.wrongAt(j).cleared(before.own)
		}
		return at.wrongAt(j).afterSeveralPivots(before.own)
	}
}

// allowUnpriced lets the line be the costs before some or all of the basic variables' rows are taken off them.
func (c *costRow) allowUnpriced(at *judged, costs row, priced func(judged, int) diagnosis) func(judged, int) diagnosis {
	s := at.stage
	partly := costs
	for i, basic := range s.own.basis {
		if at.entries[basic].value.Sign() == 0 {
			partly = partly.minus(costs[basic], s.own.rows[i])
		}
	}
	diagnose := priced
	least := at.misses(at.apply(at.want))
	if misses := at.misses(at.apply(costs)); misses < least && s.hasBasicCost(costs) {
		least, at.want, at.also, c.unpriced = misses, costs, nil, true
		diagnose = func(at judged, j int) diagnosis { return at.wrongAt(j).fromObjective(costs) }
	}
	if least > 0 && at.misses(at.apply(partly)) == 0 {
		at.want, c.unpriced = partly, s.hasBasicCost(partly)
	}
	return diagnose
}

func (s *stage) hasBasicCost(costs row) bool {
	return slices.ContainsFunc(s.own.basis, func(j int) bool { return costs[j].Sign() != 0 })
}

// priceSign turns the engine's costs into the row Cj that goes with a line Cj-Zj or Zj-Cj.
func (at judged) priceSign() *big.Rat {
	if at.Kind() == sheet.Negated {
		return at.cell
	}
	return numeral.Neg(at.cell)
}

func (c *costRow) judgeCj(of judged, trueCosts row) {
	s := of.stage
	at := judged{stage: s, line: *s.cj, place: place{part: cjPart}, name: phrase.Name(s.cj.Label)}
	at.comparison = comparison{factors: factors{of.priceSign(), one}, want: trueCosts, also: []row{c.costs}}
	at.outcome = at.compare(at.comparison)
	c.add(at, func(j int) diagnosis { return at.wrongAt(j).fromObjective(trueCosts) })
	c.costs = at.own
}

// judgeZj compares the row Zj with Cj less each row that the cost line may be. That line may then follow from it.
func (c *costRow) judgeZj(of *judged, trueCosts row) {
	s, costs := of.stage, c.costs
	// Zj's right side is the objective's value, with its constant.
	prices, truePrices := costs.withRHS(zero), trueCosts.withRHS(zero)
	at := judged{stage: s, line: *s.zj, place: place{part: zjPart}, name: phrase.Name(s.zj.Label)}
	at.comparison = comparison{factors: factors{of.priceSign(), of.priceSign()}, loose: of.loose}
	at.want = prices.less(s.own.pricedOut(costs))
	for _, r := range append(of.also, of.want) {
		at.also = append(at.also, prices.less(r), truePrices.less(r))
	}
	for _, r := range of.blurred {
		at.blurred = append(at.blurred, prices.less(r))
	}
	at.outcome = at.compare(at.comparison)
	c.add(at, func(j int) diagnosis { return at.wrongAt(j).inZj(costs) })
	of.also = append(of.also, prices.less(at.own))
	of.blurred = append(of.blurred, prices.less(at.written))
	if of.entries[len(costs)-1].value == nil {
		of.want = of.want.withRHS(numeral.Negated(at.own.rhs()))
	}
}
