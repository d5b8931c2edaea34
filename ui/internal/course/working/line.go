package working

import (
	"math/big"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/work/sheet"
)

// An entry is one of the student's numbers, in their own signs. It has no value if its column was left out.
type entry struct {
	value    tableau.Amount
	decimals int // to which it may have been rounded; 0 if it is meant exactly
}

// A line is one of the student's rows, with an entry for each variable and then the right side.
type line struct {
	sheet.Row
	entries []entry
}

// within reports whether the entry is at most so many tenths of its last decimal place away from x.
func (e entry) within(x tableau.Amount, tenths int64) bool {
	if e.decimals == 0 {
		return numeral.Equal(e.value, x)
	}
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(e.decimals)+1), nil)
	allowed := new(big.Rat).SetFrac(big.NewInt(tenths), scale)
	for _, gap := range numeral.Minus(e.value, x) {
		if gap.Abs(gap).Cmp(allowed) > 0 {
			return false
		}
	}
	return true
}

// rounds reports whether the entry is x, or x rounded, or x cut off after two decimals or more.
func (e entry) rounds(x tableau.Amount) bool {
	if e.within(x, 5) {
		return true
	}
	isSmaller := e.decimals >= 2 && numeral.Minus(numeral.Magnitude(x), numeral.Magnitude(e.value)).Sign() > 0
	return isSmaller && e.within(x, 9)
}

// near reports whether rounding in steps that are not shown could have turned x into the entry.
func (e entry) near(x tableau.Amount) bool {
	if e.decimals < 2 {
		return e.rounds(x)
	}
	size := new(big.Rat).Abs(e.value.Coefficient(0))
	whole := new(big.Int).Quo(size.Num(), size.Denom())
	const mostUnits = 20
	if whole.Cmp(big.NewInt(mostUnits)) > 0 {
		whole.SetInt64(mostUnits)
	}
	return e.within(x, 20+5*whole.Int64())
}

// misses counts the entries that are not near a row in the student's signs.
func (l line) misses(shown row) int {
	count := 0
	for j, e := range l.entries {
		if e.value != nil && !e.near(shown[j]) {
			count++
		}
	}
	return count
}

// A comparison has the numbers that a line may have, all in the engine's signs.
type comparison struct {
	factors
	want row
	// also has other right ways to the line. They differ from want only after a mistake.
	also []row
	// blurred has what comes of working with the rounded numbers.
	blurred []row
	loose   bool // steps were left out, so that rounding may have added up
}

// An outcome is a line as it was judged.
type outcome struct {
	own     row // what the student goes on from: exact where they rounded, and theirs where they went wrong
	written row // their numbers as they stand
	wrong   []int
	rounded []int
}

func (l line) compare(c comparison) outcome {
	right := []row{c.apply(c.want)}
	for _, r := range c.also {
		if r != nil {
			right = append(right, c.apply(r))
		}
	}
	o := outcome{own: slices.Clone(right[0]), written: slices.Clone(right[0])}
	for j, e := range l.entries {
		if e.value == nil {
			continue
		}
		o.written[j] = e.value
		rounds := slices.IndexFunc(right, func(r row) bool { return e.rounds(r[j]) })
		switch {
		case slices.ContainsFunc(right, func(r row) bool { return numeral.Equal(e.value, r[j]) }):
			o.own[j] = e.value
		case rounds >= 0:
			o.own[j] = right[rounds][j]
			o.rounded = append(o.rounded, j)
		case c.blurs(e, j) || c.loose && e.near(right[0][j]):
			o.rounded = append(o.rounded, j)
		default:
			o.own[j] = e.value
			o.wrong = append(o.wrong, j)
		}
	}
	back := c.inverse()
	o.own = back.apply(o.own)
	o.written = back.apply(o.written)
	return o
}

// blurs reports whether the entry comes of earlier rounding.
func (c comparison) blurs(e entry, j int) bool {
	return slices.ContainsFunc(c.blurred, func(r row) bool {
		return !numeral.Equal(r[j], c.want[j]) && e.within(r[j].Times(c.ofColumn(j, len(r))), 10)
	})
}

// roundedTo returns the amount with so many decimals.
func roundedTo(a tableau.Amount, decimals int) tableau.Amount {
	rounded := make(tableau.Amount, len(a))
	for k, x := range a {
		rounded[k], _ = new(big.Rat).SetString(x.FloatString(decimals))
	}
	return rounded
}
