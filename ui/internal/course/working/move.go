package working

import (
	"slices"

	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/phrase"
)

// steering returns the cost row that chooses the pivots at stage k.
func (g *reading) steering(k int) *costRow {
	rows := g.costs[k]
	first := rowFor(rows, phaseOne)
	other := slices.IndexFunc(rows, func(c costRow) bool { return c.goal != phaseOne })
	s := g.run.stages[k]
	if first != nil && (other < 0 || !s.isFeasible()) {
		return first
	}
	return &rows[other]
}

func (g *reading) choiceAt(k int, c *costRow) choice {
	s := g.run.stages[k]
	costs := c.own
	if c.unpriced {
		costs = s.own.pricedOut(costs)
	}
	return choice{stage: s, body: s.own, costs: costs, row: c, signs: g.signsOf(c.goal)}
}

// choices lists the tableaux on which the pivot that leads to stage k may have been chosen, the student's own first.
// A pivot that is right with their rounded numbers, or without their earlier mistake, is no new mistake.
func (g *reading) choices(k int) []choice {
	before := g.run.stages[k-1]
	rows := []*costRow{g.steering(k - 1)}
	if first := rowFor(g.costs[k-1], phaseOne); first != nil && rowFor(g.costs[k], phaseOne) != nil {
		rows = append(rows, first)
	}
	if next := *g.steering(k); rows[0].goal == phaseOne && next.goal != phaseOne && !before.needsArtificials() {
		next.own, next.written, next.unpriced = next.costs, next.costs, true
		rows = []*costRow{&next} // the first tableau of phase II was left out
	}
	var choices []choice
	for _, c := range rows {
		own := g.choiceAt(k-1, c)
		written := own
		written.body, written.costs = before.written, before.written.pricedOut(c.written)
		choices = append(choices, own, written)
		if before.truth.rows != nil {
			choices = append(choices, g.truthOf(own))
		}
	}
	return choices
}

// truthOf returns the true tableau of a choice's basis, which must have one.
func (g *reading) truthOf(c choice) choice {
	k := slices.IndexFunc(g.objectives, func(o objective) bool { return o.goal == c.row.goal })
	c.body = c.stage.truth
	c.costs = c.pricedOut(g.objectives[k].costs)
	c.isTruth = true
	return c
}

// judgeMove judges how the student went from the stage before k to k.
func (g *reading) judgeMove(k int) {
	if k == 0 {
		return
	}
	s := g.run.stages[k]
	pivotsUnpriced := len(s.exchanges) > 0 && g.steering(k-1).unpriced && g.steering(k).unpriced
	var f *fault
	switch {
	case s.unreachable:
		f = s.unreachableFault()
	case g.leavesPhaseOneEarly(k):
		f = g.earlyFault(k)
	case pivotsUnpriced && !g.pivotedUnpriced(k-1):
		f = g.unpricedFault(k)
	case pivotsUnpriced: // the mistake was counted at the first such pivot
	case len(s.exchanges) == 1:
		f = g.pivotFault(k)
	case len(s.exchanges) > 1:
		f = g.skippedFault(k)
	}
	if f != nil {
		f.stage = s
		g.faults[k] = slices.Insert(g.faults[k], 0, *f)
	}
}

// pivotedUnpriced reports whether stage k came by a pivot from a row that was already in use and not priced out.
func (g *reading) pivotedUnpriced(k int) bool {
	return k > 0 && len(g.run.stages[k].exchanges) > 0 && g.steering(k-1).goal == g.steering(k).goal
}

func (g *reading) leavesPhaseOneEarly(k int) bool {
	s := g.run.stages[k]
	return g.steering(k-1).goal == phaseOne && rowFor(g.costs[k], phaseOne) == nil &&
		g.steering(k).goal == realCosts && s.needsArtificials()
}

func oneCell(kind tutor.Kind, cell wrongCell, why phrase.Text) *fault {
	cell.why = func() phrase.Text { return why }
	return &fault{kind: kind, cells: []wrongCell{cell}}
}

// rhsCell is the right side of a row of the body, which should have been 0 or more.
func (s *stage) rhsCell(i int) wrongCell {
	said := asWritten(entry{value: s.own.rows[i].rhs()})
	return wrongCell{place: place{bodyPart, i}, column: len(s.run.names), row: s.run.name(s.own.basis[i]), said: said}
}

