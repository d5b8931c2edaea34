package lpfile

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"pivotlab/tableau"
)

// maxSolverName is the longest name that GLPK and CPLEX read.
const maxSolverName = 255

// fitForSolver changes the draft until decimals and the given names can hold it.
func (d *draft) fitForSolver(holds func(name string) bool) {
	rule := naming{holds: func(name string) bool {
		return name != "" && len(name) <= maxSolverName && !strings.HasPrefix(name, standInMark) &&
			!strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r > '~' }) && holds(name)
	}}
	d.rename(d.variableNames(), rule, "x_")
	rows := d.rowNames()
	if d.ObjectiveName != "" {
		rows = append(rows, &d.ObjectiveName)
	}
	d.rename(rows, rule, "r_")
	for i := range d.Constraints {
		c := &d.Constraints[i]
		if c.Defines = ""; clearFractions(c) {
			d.notes.add(nowhere, "this format has no fractions, so rows are scaled to whole numbers, which scales their dual values too: %s", c.Name)
		}
	}
	d.standInForBounds()
	d.standInForObjective()
}

func isDecimal(x *big.Rat) bool {
	if x == nil || x.IsInt() {
		return true
	}
	_, exact := x.FloatPrec()
	return exact
}

// clearFractions multiplies a row by its common denominator if one of its
// numbers has no finite decimal, and reports whether it did.
func clearFractions(c *tableau.Constraint) bool {
	numbers := slices.DeleteFunc([]*big.Rat{c.Lower, c.Upper}, func(x *big.Rat) bool { return x == nil })
	for _, t := range c.Terms {
		numbers = append(numbers, t.Coefficient)
	}
	if !slices.ContainsFunc(numbers, func(x *big.Rat) bool { return !isDecimal(x) }) {
		return false
	}
	scale := big.NewRat(1, 1)
	for _, x := range numbers {
		missing := new(big.Rat).Mul(scale, x).Denom()
		scale.Mul(scale, new(big.Rat).SetInt(missing))
	}
	for _, x := range numbers {
		x.Mul(x, scale)
	}
	return true
}

// standInForBounds makes a row of each bound that has no decimal, that a solver
// would take for infinite, or that crosses the other, which GLPK refuses.
func (d *draft) standInForBounds() {
	unfit := func(x *big.Rat) bool { return x != nil && (!isDecimal(x) || isSolverInfinity(x)) }
	for j := range d.Variables {
		v := &d.Variables[j]
		addRow := func(prefix string, c tableau.Constraint) {
			c.Name, c.Terms = prefix+strconv.Itoa(j+1), []tableau.Term{{Variable: j, Coefficient: big.NewRat(1, 1)}}
			clearFractions(&c)
			d.Constraints = append(d.Constraints, c)
			d.notes.add(nowhere, "bounds that this format cannot hold are written as rows, which pivotlab reads back as bounds: %s", v.Name)
		}
		if unfit(v.Lower) {
			addRow(standInLower, tableau.Constraint{Lower: v.Lower})
			v.Lower = nil
		}
		if unfit(v.Upper) || v.Lower != nil && v.Upper != nil && v.Lower.Cmp(v.Upper) > 0 {
			addRow(standInUpper, tableau.Constraint{Upper: v.Upper})
			v.Upper = nil
		}
	}
}

// standInForObjective moves an objective with a constant or with fractions into
// an equation. Scaling it would change the optimum, and solvers disagree on how
// a constant is written.
func (d *draft) standInForObjective() {
	if d.Constant.Sign() == 0 && !slices.ContainsFunc(d.Variables, func(v tableau.Variable) bool { return !isDecimal(v.Cost) }) {
		return
	}
	equation := tableau.Constraint{Name: standInObjective, Lower: d.Constant, Upper: new(big.Rat).Set(d.Constant)}
	for j := range d.Variables {
		v := &d.Variables[j]
		equation.Terms = append(equation.Terms, tableau.Term{Variable: j, Coefficient: v.Cost.Neg(v.Cost)})
		v.Cost = new(big.Rat)
	}
	equation.Terms = append(equation.Terms, tableau.Term{Variable: len(d.Variables), Coefficient: big.NewRat(1, 1)})
	clearFractions(&equation)
	d.Constant = new(big.Rat)
	d.Variables = append(d.Variables, tableau.Variable{Name: standInObjective, Cost: big.NewRat(1, 1)})
	d.Constraints = slices.Insert(d.Constraints, 0, equation)
	d.notes.add(nowhere, "solvers cannot all read the objective's constant or fractions, so an extra row makes the variable "+
		standInObjective+" equal to the objective; the optimum is the same, and pivotlab reads it back as it was", "")
}

// fixedNumberWidth is the room for a number in fixed MPS.
const fixedNumberWidth = 12

// solverNumber writes a number that has a finite decimal, with an exponent if it is long.
func solverNumber(x *big.Rat) string {
	text, _ := decimal(x)
	if len(text) <= fixedNumberWidth {
		return text
	}
	unsigned := strings.TrimPrefix(text, "-")
	integer, decimals, _ := strings.Cut(unsigned, ".")
	digits := strings.TrimRight(integer+decimals, "0")
	short := text[:len(text)-len(unsigned)] + strings.TrimLeft(digits, "0") + "e" + strconv.Itoa(len(integer)-len(digits))
	if len(short) < len(text) && len(text) < maxDigits/2 || len(short) <= fixedNumberWidth {
		return short
	}
	return text
}

func isRange(c tableau.Constraint) bool { return c.Lower != nil && c.Upper != nil && !c.IsEquation() }
