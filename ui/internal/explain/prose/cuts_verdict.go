package prose

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
)

// CutStanding says, for a header, whose objective the tableau shows. It is empty unless cuts are the method.
func CutStanding(p *step.Position) phrase.Text {
	if !p.UnderCuts() {
		return nil
	}
	if p.Status == tableau.Optimal {
		return phrase.Words("integer optimum")
	}
	if made := p.Tableau.Cutting().Made; made > 0 {
		return phrase.Count(made, "cut")
	}
	return phrase.Words("relaxation")
}

// sayNotWhole opens what is said at an optimum that is not an integer point.
func sayNotWhole(p *step.Position) phrase.Text {
	var values []phrase.Text
	for _, k := range p.Fractional() {
		name := phrase.Name(p.View.Problem.Variables[k].Name)
		values = append(values, numeral.Equation(name, p.View.Number(p.Values()[k])))
	}
	return phrase.Format("This tableau is optimal, but %s %s not whole.",
		phrase.List(values), phrase.Agree(len(values), "is", "are"))
}

// verdictOfCuts is that of the integer problem.
func verdictOfCuts(p *step.Position) []page.Block {
	v, cutting := p.View, p.Tableau.Cutting()
	switch {
	case p.RelaxationUnbounded():
		return verdictOnRay(p)
	case p.Status == tableau.Optimal:
		grounds := phrase.Words("The optimum of the relaxation is an integer point already, so no cut is needed.")
		if cutting.Made > 0 {
			grounds = phrase.Format("It is the best point that remains after %s, "+
				"and a cut removes no integer point. The relaxation had %s.", phrase.Count(cutting.Made, "cut"),
				numeral.Equation(v.Words.Goal, v.Number(cutting.Relaxation)))
		}
		return []page.Block{
			page.Sayf(page.Good, "Integer optimum: %s at %s.", v.Goal(), assignments(v, p.Values())),
			page.Say(page.Plain, grounds),
		}
	case p.Status == tableau.Infeasible:
		return []page.Block{
			page.Sayf(page.Good, "Infeasible: no integer point meets all the constraints."),
			page.Sayf(page.Plain, "%s A cut removes no integer point, so the problem itself has none.",
				sayShortfall(p)),
		}
	case p.Status == tableau.Limit:
		return verdictAtCutLimit(p)
	}
	return nil
}

// speaksOfIntegers reports whether the verdict differs from that of a linear program.
func speaksOfIntegers(p *step.Position) bool {
	return p.UnderCuts() && !RelaxationInfeasible(p)
}

// RelaxationInfeasible reports whether the problem has no point at all, whole or not.
func RelaxationInfeasible(p *step.Position) bool {
	return p.Status == tableau.Infeasible && !p.RelaxationUnbounded() && p.Tableau.Cutting().Made == 0
}

func verdictAtCutLimit(p *step.Position) []page.Block {
	v, cutting := p.View, p.Tableau.Cutting()
	why := phrase.Words("No row gives a cut, because of a free variable that is nonbasic.")
	switch {
	case p.Tableau.ImplicitBounds():
		why = phrase.Words("Cuts need the upper bounds as rows, and here they are implicit.")
	case cutting.TooMany:
		why = phrase.Words("That is the limit on the number of cuts.")
	case cutting.TooLong:
		why = phrase.Words("The fractions have grown too long to go on.")
	}
	bound := phrase.Format("$%s ≥ %s$", v.Words.Goal, v.Amount(v.GoalValue()))
	if v.Signs.Maximize {
		bound = phrase.Format("$%s ≤ %s$", v.Words.Goal, v.Amount(v.GoalValue()))
	}
	return []page.Block{
		page.Sayf(page.Caution, "No verdict after %s. Every integer point has %s.",
			phrase.Count(cutting.Made, "cut"), bound),
		page.Sayf(page.Plain, "%s Use branch and bound for this problem.", why),
	}
}

func verdictOnRay(p *step.Position) []page.Block {
	v := p.View
	ray := phrase.Format("The relaxation is unbounded, since nothing stops %s. "+
		"So the integer problem is unbounded too if it has any point at all.", v.Variable(p.Next.Column))
	if p.Status == tableau.Unbounded {
		point, _ := p.Tableau.IntegerPoint()
		return []page.Block{
			page.Sayf(page.Good, "Unbounded: %s has no best value over the integer points.", v.Words.Goal),
			page.Sayf(page.Plain, "%s One such point has %s.", ray, assignments(v, point)),
		}
	}
	if p.Status == tableau.Infeasible {
		return []page.Block{
			page.Sayf(page.Good, "Infeasible: no integer point meets all the constraints."),
			page.Sayf(page.Plain, "%s A separate run of cuts, under another objective, showed that it has none.", ray),
		}
	}
	return []page.Block{
		page.Sayf(page.Caution, "No verdict: the integer problem is unbounded or infeasible."),
		page.Sayf(page.Plain, "%s A separate run of cuts could not decide that. Try branch and bound.", ray),
	}
}

// OnlyWithCuts warns that a page is about the linear program that the cuts have made, if there are any.
func OnlyWithCuts(p *step.Position) []page.Block {
	if p.Tableau.Cutting().Made == 0 {
		return nil
	}
	return []page.Block{page.Sayf(page.Caution, "This is about the linear program that has the cuts as constraints. "+
		"Its numbers are not those of the problem as it was given.")}
}
