package tutor

import (
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/rules"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/bounded"
)

// A judge marks the choices that can be made at one feasible tableau.
type judge struct {
	position *step.Position
	t        *tableau.Tableau
	view     *notation.View
	words    *notation.Vocabulary
	required tableau.Strategy // an empty Rule or Tie allows any
}

func newJudge(p *step.Position, required tableau.Strategy) judge {
	return judge{p, p.Tableau, p.View, p.View.Words, required}
}

func (j judge) cost(column int) phrase.Text { return j.view.Amount(j.view.Cost(column)) }

// rowNamed returns the row of a basic variable, or None.
func (j judge) rowNamed(variable string) int { return j.t.RowOf(j.t.ColumnNamed(variable)) }

func (j judge) improving() []int {
	return notation.ColumnsWhere(j.t, func(k int) bool { return j.t.Cost(k).Sign() < 0 })
}

func (j judge) unlimited(column int) bool {
	return bounded.Unlimited(j.t.RatioTest(column, j.required))
}

func (j judge) hasPositiveArtificial() bool { return len(notation.PositiveArtificials(j.t)) > 0 }

// entersX0 reports whether the auxiliary problem's first pivot is due.
func (j judge) entersX0() bool { return j.position.Next.Kind == tableau.StartPivot }

// ray returns a column that shows the problem unbounded, or None.
func (j judge) ray() int {
	columns := j.improving()
	if k := slices.IndexFunc(columns, j.unlimited); k >= 0 && !j.hasPositiveArtificial() {
		return columns[k]
	}
	return tableau.None
}

// theRule names the rule that the round requires.
func (j judge) theRule() phrase.Text { return rules.Of(j.required.Rule).InSentence(j.words) }

// ruleTask says which column the round asks for.
func (j judge) ruleTask() phrase.Text {
	if j.required.Rule == "" {
		return phrase.Words(rules.AnyColumn)
	}
	return rules.Of(j.required.Rule).Task(j.words)
}

// requiredTie is the tie-break that the round asks for, or empty.
func (j judge) requiredTie() tableau.Tie {
	if j.required.Rule == tableau.Bland {
		return tableau.LowestIndex
	}
	return j.required.Tie
}
