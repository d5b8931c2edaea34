package prose

import (
	"cmp"
	"math/big"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
)

// A startWording is all that is said about one start.
type startWording struct {
	name, about string // for a menu
	// introduction says what the first tableau's artificial columns are for, or those of a temporary objective.
	introduction func(v *notation.View, artificials []int) phrase.Text
	// addition is a format that says what is done to a row, given its artificial.
	addition string
	// opposite says the same of a row that is shown with the opposite sign to the engine's.
	opposite string
}

const (
	addArtificial      = "add the artificial %s"
	subtractArtificial = "subtract the artificial %s"
)

var startWordings = map[tableau.Start]startWording{
	tableau.TwoPhase: {
		name: "two phases",
		about: "A row with no basic variable gets an artificial one. Phase I brings the artificials to 0, " +
			"and phase II solves the problem.",
		introduction: introducePhaseOne,
		addition:     addArtificial,
		opposite:     subtractArtificial,
	},
	tableau.AllArtificial: {
		name:         "artificials in every row",
		about:        "Two phases, in which every row gets an artificial variable, even one that has a slack.",
		introduction: introducePhaseOne,
		addition:     addArtificial,
		opposite:     subtractArtificial,
	},
	tableau.Auxiliary: {
		name:         "auxiliary variable x0",
		about:        "Two phases, with one artificial variable, x0, for all the rows.",
		introduction: introduceAuxiliary,
		addition:     "subtract %s",
		opposite:     "add %s",
	},
	tableau.BigM: {
		name:         "big-M method",
		about:        "One phase, in which each artificial variable has a very large penalty, M.",
		introduction: introduceBigM,
		addition:     addArtificial,
		opposite:     subtractArtificial,
	},
	tableau.DualPhase: {
		name: "dual phase",
		about: "No artificial variables: the dual method finds a feasible basis under a temporary objective, " +
			"and the primal method finishes.",
		introduction: introduceDualPhase,
	},
}

// AboutStart names a start for a menu, and says what it does.
func AboutStart(start tableau.Start) (name, about string) {
	return startWordings[start].name, startWordings[start].about
}

func startOf(options tableau.Options) startWording {
	return startWordings[cmp.Or(options.Start, tableau.TwoPhase)]
}

// Introduction says what a newcomer must know to read the first tableau, or
// nothing if it is just the problem as typed.
func Introduction(p *step.Position) phrase.Text {
	if p.Dual || p.View.Temporary() { // it speaks of signs
		return ForValue(p, introduceStart(p))
	}
	return phrase.Sentences(introduceStart(p), introduceBounds(p))
}

func introduceStart(p *step.Position) phrase.Text {
	v, options := p.View, p.Node.Options()
	artificials := notation.ColumnsOfKind(p.Tableau, tableau.Artificial)
	switch {
	case options.Method == tableau.Dual && p.Status == tableau.Blocked:
		return nil // Situation says why
	case options.Method == tableau.Dual && !p.Tableau.DualFeasible():
		return NoDualStart(p)
	case v.Temporary():
		return startOf(options).introduction(v, p.Tableau.TemporaryColumns())
	case p.Dual && options.Start == tableau.DualPhase:
		return phrase.Format("%s So no temporary objective is needed.", sayDualMethod(p))
	case p.Dual:
		return sayDualMethod(p)
	case artificials != nil && options.Given != nil:
		return phrase.Format("The cost row shows that %s %s artificial, and must end at 0.",
			v.Variables(artificials), phrase.Agree(len(artificials), "is", "are"))
	case artificials != nil:
		return startOf(options).introduction(v, artificials)
	case v.CostRow == notation.MovedLeft, v.Signs.Maximize && v.CostRow == notation.Minimised && v.GoalColumn:
		return introduceGoalRow(p)
	case v.Signs.Maximize && v.CostRow == notation.Minimised:
		return phrase.Format("To maximise %s the tableau minimises $-%s$, so the costs change sign.",
			v.Words.Goal, v.Words.Goal)
	}
	return nil
}

// introduceGoalRow explains the signs of a cost row that is the equation z - c·x = 0.
func introduceGoalRow(p *step.Position) phrase.Text {
	const mostTerms = 4
	v := p.View
	costed := notation.ColumnsWhere(p.Tableau, func(j int) bool { return v.Cost(j).Sign() != 0 })
	isAsTyped := p.PricingOut() == nil && p.Node.Options().Given == nil && v.Problem.Parameter == nil
	if !isAsTyped || len(costed) > mostTerms {
		return phrase.Format("The row of %s is the objective, with every variable moved to the left side.",
			v.Words.Goal)
	}
	left := v.Sum().Add(big.NewRat(1, 1), v.Words.Goal)
	for _, j := range costed {
		left.AddAmount(v.Cost(j), v.Variable(j))
	}
	return phrase.Format("The row of %s is the objective, written as $%s = %s$.",
		v.Words.Goal, left.Text(), v.Amount(v.Signs.Corner(p.Tableau.Corner())))
}

// ArtificialStep says what a start does to a row with its artificial: "add the artificial a1".
func ArtificialStep(options tableau.Options, artificial phrase.Text, oppositeSign bool) phrase.Text {
	if oppositeSign {
		return phrase.Format(startOf(options).opposite, artificial)
	}
	return phrase.Format(startOf(options).addition, artificial)
}

func introducePhaseOne(v *notation.View, artificials []int) phrase.Text {
	if v.Signs.Maximize {
		return phrase.Format("Phase I looks for a feasible basis. It maximises %s, which is minus %s %s, "+
			"and succeeds if %s reaches 0.",
			v.Words.Goal, phrase.Agree(len(artificials), "the artificial variable", "the sum of the artificials"),
			v.Variables(artificials), v.Words.Goal)
	}
	return phrase.Format("Phase I looks for a feasible basis. It minimises %s, %s %s, and succeeds if %s reaches 0.",
		v.Words.Goal, phrase.Agree(len(artificials), "which is the artificial variable", "the sum of the artificials"),
		v.Variables(artificials), v.Words.Goal)
}

func introduceAuxiliary(v *notation.View, artificials []int) phrase.Text {
	x0 := v.Variable(artificials[0])
	change := phrase.Words("subtracted from the left side of every equation")
	if v.Substitutes() || v.KeepsRowSigns() {
		change = phrase.Words("added to every slack")
	}
	return phrase.Format("The slacks alone are not feasible, so %s is %s. "+
		"Phase I maximises $%s = -%s$, and succeeds if %s reaches 0.", x0, change, v.Words.Goal, x0, v.Words.Goal)
}

func introduceBigM(v *notation.View, artificials []int) phrase.Text {
	size := phrase.Format("$M$ stands for a number larger than any other here.")
	if v.Tableau.M() != nil {
		size = phrase.Format("Here %s.", v.StatedM())
	}
	text := phrase.Format("The artificial %s %s a penalty: each unit %s %s by $M$. %s",
		phrase.Sentences(phrase.Agree(len(artificials), "variable", "variables"), v.Variables(artificials)),
		phrase.Agree(len(artificials), "has", "have"), v.Words.Worsens, v.Words.Goal, size)
	if v.Tableau.ColumnNamed("M") != tableau.None {
		return phrase.Format("%s It has nothing to do with the problem's variable of that name.", text)
	}
	return text
}
