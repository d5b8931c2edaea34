package tableau

// A Tie chooses the leaving row among those with the least ratio. The lowest
// variable index settles whatever it leaves open.
type Tie string

// The tie-breaks. Lexicographic compares the tied rows, each divided by its
// entry, on the columns that were basic when it took over in this phase.
const (
	LowestIndex   Tie = "lowest-index"
	TopRow        Tie = "top-row"
	BottomRow     Tie = "bottom-row"
	LargestPivot  Tie = "largest-pivot"
	Lexicographic Tie = "lexicographic"
)

// ties describes every tie-break, the default first.
var ties = []*tieEntry{
	{name: LowestIndex, compare: func(t *Tableau, _, a, b int) int { return t.basis[a] - t.basis[b] }},
	{name: TopRow, compare: func(_ *Tableau, _, a, b int) int { return a - b }, byPosition: true},
	{name: BottomRow, compare: func(_ *Tableau, _, a, b int) int { return b - a }, byPosition: true},
	{name: LargestPivot, compare: comparePivots},
	{name: Lexicographic, compare: compareLexicographically, perturbs: true},
}

// A tieEntry is all that the engine knows of a tie-break.
type tieEntry struct {
	name Tie
	// compare is negative if row a is to leave rather than row b, where both tie in the column.
	compare func(t *Tableau, column, a, b int) int

	byPosition bool // its choice depends on the order of the rows, and not only on the basis
	perturbs   bool // it compares on the columns of Perturbed, and so never cycles
}

// Ties lists every tie-break, the default first.
func Ties() []Tie { return namesIn(ties) }

// comparePivots goes by size: a variable leaves at its upper bound on a negative pivot.
func comparePivots(t *Tableau, j, a, b int) int {
	first, second := t.Entry(a, j), t.Entry(b, j)
	return second.Abs(second).Cmp(first.Abs(first))
}
