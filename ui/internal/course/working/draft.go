package working

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/work/sheet"
)

// A draft is a sheet whose columns and labels have been matched with the variables of the work.
type draft struct {
	sheet.Sheet
	columns []int // the variable of each of the sheet's columns
	labels  []int // the variable that labels each row, or none

	body   []line
	costs  []line
	cj, zj *line
}

var plainName = strings.NewReplacer("_", "", "{", "", "}", "", "^", "", "⁺", "+", "⁻", "-", "′", "'",
	"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")

func folded(name string) string { return strings.ToLower(plainName.Replace(name)) }

// find returns the index of a name, or else of another spelling of it, or none.
func find(names []string, name string) int {
	if name == "" {
		return none
	}
	if k := slices.Index(names, name); k >= 0 {
		return k
	}
	wanted := folded(name)
	return slices.IndexFunc(names, func(other string) bool { return folded(other) == wanted })
}

// namesOn lists the variables of a first sheet: its columns, and then the basic variables that have none.
func namesOn(s sheet.Sheet) []string {
	if s.Columns == nil {
		return make([]string, s.Width())
	}
	names := slices.Clone(s.Columns)
	namesAColumn := func(r sheet.Row) bool { return find(s.Columns, r.Label) != none }
	for i, r := range s.Rows {
		if r.Label == "" || find(names, r.Label) != none {
			continue
		}
		namesOnlyItsRow := len(s.UnitColumns(i)) > 0 || !slices.ContainsFunc(s.Rows, namesAColumn)
		if s.Form != sheet.Table || !namesOnlyItsRow || looksArtificial(r.Label) && len(s.UnitColumns(i)) == 0 {
			names = append(names, r.Label)
		}
	}
	return names
}

// A drafter lays sheets on the variables of one piece of work.
type drafter struct {
	names    []string
	decimals int // the most that any number of the work has
}

// draft needs to know which variables may be left out. A dictionary that leaves out any other gives it a 0.
func (d drafter) draft(s sheet.Sheet, columns []int, mayDrop func(variable int) bool) *draft {
	result := &draft{Sheet: s, columns: columns}
	for _, r := range s.Rows {
		result.labels = append(result.labels, find(d.names, r.Label))
	}
	lineOf := func(r sheet.Row) line {
		l := line{r, make([]entry, len(d.names)+1)}
		for j := range d.names {
			if s.Form != sheet.Table && (!mayDrop(j) || slices.Contains(result.labels, j)) {
				l.entries[j].value = zero
			}
		}
		for c, cell := range r.Cells {
			l.entries[columns[c]] = d.entryOf(cell)
		}
		if !r.RHS.Blank() || s.Form == sheet.Dictionary {
			l.entries[len(d.names)] = d.entryOf(r.RHS)
		}
		return l
	}
	for i, r := range s.Rows {
		l := lineOf(r)
		if basic := result.labels[i]; s.Form != sheet.Table && basic != none {
			l.entries[basic].value = numeral.Plus(l.entries[basic].value, tableau.Amount{result.signs().cell})
		}
		result.body = append(result.body, l)
	}
	for _, r := range s.Costs {
		switch l := lineOf(r); r.Kind() {
		case sheet.Cj:
			l.entries[len(d.names)] = entry{}
			result.cj = &l
		case sheet.Zj:
			result.zj = &l
		default:
			result.costs = append(result.costs, l)
		}
	}
	return result
}

func (d drafter) entryOf(cell sheet.Cell) entry {
	e := entry{tableau.Amount{cell.Value.Coefficient(0)}, cell.Decimals}
	if cell.HasM() {
		e.value = append(e.value, cell.Value.Coefficient(1))
	}
	if e.decimals == 0 && d.decimals >= 2 && e.value[0].IsInt() { // 3 may be short for 3.00
		e.decimals = d.decimals
	}
	return e
}

// signs are those of the body.
func (d *draft) signs() factors {
	if d.Form == sheet.Dictionary || d.Form == sheet.Condensed {
		return factors{minusOne, one}
	}
	return factors{one, one}
}

