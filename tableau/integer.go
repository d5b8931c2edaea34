package tableau

import "slices"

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
