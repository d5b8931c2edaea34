package tableau

import (
	"math/big"
	"slices"
)

// An IntegerMethod is a way to deal with the variables that must be whole numbers.
type IntegerMethod string

// The integer methods. The empty one is Relax. Under Branch, Next stops at the optimum of a relaxation,
// as it does under Relax: the caller keeps the tree, and makes its nodes by BranchDown and BranchUp.
const (
	Relax  IntegerMethod = "relax"  // allow fractional values
	Cuts   IntegerMethod = "cuts"   // Gomory's cutting planes
	Branch IntegerMethod = "branch" // branch and bound
)

var integerMethods = []IntegerMethod{Relax, Cuts, Branch}

func (p *Problem) hasIntegers() bool {
	return slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.Integer })
}

func fractionalVariables(t *Tableau) []int {
	if !t.problem.hasIntegers() {
		return nil
	}
	var fractional []int
	for k, x := range t.Values() {
		if t.problem.Variables[k].Integer && !x.IsInt() {
			fractional = append(fractional, k)
		}
	}
	return fractional
}

// objectiveScale returns a factor that makes the objective whole at every integer point, or nil if none does.
func objectiveScale(p *Problem) *big.Rat {
	sum := objectiveSum(p)
	return wholeScale(p, sum.Terms, sum.Lower)
}

// wholeScale is objectiveScale for any sum of the problem's variables and a constant.
func wholeScale(p *Problem, terms []Term, constant *big.Rat) *big.Rat {
	scale := new(big.Rat).SetInt(constant.Denom())
	for _, term := range terms {
		if !p.Variables[term.Variable].Integer && term.Coefficient.Sign() != 0 {
			return nil
		}
		scale.Mul(scale, new(big.Rat).SetInt(product(scale, term.Coefficient).Denom()))
	}
	return scale
}

// columnScale is objectiveScale for a column's variable. A slack is judged by its constraint.
// A fractional cut has whole numbers in the problem's variables, so its slack is whole.
func columnScale(s *system, j int) *big.Rat {
	if k := s.columns[j].Variable; k != None {
		return wholeScale(s.problem, []Term{{k, big.NewRat(1, 1)}}, origin(s.problem.Variables[k]))
	}
	i := slices.IndexFunc(s.sources, func(source Source) bool { return source.Slack == j })
	terms, side := s.inequality(s.sources[i])
	return wholeScale(s.problem, terms, side)
}

// isWhole reports whether a column's variable is whole at every integer point.
func isWhole(s *system, j int) bool {
	scale := columnScale(s, j)
	return scale != nil && scale.Cmp(big.NewRat(1, 1)) == 0
}
