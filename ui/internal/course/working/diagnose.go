package working

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
)

// A wrongEntry is a number that differs from what it was compared with. Each method explains one way to get it.
type wrongEntry struct {
	*stage
	at     judged
	column int
}

func (at judged) wrongAt(column int) wrongEntry { return wrongEntry{at.stage, at, column} }

// inBody explains a wrong number in the row of a basic variable.
func (w wrongEntry) inBody(basic int) diagnosis {
	switch {
	case w.previous == nil:
		return w.inFirstTableau(basic)
	case len(w.exchanges) == 0:
		return w.copied()
	case len(w.exchanges) > 1:
		return w.afterSeveralPivots(w.previous.own.rowOf(basic))
	case w.exchanges[0].column == basic:
		return w.divided()
	}
	return w.cleared(w.previous.own.rowOf(basic))
}

func (at judged) signOnly(j int) phrase.Text {
	if numeral.Equal(at.entries[j].value, numeral.Negated(at.shown(at.want, j))) {
		return phrase.Words("has the right size, but the wrong sign.")
	}
	return nil
}

func (w wrongEntry) copied() diagnosis {
	return diagnosis{how: w.at.signOnly(w.column), reason: phrase.Format(
		"There was no pivot after tableau %s, so this number stays as it was there.", phrase.Int(w.previous.number))}
}

func (w wrongEntry) divided() diagnosis {
	at, j := w.at, w.column
	e := w.exchanges[0]
	old := w.previous.own.rows[e.row]
	found := tutor.Diagnose(tutor.Division{Old: at.shown(old, j), Pivot: old[e.column][0]}, at.entries[j].value)
	reason := phrase.Format("That is the old number of the pivot row, divided by the pivot.")
	if w.Form != sheet.Table {
		reason = phrase.Format("That comes from solving the row of %s for %s.",
			w.run.name(w.previous.own.basis[e.row]), w.run.name(e.column))
	}
	return diagnosis{found.How, found.Working, reason}
}

// cleared explains a number of a row that has a multiple of the pivot row added to it.
func (w wrongEntry) cleared(old row) diagnosis {
	at, j := w.at, w.column
	e, before := w.exchanges[0], w.previous
	lead := before.own.rows[e.row]
	pivot := lead[e.column][0]
	leadFactor := before.signs().times(before.scales[e.row]).ofColumn(j, len(lead))
	// The multiplier between the shown numbers takes up both rows' signs.
	clearing := func(r row, factor *big.Rat) tableau.Amount {
		return r[e.column].Times(numeral.Neg(new(big.Rat).Quo(factor, numeral.Mul(pivot, leadFactor))))
	}
	arithmetic := tutor.Clearing{
		Old:        at.shown(old, j),
		Multiplier: clearing(old, at.ofColumn(j, len(old))),
		Lead:       numeral.Mul(lead[j][0], leadFactor),
		Pivot:      pivot,
	}
	switch {
	case arithmetic.Multiplier.Sign() == 0:
		return diagnosis{how: at.signOnly(j), reason: phrase.Format(
			"This row has 0 in the pivot column, so it stays as it was in tableau %s.", phrase.Int(before.number))}
	case arithmetic.Lead.Sign() == 0:
		return diagnosis{how: at.signOnly(j), reason: phrase.Format(
			"The pivot row has 0 in this column, so the number stays as it was in tableau %s.",
			phrase.Int(before.number))}
	}
	for i, other := range before.own.rows {
		if i != e.row && other[e.column].Sign() != 0 {
			arithmetic.Others = append(arithmetic.Others,
				tutor.RowMultiplier{Basic: w.run.name(before.own.basis[i]), Multiplier: clearing(other, leadFactor)})
		}
	}
	arithmetic.Divided = w.showsDividedRow()
	found := tutor.Diagnose(arithmetic, at.entries[j].value)
	return diagnosis{found.How, found.Working, w.clearingReason(arithmetic, at.shown(old, e.column))}
}

// showsDividedRow reports whether the student's book works from the new pivot row,
// and their own has the number in this column that the arithmetic needs.
func (w wrongEntry) showsDividedRow() bool {
	e := w.exchanges[0]
	if w.run.rowOrder != notation.PivotRowFirst || !w.hasPlainPivotRow() {
		return false
	}
	old := w.previous.own.rows[e.row]
	divided := old[w.column].Times(numeral.Inv(old[e.column][0]))
	return numeral.Equal(w.body[slices.Index(w.own.basis, e.column)].entries[w.column].value, divided)
}

// hasPlainPivotRow reports whether the pivot row is a row of a table, and no multiple of it, before and after.
func (w wrongEntry) hasPlainPivotRow() bool {
	e := w.exchanges[0]
	areTables := w.Form == sheet.Table && w.previous.Form == sheet.Table
	return areTables && numeral.Same(w.previous.scales[e.row], one) && numeral.Same(w.scaleOf(e.column), one)
}

