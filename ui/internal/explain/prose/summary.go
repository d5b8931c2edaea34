package prose

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/session"
)

// Summary counts the pivots that led to the outcome, and says how the run ended
// where its last tableau, which is the position's, does not.
func Summary(p *step.Position, outcome session.Outcome) phrase.Text {
	inPhaseOne, degenerate := outcome.Final.Counts().PhaseOne, outcome.Final.Counts().Degenerate
	counts := countSteps(p.Tableau.Pivots(), outcome.Final.Counts().Flips)
	if inPhaseOne > 0 {
		counts = phrase.Format("%s, %s in phase I", counts, phrase.Int(inPhaseOne))
	}
	if degenerate > 0 {
		counts = phrase.Format("%s, %s degenerate", counts, phrase.Int(degenerate))
	}
	return phrase.Sentences(phrase.Format("%s.", counts), sayEscape(p.Tableau, outcome),
		StallLeft(p.View, outcome.Stall), sayEnding(p, outcome), sayRounded(p))
}

func sayEscape(t *tableau.Tableau, outcome session.Outcome) phrase.Text {
	cycle := outcome.Cycle
	if cycle == nil || outcome.Status == tableau.Cycling {
		return nil
	}
	return phrase.Format("The run met a cycle: %s %s led back to %s. Bland's rule took over from there.",
		StepName(t), phrase.Int(cycle.Start+cycle.Length), earlierBasis(t, cycle.Start))
}

func sayEnding(p *step.Position, outcome session.Outcome) phrase.Text {
	if p.Status == tableau.Limit { // of cuts, which the verdict tells
		return nil
	}
	where := phrase.Format("at %s", p.View.Goal())
	if phase := Phase(p.Node, p.View); !phase.Empty() {
		where = phrase.Format("in %s %s", phase, where)
	}
	switch outcome.Status {
	case tableau.Limit:
		return phrase.Format("Stopped at the pivot limit with no verdict, %s.", where)
	case tableau.Unfinished:
		return phrase.Format("Unfinished: the work stopped %s.", where)
	}
	return nil
}

// sayRounded gives an optimum's size where its fraction does not show it.
func sayRounded(p *step.Position) phrase.Text {
	const legible = 7
	z := p.Tableau.Objective()
	isLongFraction := !z.IsInt() && len(z.RatString()) > legible
	if p.Status != tableau.Optimal || p.View.Decimals || !isLongFraction || p.Parametric() {
		return nil
	}
	decimal := numeral.Numerals{Decimals: true}.Number(z)
	return phrase.Format("As a decimal, %s.", numeral.Equation(p.View.Words.Goal, decimal))
}
