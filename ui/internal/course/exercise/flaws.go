package exercise

import (
	"context"
	"math/big"
	"slices"

	"pivotlab/tableau"
)

// The most that a number in any tableau on the way may have.
const (
	LargestDenominator = 6
	LargestNumerator   = 99
)

func isAwkward(x *big.Rat) bool {
	return x.Denom().Cmp(big.NewInt(LargestDenominator)) > 0 || x.Num().CmpAbs(big.NewInt(LargestNumerator)) > 0
}

// A trial is what the default rule makes of a sketch.
type trial struct {
	tableau.Result
	phaseOnePivots      int
	degeneratePivots    int
	leftoverArtificials int  // that had to be driven out, or dropped with their rows
	degenerate          bool // some tableau on the way is
	awkward             int  // numbers that are not fit for paper
	earlyProofs         int  // pivots from a tableau that proves the verdict, under LateVerdict
}

func (t *trial) see(at *tableau.Tableau) {
	note := func(x *big.Rat) { t.awkward += count(isAwkward(x)) }
	rows, columns := at.Size()
	note(at.Corner().Coefficient(0))
	for j := range columns {
		if at.RowOf(j) != tableau.None {
			continue
		}
		note(at.Cost(j).Coefficient(0))
		for i := range rows {
			note(at.Entry(i, j))
		}
	}
	for i := range rows {
		note(at.RHS(i))
	}
	t.degenerate = t.degenerate || at.Degenerate()
}

func (r Request) run(first *tableau.Tableau, rule tableau.Rule) (t trial) {
	t.see(first)
	t.Result, _ = tableau.Solve(context.Background(), first, tableau.Run{ // nothing here can fail
		Strategy:  tableau.Strategy{Rule: rule},
		MaxPivots: 2 * mostOnPaper,
		Observe: func(before *tableau.Tableau, m tableau.Move, after *tableau.Tableau) error {
			t.see(after)
			t.phaseOnePivots += count(m.IsPivot() && before.Phase() == 1)
			t.degeneratePivots += count(m.IsPivot() && before.RHS(m.Row).Sign() == 0)
			t.earlyProofs += count(r.LateVerdict && m.IsPivot() && ProvesNoOptimum(before))
			t.leftoverArtificials += count(m.Kind == tableau.DriveOut || m.Kind == tableau.DropRow)
			return nil
		},
	})
	return t
}

// count returns how many of the conditions hold.
func count(conditions ...bool) (n int) {
	for _, holds := range conditions {
		if holds {
			n++
		}
	}
	return n
}

// flaws measures how far a sketch is from the request. Only at 0 does it meet it.
func (r Request) flaws(s sketch) int {
	const (
		wrongPivots = 10
		wrongKind   = 30
		lostCycle   = 100 * wrongKind
	)
	if r.Kind == DualMethod || r.Kind == Cut {
		return r.methodFlaws(s)
	}
	first, _ := tableau.New(s.problem(), tableau.Options{}) // a sketch is always valid
	t := r.run(first, tableau.MostNegative)
	fewest, most := r.pivotRange()
	pivots := t.Final.Pivots()
	flaws := wrongPivots*max(fewest-pivots, pivots-most, 0) + t.awkward + s.oddities(r.Kind)
	if t.Status != r.Kind.verdict() {
		if r.Kind == Cycling {
			return flaws + lostCycle
		}
		return flaws + wrongKind
	}
	return flaws + wrongPivots*r.departures(first, t)
}

// verdict returns how a problem of a kind that is searched for must end.
func (k Kind) verdict() tableau.Status {
	switch k {
	case Unbounded:
		return tableau.Unbounded
	case Infeasible:
		return tableau.Infeasible
	case Cycling:
		return tableau.Cycling
	}
	return tableau.Optimal
}

// departures counts the ways in which a run with the right verdict is not of the kind.
func (r Request) departures(first *tableau.Tableau, t trial) int {
	pivots := t.Final.Pivots()
	many := false
	if t.Status == tableau.Optimal {
		other, _ := t.Final.OtherOptimum(mostOnPaper)
		many = other != nil
	}
	wantsPhaseOne := r.Kind == TwoPhase || r.Kind == Infeasible
	n := count(
		many != (r.Kind == ManyOptima),
		t.leftoverArtificials > 0,
		(first.Phase() == 1) != wantsPhaseOne && !r.Kind.leavesPhaseOneOpen(),
		pivots == 0 && t.Status == tableau.Optimal,
	)
	n += t.earlyProofs
	switch r.Kind {
	case Degenerate:
		return n + count(t.degeneratePivots == 0, t.degeneratePivots == pivots && pivots > 1)
	case Cycling:
		// A student will finish it by Bland's rule.
		escape := r.run(first, tableau.Bland)
		return n + count(t.Cycle.Start > 0, escape.awkward > 0, escape.Status != tableau.Optimal && r.Rows > 2)
	case Sensitivity:
		n += rangingDepartures(t.Final)
	case Slackness:
		n += slacknessDepartures(t)
	case TwoPhase:
		n += count(t.phaseOnePivots == pivots && pivots > 1)
	}
	return n + count(t.degenerate)
}

// oddities counts what would look like a slip on a worksheet: a row or a column
// with too little in it, or two rows alike.
func (s sketch) oddities(kind Kind) (n int) {
	for i, row := range s.rows {
		positive := len(slices.DeleteFunc(slices.Clone(row.entries), func(a int) bool { return a <= 0 }))
		negative := len(slices.DeleteFunc(slices.Clone(row.entries), func(a int) bool { return a >= 0 }))
		// The smallest unbounded and infeasible problems cannot do without a row that has no positive entry.
		tinyUnbounded := kind == Unbounded && len(s.gains) <= 1
		tinyInfeasible := kind == Infeasible && len(s.rows) <= 1
		sameEntries := func(other sketchRow) bool { return slices.Equal(other.entries, row.entries) }
		n += count(
			positive+negative < min(2, len(s.gains)),
			positive == 0 && !tinyUnbounded && !tinyInfeasible,
			slices.ContainsFunc(s.rows[:i], sameEntries),
		)
	}
	for j := range s.gains {
		n += count(!slices.ContainsFunc(s.rows, func(row sketchRow) bool { return row.entries[j] != 0 }))
	}
	return n
}
