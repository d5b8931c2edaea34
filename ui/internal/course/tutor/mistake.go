package tutor

import (
	"slices"

	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

// A Kind is a sort of mistake. Its value is the name that grade reports.
type Kind string

// The kinds of mistake.
const (
	WrongSign        Kind = "wrong-sign"
	BasicColumn      Kind = "basic-column"
	NoGain           Kind = "no-gain"
	AgainstRule      Kind = "against-rule"
	NegativeEntry    Kind = "negative-entry"
	ZeroEntry        Kind = "zero-entry"
	SkippedZeroRatio Kind = "skipped-zero-ratio"
	NotLeastRatio    Kind = "not-least-ratio"
	BlandByPosition  Kind = "bland-by-position"
	WrongTie         Kind = "wrong-tie"
	NotMostViolated  Kind = "not-most-violated"
	DualRatio        Kind = "dual-ratio"
	StoppedEarly     Kind = "stopped-early"
	SlackReentry     Kind = "slack-reentry"
	MissedUnbounded  Kind = "missed-unbounded"
	FalseUnbounded   Kind = "false-unbounded"
	FalseInfeasible  Kind = "false-infeasible"
	MissedOptima     Kind = "missed-optima"
	FalseOptima      Kind = "false-optima"
	LabelUnchanged   Kind = "label-unchanged"
	NotPricedOut     Kind = "not-priced-out"
	SignSlip         Kind = "sign-slip"
	WrongMultiplier  Kind = "wrong-multiplier"
	NotDivided       Kind = "not-divided"
	OtherSlip        Kind = "other-slip"

	CostAsValue       Kind = "cost-as-value"
	MisreadValue      Kind = "misread-value"
	StandardFormValue Kind = "standard-form-value"
	CornerSign        Kind = "corner-sign"

	NotNegativeRow   Kind = "not-negative-row"
	AgainstDualRule  Kind = "against-dual-rule"
	DualEntry        Kind = "dual-entry"
	DualTie          Kind = "dual-tie"
	MissedInfeasible Kind = "missed-infeasible"
	NoCutRow         Kind = "no-cut-row"
	NegativeFraction Kind = "negative-fraction"
	WrongFraction    Kind = "wrong-fraction"
	ReversedCut      Kind = "reversed-cut"
	WrongCut         Kind = "wrong-cut"
)

// A Treatment says what a kind of mistake is, and which lesson treats it.
type Treatment struct {
	Kind   Kind
	About  phrase.Text
	Lesson string
}

// Treatments lists every kind.
func Treatments() []Treatment {
	return append([]Treatment{
		{WrongSign, phrase.Format("a column of the wrong sign"), "first-pivots"},
		{BasicColumn, phrase.Format("a basic column chosen to enter"), "first-pivots"},
		{NoGain, phrase.Format("a column that gains nothing"), "many-optima"},
		{AgainstRule, phrase.Format("not the rule's column"), "first-pivots"},
		{NegativeEntry, phrase.Format("a ratio over an entry of the wrong sign"), "zero-ratio"},
		{ZeroEntry, phrase.Format("a pivot of 0"), "zero-ratio"},
		{SkippedZeroRatio, phrase.Format("a ratio of 0 skipped"), "zero-ratio"},
		{NotLeastRatio, phrase.Format("not the least ratio"), "first-pivots"},
		{BlandByPosition, phrase.Format("Bland's rule by row position"), "beale"},
		{WrongTie, phrase.Format("not the tie-break's row"), "degenerate-tie"},
		{NotMostViolated, phrase.Format("$x0$ not in the most violated row"), "auxiliary"},
		{DualRatio, phrase.Format("a dual pivot that loses dual feasibility"), "dual-simplex"},
		{StoppedEarly, phrase.Format("stopping early"), "first-pivots"},
		{SlackReentry, phrase.Format("stopping where a slack can enter"), "klee-minty"},
		{MissedUnbounded, phrase.Format("an unbounded column missed"), "unbounded"},
		{FalseUnbounded, phrase.Format("unbounded, without a proof"), "unbounded"},
		{FalseInfeasible, phrase.Format("infeasible, without a proof"), "infeasible"},
		{MissedOptima, phrase.Format("other optima missed"), "many-optima"},
		{FalseOptima, phrase.Format("other optima where there are none"), "many-optima"},
		{LabelUnchanged, phrase.Format("the basis label not changed"), "first-pivots"},
		{NotPricedOut, phrase.Format("the cost row not priced out"), "two-phase"},
		{SignSlip, phrase.Format("a sign in a row operation"), "first-pivots"},
		{WrongMultiplier, phrase.Format("the wrong multiplier"), "first-pivots"},
		{NotDivided, phrase.Format("the pivot row not divided"), "first-pivots"},
		{OtherSlip, phrase.Format("a wrong number"), "first-pivots"},
		{CostAsValue, phrase.Format("a value read from the cost row"), "read-solution"},
		{MisreadValue, phrase.Format("a value misread"), "read-solution"},
		{StandardFormValue, phrase.Format("a value left in standard form"), "bounds"},
		{CornerSign, phrase.Format("the sign of the objective"), "read-solution"},
		{NotNegativeRow, phrase.Format("a leaving row that is not negative"), "dual-simplex"},
		{AgainstDualRule, phrase.Format("not the rule's row"), "dual-simplex"},
		{DualEntry, phrase.Format("a dual pivot of the wrong sign"), "dual-simplex"},
		{DualTie, phrase.Format("not the tie-break's column"), "dual-simplex"},
		{MissedInfeasible, phrase.Format("an infeasible row missed"), "dual-simplex"},
		{NoCutRow, phrase.Format("a row that gives no cut"), "gomory-cuts"},
		{NegativeFraction, phrase.Format("a negative number not rounded down"), "gomory-cuts"},
		{WrongFraction, phrase.Format("not the fractional part"), "gomory-cuts"},
		{ReversedCut, phrase.Format("a cut the wrong way round"), "gomory-cuts"},
		{WrongCut, phrase.Format("not the row's cut"), "gomory-cuts"},
	}, dualityTreatments()...)
}

// A Mistake is a wrong answer, with its diagnosis.
type Mistake struct {
	Kind   Kind   `json:"kind"`
	Pivots int    `json:"after"` // that had been made
	Why    string `json:"why"`

	Explanation phrase.Text     `json:"-"` // Why, with its mathematics marked
	Attempt     session.Attempt `json:"-"` // the answer, in a round
}

func (m Mark) mistakeAfter(pivots int, answer session.Attempt) Mistake {
	return Mistake{m.Mistake, pivots, m.Why.String(), m.Why, answer}
}

// A Tally counts one kind of mistake.
type Tally struct {
	Treatment
	Times int
}

// Tallies counts mistakes by kind, the commonest first.
func Tallies(mistakes []Mistake) (tallies []Tally) {
	times := map[Kind]int{}
	for _, m := range mistakes {
		times[m.Kind]++
	}
	for _, t := range Treatments() {
		if times[t.Kind] > 0 {
			tallies = append(tallies, Tally{t, times[t.Kind]})
		}
	}
	slices.SortStableFunc(tallies, func(a, b Tally) int { return b.Times - a.Times })
	return tallies
}

// A Mark is what the tutor makes of an answer. One that is neither right nor a
// mistake is true as far as it goes, or unreadable, and the question stays.
type Mark struct {
	Right   bool
	Mistake Kind
	Why     phrase.Text
}

func right(format string, args ...phrase.Text) Mark {
	return Mark{Right: true, Why: phrase.Format(format, args...)}
}

func wrong(kind Kind, format string, args ...phrase.Text) Mark {
	return Mark{Mistake: kind, Why: phrase.Format(format, args...)}
}

func neither(format string, args ...phrase.Text) Mark { return wrong("", format, args...) }
