package working

import (
	"cmp"
	"slices"

	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/work/sheet"
)

// A match is a basis that a later tableau may have, with what the tableau before it then leads to.
type match struct {
	draft     *draft
	basis     []int // by the draft's rows
	moved     body  // no rows if no pivots lead to the basis
	exchanges []exchange
	truth     body // set only after a mistake, which the student may not have carried on with
	score     int
}

// What counts against a match. One pivot is likelier than none or several.
const (
	notOnePivot    = 1
	costNotCleared = 1
	wrongNumber    = 2
	wrongLabel     = 3
)

// A matcher finds which pivots the student made from a stage to the draft after it.
type matcher struct {
	from *stage
	to   *draft
}

// bestMatch returns nil if there is none.
// Labels and unit columns may be wrong themselves, so they only suggest the bases to try.
func (mr matcher) bestMatch() *match {
	s, d := mr.from, mr.to
	var best *match
	labelled, isLabelled := d.labelledBasis()
	if isLabelled {
		best = mr.match(labelled)
	}
	noPivotsLeadThere := isLabelled && best == nil && len(labelled) == len(s.body)
	if d.Form == sheet.Table && (best == nil || best.score >= 2*wrongNumber) {
		for _, basis := range mr.likelyBases() {
			m := mr.match(basis)
			if m != nil && (best == nil || m.score < best.score) {
				best = m
			}
			if best != nil && best.score == 0 {
				break
			}
		}
	}
	if noPivotsLeadThere && (best == nil || best.score > wrongLabel+wrongNumber) {
		return &match{draft: d, basis: labelled}
	}
	return best
}

// likelyBases lists the unit columns, the present basis, and each pivot in the columns that have the most zeros.
func (mr matcher) likelyBases() [][]int {
	s, d := mr.from, mr.to
	const mostColumns = 4
	bases := d.unitBases()
	if len(d.body) < len(s.body) {
		return bases
	}
	bases = append(bases[:min(len(bases), 1)], s.own.basis)
	zeros := func(j int) (count int) {
		for _, l := range slices.Concat(d.body, d.costs) {
			if l.entries[j].value.Sign() == 0 {
				count++
			}
		}
		return count
	}
	entering := slices.DeleteFunc(slices.Clone(d.columns), func(j int) bool { return slices.Contains(s.own.basis, j) })
	slices.SortStableFunc(entering, func(a, b int) int { return cmp.Compare(zeros(b), zeros(a)) })
	for _, j := range entering[:min(len(entering), mostColumns)] {
		for i := range s.own.basis {
			basis := slices.Clone(s.own.basis)
			basis[i] = j
			bases = append(bases, basis)
		}
	}
	return bases
}

// match returns nil if no pivots lead to the basis, or if a row that is not redundant is missing.
func (mr matcher) match(basis []int) *match {
	s, d := mr.from, mr.to
	moved, exchanges, ok := s.own.solvedFor(basis)
	if !ok || len(basis) < len(s.body) && !mr.dropsOnlyRedundant(moved, basis) {
		return nil
	}
	m := &match{draft: d, basis: basis, moved: moved, exchanges: exchanges}
	if s.hasGoneWrong() {
		m.truth, _, _ = s.truth.solvedFor(basis)
	}
	if len(exchanges) != 1 {
		m.score = notOnePivot
	}
	hasCost := func(e exchange) bool { return d.costs[0].entries[e.column].value.Sign() != 0 }
	if slices.ContainsFunc(exchanges, hasCost) {
		m.score += costNotCleared
	}
	inPlace := 0
	for i, basic := range basis {
		inPlace += mr.rowScore(m, i, basic)
	}
	if inPlace < 2*wrongNumber || d.Form != sheet.Table {
		m.score += inPlace
		return m
	}
	reordered, score := mr.reordered(m)
	if score < inPlace {
		m.basis = reordered
	}
	m.score += min(score, inPlace)
	return m
}

// hasGoneWrong reports whether the student's own numbers differ from the true ones.
func (s *stage) hasGoneWrong() bool {
	sameRow := func(a, b row) bool { return slices.EqualFunc(a, b, numeral.Equal) }
	return s.truth.rows != nil && !slices.EqualFunc(s.own.rows, s.truth.rows, sameRow)
}

func (mr matcher) dropsOnlyRedundant(moved body, basis []int) bool {
	if mr.from.run.trueBody(basis).rows != nil {
		return true
	}
	isNeeded := func(basic int) bool { return !mr.from.run.isArtificial(basic) || moved.rowOf(basic).rhs().Sign() != 0 }
	return !slices.ContainsFunc(moved.basis, func(j int) bool { return !slices.Contains(basis, j) && isNeeded(j) })
}

func (mr matcher) rowScore(m *match, i, basic int) int {
	s, d := mr.from, mr.to
	_, misses := d.bestScale(i, basic, m.moved.rowOf(basic), s.scaleOf(basic))
	if r := m.truth.rowOf(basic); r != nil && misses > 0 {
		misses = min(misses, d.body[i].misses(d.signs().apply(r)))
	}
	if label := d.labels[i]; label != none && label != basic {
		return wrongNumber*misses + wrongLabel
	}
	return wrongNumber * misses
}

// reordered gives each of the draft's rows the basic variable whose row it is most like.
func (mr matcher) reordered(m *match) (basis []int, score int) {
	type pair struct{ row, basic, score int }
	var pairs []pair
	for i := range m.basis {
		for _, basic := range m.basis {
			pairs = append(pairs, pair{i, basic, mr.rowScore(m, i, basic)})
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(a.score, b.score) })
	basis = slices.Repeat([]int{none}, len(m.basis))
	for _, p := range pairs {
		if basis[p.row] == none && !slices.Contains(basis, p.basic) {
			basis[p.row] = p.basic
			score += p.score
		}
	}
	return basis, score
}
