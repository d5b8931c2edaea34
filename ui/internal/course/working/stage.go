package working

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/sheet"
)

// A run is a series of tableaux in the same variables. A tableau with a new variable begins another.
type run struct {
	*model
	arrangement
	drafter
	cast   []int // the role of each variable
	stages []*stage

	rowOrder notation.RowOrder // in which a mistake's arithmetic is told; any order is accepted
}

// A stage is one tableau, with its body judged. Nothing in it depends on the signs of the cost row.
type stage struct {
	*draft
	run      *run
	number   int // in the whole work, from 1
	previous *stage

	own, written body // as in an outcome
	truth        body // what the problem itself gives for this basis; no rows if it is none
	scales       []*big.Rat

	exchanges        []exchange // that lead here from the previous stage's own numbers
	writtenExchanges []exchange
	unreachable      bool // no pivots lead here, so its numbers are taken as they stand

	faults  []fault
	rounded []rounding
}

// newRun begins with a first tableau. Later sheets may lend it the headings that it lacks.
func newRun(f *fitter, number int, later []sheet.Sheet) *run {
	r := &run{model: f.model, arrangement: f.arrangement, drafter: f.drafter, cast: f.best.roles}
	if f.first.Columns == nil {
		r.nameVariables(f.first, f.best.basis, later)
	}
	s := &stage{draft: f.first, run: r, number: number}
	s.truth = r.trueBody(f.best.basis)
	for i, basic := range s.truth.basis {
		want := s.truth.rows[i]
		scale, misses := s.bestScale(i, basic, want, minusOne)
		if rescaled, ok := s.rescaled(i, basic, want); misses > 0 && ok && r.role(basic).equation != none {
			want, scale = rescaled, one
		}
		s.judgeRow(i, basic, scale, comparison{want: want, loose: s.mayHaveDrifted()})
	}
	s.judgeLabels()
	r.stages = []*stage{s}
	return r
}

func (r *run) nameVariables(first *draft, basis []int, later []sheet.Sheet) {
	for _, s := range later {
		if len(s.Columns) == len(r.names) {
			r.names = slices.Clone(s.Columns)
			return
		}
	}
	artificials := 0
	for j := range r.names {
		switch role := r.role(j); {
		case role.Name != "":
			r.names[j] = role.Name
		case role.equation == none:
			r.names[j] = "x0"
		default:
			artificials++
			r.names[j] = "a" + strconv.Itoa(artificials)
		}
	}
	for i, j := range basis {
		if label := first.Rows[i].Label; label != "" && r.role(j).Variable == none && find(r.names, label) == none {
			r.names[j] = label
		}
	}
}

func (r *run) role(j int) role { return r.roles[r.cast[j]] }

func (r *run) isArtificial(j int) bool { return r.role(j).Kind == tableau.Artificial }

func (r *run) name(j int) phrase.Text { return phrase.Name(r.names[j]) }

func (r *run) last() *stage { return r.stages[len(r.stages)-1] }

// solvedInRoles returns the true rows of a basis, with a column for every role.
func (r *run) solvedInRoles(basis []int) (body, bool) {
	roles := make([]int, len(basis))
	for i, j := range basis {
		roles[i] = r.cast[j]
	}
	return r.solvedFor(roles)
}

func (r *run) trueBody(basis []int) body {
	solved, ok := r.solvedInRoles(basis)
	if !ok {
		return body{}
	}
	truth := body{basis: basis}
	for _, equation := range solved.rows {
		truth.rows = append(truth.rows, equation.pick(r.cast))
	}
	return truth
}

// add judges the body of the next sheet. It reports false if that has other variables, other rows, or a new M.
func (r *run) add(written sheet.Sheet, number int) bool {
	previous := r.last()
	written = r.apply(written, r.model)
	if len(written.Rows) > len(previous.body) || lineWithM(written) > 0 {
		return false
	}
	var best *match
	for _, columns := range r.columnsOn(written) {
		d := r.draft(written, columns, r.isArtificial)
		startsAgainWithM := d.hasM() && !slices.ContainsFunc(r.stages, (*stage).hasM)
		if len(d.costs) == 0 || startsAgainWithM {
			return false
		}
		m := matcher{previous, d}.bestMatch()
		if m != nil && (best == nil || m.score < best.score) {
			best = m
		}
	}
	if best == nil {
		return false
	}
	s := &stage{draft: best.draft, run: r, number: number, previous: previous, exchanges: best.exchanges}
	s.truth = r.trueBody(best.basis)
	if best.moved.rows == nil {
		s.takeAsItStands(best.basis)
	} else {
		s.judgeBody(best.moved.only(best.basis))
	}
	r.stages = append(r.stages, s)
	return true
}

// columnsOn lists what the columns of a later sheet may be. Without headings, artificials may have been dropped.
func (r *run) columnsOn(s sheet.Sheet) [][]int {
	if s.Columns == nil {
		return r.without(r.last().columns, len(r.last().columns)-s.Width(), 0)
	}
	var columns []int
	for _, name := range s.Columns {
		j := find(r.names, name)
		if j == none || slices.Contains(columns, j) {
			return nil
		}
		columns = append(columns, j)
	}
	return [][]int{columns}
}

// without lists some ways to drop so many artificials, from a place on.
func (r *run) without(columns []int, drop, from int) [][]int {
	const mostWays = 20
	if drop == 0 {
		return [][]int{columns}
	}
	var ways [][]int
	for c := from; drop > 0 && c+drop <= len(columns) && len(ways) < mostWays; c++ {
		left := len(slices.DeleteFunc(slices.Clone(columns[c:]), func(j int) bool { return !r.isArtificial(j) }))
		if r.isArtificial(columns[c]) && left >= drop {
			ways = append(ways, r.without(slices.Delete(slices.Clone(columns), c, c+1), drop-1, c)...)
		}
	}
	return ways
}

