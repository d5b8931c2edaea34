package prose

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/branching"
	"pivotlab/ui/internal/work/integer"
	"pivotlab/ui/internal/work/session"
)

// Branch writes the constraint on an edge of a search's tree: "x1 ≤ 3".
func Branch(numerals numeral.Numerals, problem *tableau.Problem, b branching.Branch) phrase.Text {
	name := phrase.Name(problem.Variables[b.Variable].Name)
	if b.Up {
		return phrase.Format("$%s ≥ %s$", name, numerals.Number(b.Bound))
	}
	return phrase.Format("$%s ≤ %s$", name, numerals.Number(b.Bound))
}

func branchName(n *session.Node) phrase.Text {
	return phrase.Format("branch %s", Branch(inNames, n.Problem(), branching.BranchOf(n.Arrival().Move)))
}

// tightensBranch reports whether the move to a node changed the row of an earlier branch, and added none.
func tightensBranch(n *session.Node) bool {
	return n.Arrival().IsBranch() && len(n.Problem().Constraints) == len(n.Parent().Problem().Constraints)
}

func sayBranched(p *step.Position) page.Block {
	v, before := p.View, p.Node.Parent().Tableau()
	b := branching.BranchOf(p.Node.Arrival().Move)
	branch := Branch(v.Numerals, v.Problem, b)
	change := phrase.Format("The branch %s was added as a row, with its slack basic.", branch)
	if tightensBranch(p.Node) {
		change = phrase.Format("The branch %s is tighter than an earlier one on the same variable, "+
			"so that row got a new right side.", branch)
	}
	isArtificial := func(j int) bool { return before.Column(j).Kind == tableau.Artificial }
	if slices.ContainsFunc(before.Basis(), isArtificial) {
		change = phrase.Sentences(phrase.Words("First the artificials left the basis, at the same point."), change)
	}
	return page.Sayf(page.Plain, "%s %s breaks it, so the dual method takes over.", change,
		ValuesOf(v, before.Values(), []int{b.Variable}))
}

// ValuesOf states the values of some of the problem's variables: "x1 = 15/4 and x2 = 5/4".
func ValuesOf(v *notation.View, values []*big.Rat, variables []int) phrase.Text {
	return phrase.List(phrase.Each(variables, func(k int) phrase.Text {
		return numeral.Equation(phrase.Name(v.Problem.Variables[k].Name), v.Number(values[k]))
	}))
}

// PointOf states a point of the problem: "x1 = 3 and x2 = 2".
func PointOf(v *notation.View, values []*big.Rat) phrase.Text { return assignments(v, values) }

// atNode reports whether the position's verdict is only that of one node of a search.
func atNode(p *step.Position) bool {
	searches := p.Strategy.Integer == tableau.Branch && !p.UnderCuts()
	return p.Tableau.Branches() > 0 || searches && integer.Required(p.View.Problem)
}

// nodeVerdict is Verdict where atNode holds.
func nodeVerdict(p *step.Position) []page.Block {
	v := p.View
	switch p.Status {
	case tableau.Optimal:
		return []page.Block{
			page.Sayf(page.Good, "This node's optimum: %s at %s.", v.Goal(), assignments(v, p.Values())),
			page.Say(page.Plain, sayWholeOrNot(p)),
		}
	case tableau.Unbounded:
		return []page.Block{
			page.Sayf(page.Good, "The relaxation is unbounded."),
			page.Sayf(page.Plain, "%s Nothing stops it. So the integer problem is unbounded too, "+
				"unless it has no integer point at all.", Rate(v, p.Next.Column)),
		}
	case tableau.Infeasible:
		return []page.Block{
			page.Sayf(page.Good, "This node is infeasible: no point meets all of its constraints."),
			page.Say(page.Plain, sayShortfall(p)),
		}
	}
	return nil
}

func sayWholeOrNot(p *step.Position) phrase.Text {
	fractional := p.Fractional()
	if len(fractional) == 0 {
		return phrase.Words("Every integer variable is whole, so this is the best integer point in the node.")
	}
	return phrase.Format("%s %s not whole, so %s is only a bound: no integer point in the node is better.",
		ValuesOf(p.View, p.Values(), fractional), phrase.Agree(len(fractional), "is", "are"), p.View.Goal())
}

// OnlyOfNode warns that a page is about one node of a search. It is empty at a tableau that has no branch.
func OnlyOfNode(p *step.Position) []page.Block {
	rows := p.View.Problem.Constraints
	branches := phrase.Each(rows[len(rows)-p.Tableau.Branches():], func(c tableau.Constraint) phrase.Text {
		b := branching.Branch{Variable: c.Terms[0].Variable, Up: c.Lower != nil, Bound: c.RHS()}
		return phrase.Format("%s (%s)", Branch(p.View.Numerals, p.View.Problem, b), phrase.Name(c.Name))
	})
	if len(branches) == 0 {
		return nil
	}
	return []page.Block{page.Sayf(page.Caution,
		"This is about one node, and not the integer problem. The node allows fractions, and adds %s.",
		phrase.List(branches))}
}
