package rules

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/algebra"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/traits"
)

// A tieWording is one tie-break's.
type tieWording struct {
	about  string // what it does, for a menu
	winner string // the row that it gives a tie to, after "the"

	// choice gives its ground for the row of a choice, where naming the winner would not be enough.
	// It may be nil, and may return nothing.
	choice func(p *step.Position, c step.Choice) phrase.Text
}

const ownWays = " Bland's rule and the random rule settle ties their own way."

var tieWordings = map[tableau.Tie]tieWording{
	tableau.LowestIndex: {
		about:  "the one whose basic variable has the lowest index leaves, wherever the row stands.",
		winner: "lowest index",
	},
	tableau.TopRow: {
		about:  "the one nearest the top leaves." + ownWays,
		winner: "top row",
	},
	tableau.BottomRow: {
		about:  "the one nearest the bottom leaves." + ownWays,
		winner: "bottom row",
	},
	tableau.LargestPivot: {
		about:  "the one with the largest pivot leaves." + ownWays,
		winner: "largest pivot",
		choice: equalPivots,
	},
	tableau.Lexicographic: {
		about: "each is divided by its pivot, and they are compared on the columns that were basic when this " +
			"tie-break took over. The least leaves. No rule cycles with it." + ownWays,
		winner: "lexicographically least row",
		choice: lexicographic,
	},
}

func tieOf(tie tableau.Tie) tieWording { return tieWordings[cmp.Or(tie, tableau.LowestIndex)] }

// TieName names a tie-break for a reader.
func TieName(tie tableau.Tie) phrase.Text {
	return phrase.Words(strings.ReplaceAll(string(cmp.Or(tie, tableau.LowestIndex)), "-", " "))
}

// TieWinner names the row that a tie-break takes, to follow "the".
func TieWinner(tie tableau.Tie) phrase.Text { return phrase.Words(tieOf(tie).winner) }

// AboutTie says what a tie-break does.
func AboutTie(tie tableau.Tie) string {
	return "Among the rows with the least ratio, " + tieOf(tie).about
}

// WhyTiedRow says how a position's strategy settles a tie in favour of the choice's row.
func WhyTiedRow(p *step.Position, c step.Choice) phrase.Text {
	byIndex := p.Strategy.Rule == tableau.Bland || cmp.Or(p.Strategy.Tie, tableau.LowestIndex) == tableau.LowestIndex
	if !byIndex {
		return tieGround(p, c)
	}
	var rivals []int
	for _, i := range c.Ratio.Least {
		rivals = append(rivals, p.Tableau.Basic(i))
	}
	return phrase.Sentences(tieGround(p, c), sayArtificialsLast(p, p.Tableau.Basic(c.Row), rivals))
}

// sayArtificialsLast is for a column that wins by its index over an artificial that the book sets before it.
func sayArtificialsLast(p *step.Position, winner int, rivals []int) phrase.Text {
	if p.View.ColumnOrder == notation.ByIndex || traits.Of(p.Strategy.Rule).Seeded {
		return nil
	}
	columns := p.View.AllColumns()
	for _, j := range columns[:slices.Index(columns, winner)] {
		if j > winner && p.Tableau.Column(j).Kind == tableau.Artificial && slices.Contains(rivals, j) {
			return phrase.Words("Artificials count after all other variables.")
		}
	}
	return nil
}

func tieGround(p *step.Position, c step.Choice) phrase.Text {
	leaves := p.View.Basic(c.Row)
	if traits.Of(p.Strategy.Rule).OwnTies {
		return phrase.Format(Of(p.Strategy.Rule).wording.tie, leaves)
	}
	if choice := tieOf(p.Strategy.Tie).choice; choice != nil {
		if why := choice(p, c); !why.Empty() {
			return why
		}
	}
	return phrase.Format("The tie goes to the %s: %s leaves.", TieWinner(p.Strategy.Tie), leaves)
}

func equalPivots(p *step.Position, c step.Choice) phrase.Text {
	largest := p.Tableau.Entry(c.Row, c.Column)
	isAsLarge := func(i int) bool { return i != c.Row && p.Tableau.Entry(i, c.Column).Cmp(largest) == 0 }
	if !slices.ContainsFunc(c.Ratio.Least, isAsLarge) {
		return nil
	}
	return phrase.Format("The largest pivots are equal too, so the lowest index among them leaves: %s.",
		p.View.Basic(c.Row))
}

// lexicographic names the columns up to the one in which the last of the other tied rows falls behind.
func lexicographic(p *step.Position, c step.Choice) phrase.Text {
	if p.Perturbed() {
		ratios := phrase.Each(c.Ratio.Least, func(i int) phrase.Text { return algebra.Ratio(p, i, c.Column) })
		return phrase.Format("With $ε$ they do not tie: the ratios are %s. "+
			"Each power of $ε$ is far smaller than the one before, so %s leaves.",
			phrase.List(ratios), p.View.Basic(c.Row))
	}
	t := p.Tableau
	scaled := func(i, k int) *big.Rat { return new(big.Rat).Quo(t.Entry(i, k), t.Entry(i, c.Column)) }
	tied := slices.Clone(c.Ratio.Least)
	var compared []int
	for _, k := range t.Perturbed() {
		compared = append(compared, k)
		tied = slices.DeleteFunc(tied, func(i int) bool { return scaled(i, k).Cmp(scaled(c.Row, k)) != 0 })
		if len(tied) == 1 {
			break
		}
	}
	return phrase.Format("The lexicographic tie-break divides each tied row by its pivot, and compares them on %s: "+
		"the row of %s is least, and it leaves.", p.View.Variables(compared), p.View.Basic(c.Row))
}