func (g *reading) earlyFault(k int) *fault {
	s := g.run.stages[k]
	cell := s.rhsCell(s.positiveArtificial())
	cell.right = phrase.Int(0)
	return oneCell(tutor.StoppedEarly, cell, phrase.Format(
		"The artificial variable %s is still %s. Phase II can begin only when every artificial is 0.",
		cell.row, cell.said))
}

// unpricedFault is a pivot with a cost row that was never priced out. It lies where the cost should have become 0.
func (g *reading) unpricedFault(k int) *fault {
	before, c := g.run.stages[k-1], g.steering(k-1)
	i := slices.IndexFunc(before.own.basis, func(j int) bool { return c.own[j].Sign() != 0 })
	if i < 0 {
		return nil
	}
	j := before.own.basis[i]
	index := slices.IndexFunc(g.costs[k-1], func(other costRow) bool { return other.goal == c.goal })
	said := exactly.Amount(c.own[j].Times(g.signsOf(c.goal).cell))
	cell := wrongCell{place: place{costsPart, index}, column: j, row: c.name, said: said, right: phrase.Int(0)}
	f := oneCell(tutor.NotPricedOut, cell, phrase.Format(
		"%s is basic, so it needs 0 in the cost row before any pivot, but it has %s. "+
			"Use the row of each basic variable to clear its number in the cost row first.", g.run.name(j), said))
	f.pivot = true
	return f
}

func (s *stage) unreachableFault() *fault {
	before := s.previous
	entering := slices.IndexFunc(s.own.basis, func(j int) bool { return !slices.Contains(before.own.basis, j) })
	leaving := slices.IndexFunc(before.own.basis, func(j int) bool { return !slices.Contains(s.own.basis, j) })
	j := s.own.basis[entering]
	cell := before.pivotCell(leaving, j)
	why := phrase.Format("A pivot cannot be 0: the row of %s has no %s in it to solve for.", cell.row, s.run.name(j))
	if before.own.rows[leaving][j].Sign() != 0 {
		why = phrase.Format("No pivots lead to the basic variables of tableau %s: one of the pivots would be 0.",
			phrase.Int(s.number))
	}
	if least := before.own.leastRatio(j); least != none && least != leaving {
		cell.right = before.pivotCell(least, j).said
	}
	f := oneCell(tutor.ZeroEntry, cell, why)
	f.pivot = true
	return f
}

// entry returns a number of the body as the student sees it.
func (s *stage) entry(i, j int) phrase.Text {
	if e := s.body[i].entries[j]; e.value != nil {
		return asWritten(e)
	}
	return exactly.Amount(s.own.rows[i][j].Times(s.signs().ofColumn(j, len(s.own.rows[i]))))
}

func (s *stage) pivotCell(i, j int) wrongCell {
	return wrongCell{place: place{bodyPart, i}, column: j, row: s.run.name(s.own.basis[i]), said: s.entry(i, j)}
}

// skippedFault judges several pivots by where they end.
func (g *reading) skippedFault(k int) *fault {
	s, before := g.run.stages[k], g.run.stages[k-1]
	i := s.own.negativeRow()
	isTrue := i != none && s.truth.rows != nil && s.truth.rows[i].rhs().Sign() < 0
	if !isTrue || before.own.negativeRow() != none {
		return nil
	}
	cell := s.rhsCell(i)
	return oneCell(tutor.NotLeastRatio, cell, phrase.Format(
		"%s is %s, but a right side never becomes negative if each pivot has the least ratio. "+
			"One of the %s after tableau %s was chosen wrongly.",
		cell.row, cell.said, phrase.Count(len(s.exchanges), "pivot"), phrase.Int(before.number)))
}

func (g *reading) pivotFault(k int) *fault {
	e := g.run.stages[k].exchanges[0]
	choices := g.choices(k)
	valid := slices.IndexFunc(choices, func(c choice) bool { return c.mistake(e.row, e.column) == "" })
	if valid >= 0 {
		g.score += unless(!choices[valid].isTruth, luckyPivot)
		return nil
	}
	own := choices[0]
	kind := own.mistake(e.row, e.column)
	cell := own.stage.pivotCell(e.row, e.column)
	why, i, j := own.explain(kind, e.row, e.column)
	if i != none && j != none {
		cell.right = own.stage.entry(i, j)
		why = phrase.Format("%s Pivot on %s in row %s, column %s.",
			why, cell.right, g.run.name(own.basis[i]), g.run.name(j))
	}
	f := oneCell(kind, cell, why)
	f.pivot = true
	return f
}
