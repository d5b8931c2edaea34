package prose

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/polytope"
	"pivotlab/ui/internal/work/session"
)

// These are the moves that change the problem, or set the basis.

// inNames is how a move's name writes its number, whatever the style.
var inNames = numeral.Numerals{Longest: 15}

func newNumbersName(n *session.Node) phrase.Text {
	changes := n.NumberChanges()
	if len(changes) == 1 {
		return phrase.Format("%s to %s", numberName(changes[0], textbook.ProblemAt(n)), inNames.Number(changes[0].To))
	}
	var counts []phrase.Text
	if costs := len(n.Arrival().Change.Costs); costs > 0 {
		counts = append(counts, phrase.Count(costs, session.Cost))
	}
	if sides := len(n.Arrival().Change.RHS); sides > 0 {
		counts = append(counts, phrase.Count(sides, session.RightSide))
	}
	return phrase.Format("%s changed", phrase.List(counts))
}

func numberName(c session.NumberChange, problem *tableau.Problem) phrase.Text {
	return phrase.Format("%s of %s", phrase.Words(c.What), phrase.Name(c.NameIn(problem)))
}

func sayNewNumbers(p *step.Position) page.Block {
	var parts []phrase.Text
	for k, c := range p.Node.NumberChanges() {
		number := numberName(c, p.View.Problem)
		from, to := p.View.Number(c.From), p.View.Number(c.To)
		if k == 0 {
			parts = append(parts, phrase.Format("The %s went from %s to %s", number, from, to))
		} else {
			parts = append(parts, phrase.Format("the %s from %s to %s", number, from, to))
		}
	}
	return sayChanged(p, phrase.Format("%s.", phrase.List(parts)))
}

func newVariableName(n *session.Node) phrase.Text {
	return phrase.Format("variable %s added", phrase.Name(n.Arrival().Change.Name))
}

func sayNewVariable(p *step.Position) page.Block {
	v, change, j := p.View, p.Node.Arrival().Change, addedColumn(p)
	added := phrase.Format("The variable %s was added, with %s in the objective and the column %s.",
		v.Variable(j), v.Number(change.Value), phrase.Vector(phrase.Each(change.Column, v.Number)))
	return sayChanged(p, phrase.Sentences(added, sayWorth(p, j)))
}

// addedColumn returns the column of the variable that the last move added.
func addedColumn(p *step.Position) int { return p.Tableau.ColumnNamed(p.Node.Arrival().Change.Name) }

// sayWorth says what a new column does to the objective.
func sayWorth(p *step.Position, j int) phrase.Text {
	v, cost := p.View, p.Tableau.Cost(j)
	effect := v.Words.Improves
	switch {
	case p.Tableau.RowOf(j) != tableau.None:
		return phrase.Words("An equation that was redundant now keeps it at 0, and it is basic in that row.")
	case cost.Sign() == 0:
		return phrase.Format("At the present prices it does not change %s.", v.Words.Goal)
	case cost.Sign() > 0:
		effect = v.Words.Worsens
	}
	return phrase.Format("Each unit of it %s %s by %s.", effect, v.Words.Goal, v.Amount(numeral.Magnitude(cost)))
}

func newConstraintName(n *session.Node) phrase.Text {
	rows := textbook.ProblemAt(n).Constraints
	return phrase.Format("constraint %s added", phrase.Name(rows[len(rows)-1].Name))
}

func sayNewConstraint(p *step.Position) page.Block {
	c := p.Node.Arrival().Change.Constraint
	added := algebra.Added(p.View.Numerals, p.Node)
	text := phrase.Format("The constraint %s was added, with its slack basic.", added)
	if c.Lower != nil && c.Upper != nil {
		text = phrase.Format("The constraint %s was added as two inequalities, with their slacks basic.", added)
	}
	if p.Node.Arrival().Kind == tableau.NewSlackConstraint {
		rows := p.View.Problem.Constraints
		text = phrase.Format("%s In the problem's own variables it is %s.", text,
			algebra.Constraint(p.View.Numerals, p.View.Problem, rows[len(rows)-1]))
	}
	return sayChanged(p, text)
}

// sayChanged follows a change with what it did to the basis.
func sayChanged(p *step.Position, change phrase.Text) page.Block {
	isBounded := func(i int) bool { return !polytope.IsFreePart(p.Tableau, p.Tableau.Basic(i)) }
	switch {
	case p.Dual && !slices.ContainsFunc(notation.RowsWithRHS(p.Tableau, -1), isBounded):
		return page.Sayf(page.Plain, "%s Only a free variable has changed sign, so the new point is optimal. "+
			"The dual method goes on until the tableau shows that.", change)
	case p.Dual:
		return page.Sayf(page.Plain, "%s The basis is no longer feasible, so the dual method takes over.", change)
	case p.Status == tableau.Optimal:
		return page.Sayf(page.Plain, "%s The basis is still optimal.", change)
	}
	return page.Sayf(page.Plain, "%s The basis is still feasible, but no longer optimal.", change)
}

func rebaseName(n *session.Node) phrase.Text {
	return phrase.Format("jump to %s", notation.Basis(n.Tableau()))
}

func sayRebased(p *step.Position) page.Block {
	return page.Sayf(page.Plain, "This is the tableau of the basis %s, reached by a jump and not by a pivot.",
		notation.Basis(p.Tableau))
}