// clearingReason says where the numbers of a row operation come from. Cleared is the row's own in the pivot column.
func (w wrongEntry) clearingReason(c tutor.Clearing, cleared tableau.Amount) phrase.Text {
	e, before := w.exchanges[0], w.previous
	entering, leaving := w.run.name(e.column), w.run.name(before.own.basis[e.row])
	if w.Form == sheet.Dictionary {
		return phrase.Format("That comes from solving the row of %s for %s, and putting it into this row.",
			leaving, entering)
	}
	multiplier, lead := c.Multiplier, c.Pivot
	source := phrase.Format("the pivot row (row %s of tableau %s)", leaving, phrase.Int(before.number))
	if c.Divided {
		multiplier, lead = multiplier.Times(c.Pivot), one
		source = phrase.Format("the new pivot row (row %s of tableau %s)", entering, phrase.Int(w.number))
	}
	reason := phrase.Format("That is the old number, plus %s times the number in %s.",
		exactly.Coefficient(multiplier), source)
	// A corner whose sign is not that of its row has the opposite multiplier, which clears nothing.
	clears := numeral.Plus(cleared, multiplier.Times(lead)).Sign() == 0
	if !w.hasPlainPivotRow() || !clears {
		return reason
	}
	return phrase.Format("%s This multiplier puts 0 in the column of %s: $%s + %s = 0$.",
		reason, entering, exactly.Amount(cleared), product(multiplier, tableau.Amount{lead}))
}

// afterSeveralPivots explains a number that several pivots lead to. The row is new if it has no old version.
func (w wrongEntry) afterSeveralPivots(old row) diagnosis {
	at, j := w.at, w.column
	before := w.previous
	d := diagnosis{how: at.signOnly(j), reason: phrase.Format(
		"This tableau is %s after tableau %s. Write out the tableaux between them to see where the mistake began.",
		phrase.Count(len(w.exchanges), "pivot"), phrase.Int(before.number))}
	var terms []phrase.Text
	change := at.want
	if old != nil {
		terms = append(terms, exactly.Amount(at.shown(old, j)))
		change = change.less(old)
	}
	// A row of the earlier tableau is taken as many times as its unit column has changed.
	for i, basic := range before.own.basis {
		if number := before.own.rows[i][j]; change[basic].Sign() != 0 && number.Sign() != 0 {
			terms = append(terms, product(change[basic], at.shown(before.own.rows[i], j)))
		}
	}
	total := change[j]
	for i, basic := range before.own.basis {
		total = numeral.Minus(total, change[basic].Times(before.own.rows[i][j][0]))
	}
	if total.Sign() == 0 { // it need not be, after a mistake in a unit column
		d.working = phrase.Join(terms, phrase.Signs(" + "))
	}
	return d
}

func product(a, b tableau.Amount) phrase.Text {
	return phrase.Format("$%s × %s$", exactly.Factor(a), exactly.Factor(b))
}

// inFirstTableau explains a number of the first tableau by the problem's own equations.
func (w wrongEntry) inFirstTableau(basic int) diagnosis {
	at, j := w.at, w.column
	r := w.run
	solved, _ := r.solvedInRoles(w.truth.basis)
	multipliers := r.multipliers(solved.rowOf(r.cast[basic]))
	sum := exactly.Sum()
	var terms []phrase.Text
	var used []int
	for i, multiplier := range multipliers {
		if multiplier.Sign() == 0 {
			continue
		}
		used = append(used, i)
		equation := r.equations[i].pick(r.cast)
		if r.sources[i].Negated { // the student knows the constraint as the problem has it
			multiplier, equation = numeral.Neg(multiplier), equation.times(minusOne)
		}
		multiplier = numeral.Mul(multiplier, at.rhs)
		sum.Add(multiplier, r.equationName(i))
		if equation[j].Sign() != 0 {
			inSigns := new(big.Rat).Quo(at.ofColumn(j, len(equation)), at.rhs)
			terms = append(terms, product(tableau.Amount{multiplier}, equation[j].Times(inSigns)))
		}
	}
	d := diagnosis{how: at.signOnly(j)}
	if len(used) > 1 || !numeral.Same(new(big.Rat).Abs(multipliers[used[0]]), one) {
		d.working = phrase.Join(terms, phrase.Signs(" + "))
		d.reason = phrase.Format("With this basis, the row combines the problem's constraints as $%s$.", sum.Text())
		return d
	}
	d.reason = phrase.Format("This row is the constraint %s, written as $%s$.",
		r.equationName(used[0]), w.equationText(at.apply(at.want), basic))
	if j < len(r.names) && r.role(j).Kind == tableau.Slack && r.role(j).equation == used[0] {
		advice := phrase.Format("In a $≤$ constraint a slack is added, " +
			"and in a $≥$ constraint a surplus is subtracted.")
		d.reason = phrase.Sentences(d.reason, advice)
	}
	return d
}

func (m *model) equationName(i int) phrase.Text {
	source := m.sources[i]
	if source.Constraint == none {
		bound := m.problem.Variables[source.Variable]
		return phrase.Format("$(%s ≤ %s)$", phrase.Name(bound.Name), exactly.Number(bound.Upper))
	}
	return phrase.Name(m.problem.Constraints[source.Constraint].Name)
}

// equationText writes out a row that is in the student's signs.
func (w wrongEntry) equationText(shown row, basic int) phrase.Text {
	sum := exactly.Sum()
	isSolved := w.signs().cell.Sign() < 0
	if isSolved {
		sum.AddAmount(shown.rhs(), nil)
	}
	for j := range w.run.names {
		if j != basic || !isSolved {
			sum.AddAmount(shown[j], w.run.name(j))
		}
	}
	if isSolved {
		return numeral.Equation(w.run.name(basic), numeral.OrZero(sum.Brief()))
	}
	return numeral.Equation(sum.Brief(), exactly.Amount(shown.rhs()))
}
