package explain_test

import (
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/layout"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/session"
)

func TestEveryChoiceWithinBoundsIsWeighedTruly(t *testing.T) {
	for _, text := range []string{
		"max x + y; 0 <= x <= 2; y <= 3",
		"max x + y + w; x + y <= 2; 0 <= x <= 2; 1 <= w <= 1",
		"min x - y; x + y >= 3; y - x = 1; 0 <= y <= 5/2; -1 <= x <= 4",
		"max x + y; x - y >= -1; 0 <= y <= 2",
		"max x; x + y >= 5; x <= 1; y <= 1; x >= 2",
	} {
		file, err := lpfile.Read([]byte(text), lpfile.Detect)
		if err != nil {
			t.Fatal(err)
		}
		for _, start := range []tableau.Start{tableau.TwoPhase, tableau.BigM} {
			settings := session.Settings{Options: tableau.Options{Start: start, ImplicitBounds: true}}
			work, err := session.New(session.Source{Problem: file.Problem}, settings)
			if err != nil {
				t.Fatal(err)
			}
			if _, err := work.Solving(t.Context(), 0, false).Finish(); err != nil {
				t.Fatal(err)
			}
			for k, node := range work.Nodes() {
				for _, name := range notation.Names()[k%2:] {
					settings.Notation = name
					weighEverywhere(t, step.At(node, settings.Strategy, textbook.StyleOf(settings)))
				}
			}
		}
	}
}

// weighEverywhere sets out each choice at each of its stages, and holds its warning against what the move does.
func weighEverywhere(t *testing.T, p *step.Position) {
	t.Helper()
	rows, _ := p.Tableau.Size()
	for _, j := range p.View.Columns() {
		for i := tableau.None; i < rows; i++ {
			if i == tableau.None && rows > 0 && p.Tableau.Upper(j) == nil {
				continue // the cursor cannot be there
			}
			f := step.Focus{Stage: step.Choosing, Row: i, Column: j}
			after, err := p.Tableau.Apply(p.Weigh(f).Move)
			warns := strings.Contains(prose.Warning(p, f).String(), "loses feasibility")
			if err == nil && warns == after.Feasible() {
				t.Errorf("row %d, column %d: the warning is %q", i, j, prose.Warning(p, f))
			}
			for _, f.Stage = range append(prose.StagesAt(p, f), step.Choosing) {
				if len(prose.Brief(p, f)) == 0 || len(prose.ExplainFully(p, f)) == 0 {
					t.Errorf("nothing is said of %v", f)
				}
				algebra.Operations(p, f)
				for _, grid := range layout.Grids(p, f) {
					for cell := range len(grid.Rows) * len(grid.Columns) {
						grid.At(cell/len(grid.Columns), cell%len(grid.Columns))
					}
				}
			}
		}
	}
}
