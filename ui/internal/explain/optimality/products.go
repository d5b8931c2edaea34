package optimality

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/slackness"
)

// A product is the slack of one side's inequality, times the other side's variable that goes with it.
type product struct {
	owner *side
	row   slackness.Condition
}

// allProducts lists those of the side's own rows first.
func allProducts(s *side) []product {
	var products []product
	for _, owner := range []*side{s, s.other} {
		for _, row := range owner.Rows {
			if row.Relation != tableau.Equal {
				products = append(products, product{owner, row})
			}
		}
	}
	return products
}

// cells is a table's row about the product, which ends in the given cells.
func (p product) cells(more ...page.Cell) []page.Cell {
	s, row := p.owner, p.row
	slack := s.Sum()
	if row.Relation == tableau.AtLeast {
		s.addTerms(slack, row.Terms).Add(numeral.Neg(row.Side), nil)
	} else {
		slack.Add(row.Side, nil)
		for _, term := range row.Terms {
			slack.Add(numeral.Neg(term.Coefficient), s.names[term.Variable])
		}
	}
	formula := phrase.Format("$%s (%s)$", s.other.names[row.Index], slack.Brief())
	return append([]page.Cell{labelCell(label(row)), page.FormulaCell(formula)}, more...)
}

// productsStep is the step that says what each product forces, at a feasible point of s.
func productsStep(s *side, f *slackness.Finding) Step {
	forces := func(p product) bool {
		if p.owner == s {
			return f.System.Zero[p.row.Index]
		}
		return f.Given.Values[p.row.Index].Sign() != 0
	}
	header := phrase.Formats("", "must be 0", "here", "it forces")
	rows := table(header, allProducts(s), forces, func(p product) []page.Cell {
		k := p.row.Index
		var here page.Cell
		var forced phrase.Text
		if p.owner == s {
			here = resultCell(s, f.Given.Rows[k])
			forced = s.other.value(k, new(big.Rat))
		} else {
			here = page.FormulaCell(s.value(k, f.Given.Values[k]))
			tight := p.row
			tight.Relation = tableau.Equal
			forced = s.other.condition(tight)
		}
		if !forces(p) {
			return p.cells(here, page.WordCell("nothing"))
		}
		return p.cells(here, page.FormulaCell(forced))
	})
	theorem := page.Sayf(page.Plain, "By complementary slackness, the %s is optimal exactly when some feasible %s "+
		"makes each of these products 0. Each is a variable, times the slack of the constraint that goes with it. "+
		"Where one factor is not 0, the other must be.", s.noun, s.other.noun)
	return Step{
		Title:  phrase.Words("List the products that must be 0"),
		Task:   phrase.Format("List the products that must be 0. What does each force, at this %s?", s.noun),
		Blocks: slices.Concat([]page.Block{theorem}, rows, equationsRemark(s)),
	}
}

// equationsRemark says why the equations of the two sides are not in the table.
func equationsRemark(s *side) []page.Block {
	var equations []phrase.Text
	for _, owner := range []*side{s, s.other} {
		isEquation := func(c slackness.Condition) bool { return c.Relation == tableau.Equal }
		equations = append(equations, owner.mentions(where(owner.Rows, isEquation))...)
	}
	if equations == nil {
		return nil
	}
	return []page.Block{page.Sayf(page.Aside, "An equation never has slack, so no product is needed for %s.",
		phrase.List(equations))}
}

// productsOfBothStep is the step that works out each product, at two feasible points. The side must be the primal.
func productsOfBothStep(s *side, a *slackness.Answer) Step {
	factors := func(p product) (variable, slack *big.Rat) {
		if p.owner == s {
			return a.DualPoint.Values[p.row.Index], a.Point.Rows[p.row.Index].Slack()
		}
		return a.Point.Values[p.row.Index], a.DualPoint.Rows[p.row.Index].Slack()
	}
	fails := func(p product) bool { return numeral.Mul(factors(p)).Sign() != 0 }
	blocks := []page.Block{page.Sayf(page.Plain, "Two feasible points are both optimal exactly when "+
		"each variable, times the slack of the constraint that goes with it, is 0.")}
	header := phrase.Formats("", "must be 0", "here", "result")
	rows := table(header, allProducts(s), fails, func(p product) []page.Cell {
		variable, slack := factors(p)
		factored := phrase.Format("$%s × %s$", s.Number(variable), s.Number(slack))
		here := page.FormulaCell(numeral.Equation(factored, s.Number(numeral.Mul(variable, slack))))
		if fails(p) {
			return p.cells(here, page.WordCell("fails").As(page.Violation))
		}
		return p.cells(here, page.WordCell("holds"))
	})
	ending := page.Sayf(page.Plain, "Every product is 0.")
	if !a.ProveEachOther() {
		ending = page.Sayf(page.Caution, "Not every product is 0, and the objectives differ: %s and %s. "+
			"So at least one of the two points is not optimal. To see which, test each by itself.",
			s.objective(a.Point), s.other.objective(a.DualPoint))
	}
	return Step{
		Title:  phrase.Words("Work out the products"),
		Task:   phrase.Words("Multiply each variable by the slack that goes with it. Is every product 0?"),
		Blocks: slices.Concat(blocks, rows, equationsRemark(s), []page.Block{ending}),
	}
}