// labelledBasis returns the labels, if they name a different variable for each row.
func (d *draft) labelledBasis() ([]int, bool) {
	distinct := slices.Compact(slices.Sorted(slices.Values(d.labels)))
	return d.labels, len(distinct) == len(d.labels) && !slices.Contains(d.labels, none)
}

// distance says how far a column is from being the unit column of row i.
func (d *draft) distance(i, j int) int {
	const wrongCell, otherSize, hasCost = 4, 2, 1
	distance := 0
	for k, l := range d.body {
		switch e := l.entries[j]; {
		case k != i && e.near(zero), k == i && e.near(tableau.Amount{one}):
		case k == i && e.value.Sign() != 0:
			distance += otherSize
		default:
			distance += wrongCell
		}
	}
	if d.costs[0].entries[j].value.Sign() != 0 {
		distance += hasCost
	}
	return distance
}

// unitBases returns the basis of the columns that are nearest to unit
// columns, and then that basis with the next nearest in each row in turn.
func (d *draft) unitBases() [][]int {
	type match struct{ row, column, distance int }
	var matches []match
	for _, j := range slices.Backward(d.columns) {
		for i := range d.body {
			matches = append(matches, match{i, j, d.distance(i, j)})
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(a.distance, b.distance) })
	best := slices.Repeat([]int{none}, len(d.body))
	for _, m := range matches {
		if best[m.row] == none && !slices.Contains(best, m.column) {
			best[m.row] = m.column
		}
	}
	if slices.Contains(best, none) {
		return nil
	}
	bases := [][]int{best}
	const othersForARow = 2
	tried := make([]int, len(best))
	for _, m := range matches {
		if tried[m.row] < othersForARow && !slices.Contains(best, m.column) {
			tried[m.row]++
			other := slices.Clone(best)
			other[m.row] = m.column
			bases = append(bases, other)
		}
	}
	return bases
}

// avoidsFractions reports whether the sheet is in the style of the books that
// never divide a row: whole numbers, a column for the objective, and no labels on the rows.
func (d *draft) avoidsFractions() bool {
	isFraction := func(e entry) bool { return e.value != nil && !e.value[0].IsInt() }
	hasFraction := func(l line) bool { return slices.ContainsFunc(l.entries, isFraction) }
	return d.GoalColumn && !slices.ContainsFunc(d.Rows, isLabelled) && !slices.ContainsFunc(d.body, hasFraction)
}

// bestScale returns the multiple of a row that line i is nearest to, and how many of its numbers then differ.
// An equation stays true when it is multiplied, but only some courses leave it so: others has what they allow.
func (d *draft) bestScale(i, basic int, want row, other *big.Rat) (scale *big.Rat, misses int) {
	l := d.body[i]
	scale, misses = one, l.misses(d.signs().apply(want))
	if misses < 2 || d.Form != sheet.Table {
		return scale, misses
	}
	scales := []*big.Rat{other}
	if own := l.entries[basic].value; own.Sign() != 0 && d.avoidsFractions() {
		scales = append(scales, own[0])
	}
	for _, k := range scales {
		if count := l.misses(want.times(k)); count < misses {
			scale, misses = k, count
		}
	}
	return scale, misses
}

// rescaled returns the true row of a slack or an artificial as it is if
// its constraint was first divided by a number, when line i is just that.
func (d *draft) rescaled(i, basic int, want row) (row, bool) {
	var used []int
	for j, x := range want {
		if j != basic && x.Sign() != 0 && d.body[i].entries[j].value != nil {
			used = append(used, j)
		}
	}
	if len(used) < 2 {
		return nil, false
	}
	j := used[len(used)-1]
	k := new(big.Rat).Quo(d.body[i].entries[j].value[0], d.signs().apply(want)[j][0])
	if k.Sign() <= 0 {
		return nil, false
	}
	rescaled := slices.Clone(want.times(k))
	for j, x := range want {
		isSurplus := j < len(want)-1 && numeral.Same(x[0], minusOne) && numeral.Equal(d.body[i].entries[j].value, x)
		if j == basic || isSurplus {
			rescaled[j] = x // its own slack and surplus were added afterwards
		}
	}
	return rescaled, d.body[i].misses(d.signs().apply(rescaled)) == 0
}