func (s *stage) takeAsItStands(basis []int) {
	s.unreachable = true
	withNothing := comparison{factors: s.signs(), want: zeroRow(len(s.run.names))}
	for _, l := range s.body {
		s.own.rows = append(s.own.rows, l.compare(withNothing).written)
		s.scales = append(s.scales, one)
	}
	s.own.basis = basis
	s.written = s.own
}

// judgeBody compares each row with what the previous stage's own numbers give.
func (s *stage) judgeBody(want body) {
	before := s.previous
	var blurred body
	if s.run.decimals > 0 {
		blurred, s.writtenExchanges, _ = before.written.solvedFor(want.basis)
	}
	// The pivot row comes first, since other rows may have been worked out from the student's version of it.
	order := slices.SortedStableFunc(slices.Values(count(len(want.basis))), func(a, b int) int {
		return cmp.Compare(slices.Index(before.own.basis, want.basis[a]), slices.Index(before.own.basis, want.basis[b]))
	})
	s.own = body{want.basis, make([]row, len(order))}
	s.written = body{want.basis, make([]row, len(order))}
	for _, i := range order {
		basic := want.basis[i]
		c := comparison{want: want.rows[i], also: []row{s.truth.rowOf(basic)}, loose: s.mayHaveDrifted()}
		if r := blurred.rowOf(basic); r != nil {
			c.blurred = append(c.blurred, r)
		}
		if old := before.own.rowOf(basic); old != nil {
			s.addShortcuts(&c, old, before.written.rowOf(basic))
		}
		scale, _ := s.bestScale(i, basic, c.want, before.scaleOf(basic))
		s.judgeRow(i, basic, scale, c)
	}
	s.judgeLabels()
}

// addShortcuts allows a row to be worked out from the student's new pivot row, or with a rounded multiplier.
func (s *stage) addShortcuts(c *comparison, old, oldWritten row) {
	if len(s.exchanges) != 1 {
		return
	}
	e := s.exchanges[0]
	c.also = append(c.also, old.minus(old[e.column], s.own.rowOf(e.column)))
	oldLead := s.previous.written.rows[e.row]
	if s.run.decimals == 0 || oldLead[e.column].Sign() == 0 {
		return
	}
	multiplier := oldWritten[e.column].Times(new(big.Rat).Inv(oldLead[e.column][0]))
	c.blurred = append(c.blurred,
		oldWritten.minus(oldWritten[e.column], s.written.rowOf(e.column)),
		oldWritten.minus(roundedTo(multiplier, max(s.run.decimals, 2)), oldLead))
}

// mayHaveDrifted reports whether steps that are not shown may have been worked with rounded numbers.
func (s *stage) mayHaveDrifted() bool {
	if s.run.decimals == 0 || s.previous != nil && len(s.exchanges) < 2 {
		return false
	}
	needsRounding := func(x tableau.Amount) bool { return !numeral.Equal(x, roundedTo(x, s.run.decimals)) }
	return slices.ContainsFunc(slices.Concat(s.truth.rows...), needsRounding)
}

func (s *stage) scaleOf(basic int) *big.Rat {
	if i := slices.Index(s.own.basis, basic); i >= 0 {
		return s.scales[i]
	}
	return one
}

func (s *stage) judgeRow(i, basic int, scale *big.Rat, c comparison) {
	if s.scales == nil {
		s.scales = make([]*big.Rat, len(s.body))
	}
	if s.own.rows == nil {
		s.own = body{s.truth.basis, make([]row, len(s.body))}
		s.written = body{s.truth.basis, make([]row, len(s.body))}
	}
	c.factors = s.signs().times(scale)
	o := s.body[i].compare(c)
	at := judged{stage: s, line: s.body[i], place: place{bodyPart, i}, name: s.run.name(basic)}
	at.comparison, at.outcome = c, o
	s.faults = append(s.faults, at.faults(func(j int) diagnosis { return at.wrongAt(j).inBody(basic) })...)
	s.rounded = append(s.rounded, at.roundings()...)
	if goal := s.body[i].Goal; !goal.Is(0) {
		s.faults = append(s.faults, at.goalFault(zero))
	}
	if slices.Contains(o.wrong, basic) { // then the student does not know that the row is a multiple
		o.own, o.written, scale = o.own.times(scale), o.written.times(scale), one
	}
	s.own.rows[i], s.written.rows[i], s.scales[i] = o.own, o.written, scale
}

func (s *stage) judgeLabels() {
	for i, basic := range s.own.basis {
		label := s.labels[i]
		if label == none || label == basic {
			continue
		}
		why := phrase.Format("This row has the 1 of the column of %s, so %s is its basic variable.",
			s.run.name(basic), s.run.name(basic))
		if len(s.exchanges) == 1 && s.exchanges[0].column == basic {
			why = phrase.Format("When %s enters, it takes over the label of the pivot row.", s.run.name(basic))
		}
		s.faults = append(s.faults, fault{stage: s, kind: tutor.LabelUnchanged, cells: []wrongCell{{
			place: place{bodyPart, i}, column: labelColumn, row: s.run.name(basic),
			said: s.run.name(label), right: s.run.name(basic),
			why: func() phrase.Text { return why },
		}}})
	}
}
