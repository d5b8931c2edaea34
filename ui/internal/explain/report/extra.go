// Package report has the pages about a problem or a tableau that are shown only on request.
package report

import (
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
)

// An Extra is a page that a document can have about its last tableau.
type Extra struct {
	Name         string // of its flag
	Label, About string
	Blocks       func(*step.Position) []page.Block // a heading first
}

// SensitivityExtra names the one that JSON has too.
const SensitivityExtra = "sensitivity"

// BasesExtra names the one that follows the path back from the last tableau.
const BasesExtra = "bases"

// Extras lists them, in the order that a document has them.
func Extras() []Extra {
	return []Extra{
		{"duality", "Dual point", "the dual point, and which KKT conditions hold", Duality},
		{SensitivityExtra, "Sensitivity", "shadow prices, reduced costs and ranges", Sensitivity},
		{"plu", "Factors B = PLU", "the basis matrix as B = PLU, with operation counts", Factors},
		{BasesExtra, "All bases", "every basis of a small problem, and the shortest path", BasesPage},
	}
}

// titled puts a heading over blocks.
func titled(heading string, blocks ...page.Block) []page.Block {
	return append([]page.Block{page.Title(phrase.Format(heading))}, blocks...)
}

// table returns a block of rows under their headings, or none if there are no rows.
func table(header []phrase.Text, rows [][]page.Cell) []page.Block {
	if len(rows) == 0 {
		return nil
	}
	return []page.Block{page.Show(page.TableOf(header, rows))}
}
