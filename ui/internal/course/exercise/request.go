package exercise

import (
	"cmp"
	"errors"
	"fmt"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/phrase"
)

// The kinds that are searched for. Each is what the default rule finds.
const (
	Optimal    Kind = "optimal"     // one optimum, with no phase I and no degeneracy on the way
	Degenerate Kind = "degenerate"  // an optimum, after a pivot of step 0
	TwoPhase   Kind = "two-phase"   // an optimum, after phase I
	Unbounded  Kind = "unbounded"   // with no phase I
	Infeasible Kind = "infeasible"  // as phase I shows
	ManyOptima Kind = "many-optima" // with no phase I
	Cycling    Kind = "cycling"     // back to the first basis
)

// Kinds lists them all, the default first.
func Kinds() []Kind {
	return []Kind{
		Optimal,
		Degenerate,
		TwoPhase,
		Unbounded,
		Infeasible,
		ManyOptima,
		Cycling,
		DualMethod,
		Cut,
		KleeMinty,
		PerturbedCube,
		Random,
		WriteDual,
		Sensitivity,
		Slackness,
	}
}

// A Request says what problem is wanted. A size or a count of 0 is left to the kind.
type Request struct {
	Kind               Kind
	Vars, Rows, Pivots int
	Seed               uint64

	LateVerdict bool // no tableau before the last may prove the verdict
}

const (
	mostOnPaper      = 10 // variables, rows or pivots
	cycleLength      = 6
	wholeCyclingVars = 5
	mostRows         = 1000 // that a problem's file may have
)

// Generate returns the problem, or says why there is none.
func Generate(r Request) (*tableau.Problem, error) {
	switch r.Kind {
	case KleeMinty, PerturbedCube, Random:
		return r.byFormula()
	}
	if r.Kind == Cut {
		r = r.sizedForCut()
	}
	if r.Kind == Cycling {
		r.Vars = cmp.Or(r.Vars, wholeCyclingVars)
		r.Rows = cmp.Or(r.Rows, 3)
	} else {
		r.Vars = cmp.Or(r.Vars, max(3, r.Pivots-1))
		r.Rows = cmp.Or(r.Rows, max(3, r.Pivots-1))
	}
	if err := r.possible(); err != nil {
		return nil, err
	}
	if p := r.search(); p != nil {
		return p, nil
	}
	fewest, most := r.pivotRange()
	pivots := phrase.Count(most, "pivot").String()
	if fewest != most {
		pivots = fmt.Sprintf("%d to %s", fewest, pivots)
	}
	return nil, fmt.Errorf("could not make a problem of the kind %q with small numbers that has %s and %s "+
		"and takes %s; try another number of --pivots, or more --vars and --rows",
		r.Kind, phrase.Count(r.Vars, "variable"), phrase.Count(r.Rows, "row"), pivots)
}

// Notice says where the problem falls short of whole coefficients, if it does.
func (r Request) Notice() string {
	if r.Kind == Cycling && r.Vars == wholeCyclingVars-1 {
		return "with 4 variables, two rows contain fractions, because doubling those rows would remove the cycle; " +
			"with --vars 5, every number is a whole number"
	}
	return ""
}

func (r Request) possible() error {
	switch {
	case max(r.Vars, r.Rows, r.Pivots) > mostOnPaper:
		return fmt.Errorf("a problem for paper has at most %d variables, rows and pivots; "+
			"--kind random makes larger ones", mostOnPaper)
	case r.Kind == Cycling && (r.Vars < wholeCyclingVars-1 || r.Rows < 2):
		return errors.New("the cycling problems need at least 4 variables and 2 rows")
	case r.Kind == Cycling && r.Pivots != 0 && r.Pivots != cycleLength:
		return fmt.Errorf("the cycling problems come back after %d pivots; leave --pivots out", cycleLength)
	case r.Kind == Cut && r.Pivots < 2:
		return errors.New("a cut has at least one pivot before it and one after it; ask for at least 2 --pivots")
	case r.Kind == ManyOptima && r.Vars == 1:
		return errors.New("with one variable, many optima need an objective of 0; ask for at least 2 --vars")
	case r.Kind == Sensitivity && r.Vars == 1:
		return errors.New("ranges are asked for a basic and a nonbasic variable; ask for at least 2 --vars")
	case r.Vars == 1 && r.Pivots > r.Rows+1, r.Rows == 1 && r.Pivots > r.Vars+1:
		return fmt.Errorf("a problem of this size has too few bases for %d pivots; "+
			"ask for fewer, or for more --vars and --rows", r.Pivots)
	}
	return nil
}

func (r Request) pivotRange() (fewest, most int) {
	switch {
	case r.Kind == Cycling:
		return cycleLength, cycleLength
	case r.Pivots > 0:
		return r.Pivots, r.Pivots
	case r.Vars == 1 || r.Rows == 1:
		return 0, 4
	}
	return 2, 4
}

func (r Request) byFormula() (*tableau.Problem, error) {
	const mostKleeMinty = 250 // its last right side then has 499 digits
	n := cmp.Or(r.Vars, 3)
	rows := map[Kind]int{KleeMinty: n, PerturbedCube: 2 * n, Random: cmp.Or(r.Rows, 3*n)}[r.Kind]
	switch {
	case r.Pivots != 0:
		return nil, fmt.Errorf("the pivots of a %s problem cannot be chosen; leave --pivots out", r.Kind)
	case r.Rows != 0 && r.Rows != rows:
		return nil, fmt.Errorf("a %s problem with %s has %s; leave --rows out",
			r.Kind, phrase.Count(n, "variable"), phrase.Count(rows, "row"))
	case r.Kind == KleeMinty && n > mostKleeMinty:
		return nil, fmt.Errorf("with more than %d variables, its numbers would be over the limit of 500 digits",
			mostKleeMinty)
	case max(n, rows) > mostRows:
		return nil, fmt.Errorf("that would be over the limit of %d rows or variables", mostRows)
	case r.Kind == KleeMinty:
		return KleeMintyCube(n), nil
	case r.Kind == PerturbedCube:
		return perturbedCube(n), nil
	}
	return RandomProblem(n, rows, r.Seed), nil
}

// Sheet returns so many different problems. The first is Generate's.
func Sheet(r Request, count int) ([]*tableau.Problem, error) {
	const mostRepeats = 20
	var problems []*tableau.Problem
	seeds := newDice(^r.Seed)
	seen := map[string]bool{}
	for repeats := 0; len(problems) < count; r.Seed = seeds.next() {
		p, err := Generate(r)
		if err != nil {
			return nil, err
		}
		if key := fmt.Sprint(p.Sense, p.Variables, p.Constraints); !seen[key] {
			problems = append(problems, p)
			seen[key] = true
			repeats = 0
			continue
		}
		repeats++
		if repeats == mostRepeats {
			return nil, fmt.Errorf("could make only %s of the kind %q and of this size without repeating one; "+
				"ask for a smaller --count", phrase.Count(len(problems), "problem"), r.Kind)
		}
	}
	return problems, nil
}
