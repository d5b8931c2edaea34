package working

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/numeral"
	"pivotlab/ui/internal/work/lazy"
	"pivotlab/ui/internal/work/sheet"
)

// What a difference from the true tableau counts for. The cost row counts least, as its signs are still open.
const (
	bodyMiss = 3
	costMiss = 1
	noFit    = math.MaxInt / 2
)

// searchEffort bounds the search for one fit, in operations on numbers.
const searchEffort = 1_500_000

// A fit says what each variable of a first tableau stands for, and which are basic.
type fit struct {
	roles []int
	basis []int
	score int
	body  int // the part of the score that the body and its labels give
}

// A fitter looks for the reading of a first tableau that is nearest to a true one.
type fitter struct {
	*model
	arrangement
	drafter
	first  *draft
	fixed  []int // by variable, the role that its name gives it, or none
	solved map[string]*solution
	effort int
	weight int // of one operation in solving, which grows with the numbers
	best   fit
}

// A solution is the true tableau of a basis of roles.
type solution struct {
	body
	costRows []row // every cost row that a student may have with it
}

// fitFirst returns the fitter with the best reading of a sheet.
func fitFirst(models []*model, s sheet.Sheet, decimals int) (*fitter, error) {
	var fitters []*fitter
	for _, m := range models {
		for _, a := range arrangementsOf(s) {
			if f := newFitter(m, a, a.apply(s, m), decimals); f != nil {
				f.guess()
				fitters = append(fitters, f)
			}
		}
	}
	byScore := func(a, b *fitter) int { return cmp.Compare(a.best.score, b.best.score) }
	slices.SortStableFunc(fitters, byScore)
	for _, search := range []func(*fitter){(*fitter).improve, (*fitter).shuffle} {
		for _, f := range fitters {
			search(f)
			if f.best.body <= bodyMiss {
				return slices.MinFunc(fitters, byScore), nil
			}
		}
	}
	if len(fitters) > 0 && slices.MinFunc(fitters, byScore).best.score < noFit {
		return slices.MinFunc(fitters, byScore), nil
	}
	return nil, misfit(models[0], arrangementsOf(s)[0].apply(s, models[0]))
}

// newFitter returns nil if the sheet has not the shape of the model.
func newFitter(m *model, a arrangement, s sheet.Sheet, decimals int) *fitter {
	if lineWithM(s) > 0 {
		return nil
	}
	names := namesOn(s)
	for k, r := range m.roles[:m.real] {
		inConstraints := slices.ContainsFunc(m.equations, func(e row) bool { return e[k].Sign() != 0 })
		if s.Form != sheet.Table && s.Columns != nil && !inConstraints && find(names, r.Name) == none {
			names = append(names, r.Name) // a dictionary has no place for a column of zeros
		}
	}
	if len(s.Rows) > len(m.equations) || len(names) < m.real || len(names) > m.real+len(m.equations) {
		return nil
	}
	f := &fitter{model: m, arrangement: a, drafter: drafter{names, decimals}, solved: map[string]*solution{}}
	f.best = fit{score: noFit, body: noFit}
	f.weight = 5 + len(m.equations)*m.longestNumber()
	f.first = f.draft(s, count(s.Width()), func(int) bool { return false })
	if len(f.first.costs) == 0 {
		return nil
	}
	f.fixed = slices.Repeat([]int{none}, len(names))
	for k, r := range m.roles[:m.real] {
		if j := find(names, r.Name); r.Kind != tableau.Slack && j != none && f.fixed[j] == none {
			f.fixed[j] = k
		}
	}
	return f
}

func count(n int) []int {
	numbers := make([]int, n)
	for k := range numbers {
		numbers[k] = k
	}
	return numbers
}

// free lists the variables whose names do not say what they are.
func (f *fitter) free() []int {
	return slices.DeleteFunc(count(len(f.names)), func(j int) bool { return f.fixed[j] != none })
}

var artificialName = lazy.Pattern(`^((a|r|art)\d*|x0)$`)

func looksArtificial(name string) bool { return artificialName().MatchString(folded(name)) }

// guess tries the variables in the order of their columns and of their names, with the artificials last.
func (f *fitter) guess() {
	byName := slices.SortedStableFunc(slices.Values(f.free()), func(a, b int) int {
		return cmp.Or(cmp.Compare(len(f.names[a]), len(f.names[b])), cmp.Compare(f.names[a], f.names[b]))
	})
	var orders [][]int
	for _, order := range [][]int{f.free(), byName} {
		isArtificial := func(j int) bool { return looksArtificial(f.names[j]) }
		others := slices.DeleteFunc(slices.Clone(order), isArtificial)
		artificials := slices.DeleteFunc(slices.Clone(order), func(j int) bool { return !isArtificial(j) })
		orders = append(orders, append(others, artificials...))
	}
	extra := len(f.names) - f.real
	var guesses [][]int
	if extra == 1 && find(f.names, "x0") != none {
		guesses = append(guesses, f.assign(orders[0], []int{f.x0}))
	}
	for _, order := range orders {
		guesses = append(guesses, f.assign(order, slices.Sorted(slices.Values(f.usual[:extra]))))
		if extra == 1 {
			x0First := append(slices.Clone(order[1:]), order[0])
			guesses = append(guesses, f.assign(order, []int{f.x0}), f.assign(x0First, []int{f.x0}))
		}
	}
	for _, basis := range f.bases() {
		for _, roles := range guesses {
			if f.best.score > 0 && f.effort < searchEffort {
				f.keep(f.measure(roles, basis))
			}
		}
	}
}

// assign gives the variables, in an order, the real roles that no name has taken, and then the artificial ones.
func (f *fitter) assign(order, artificials []int) []int {
	open := slices.DeleteFunc(count(f.real), func(k int) bool { return slices.Contains(f.fixed, k) })
	roles := slices.Clone(f.fixed)
	for k, role := range append(open, artificials...) {
		roles[order[k]] = role
	}
	return roles
}

func (f *fitter) bases() [][]int {
	var bases [][]int
	if labelled, ok := f.first.labelledBasis(); ok {
		bases = append(bases, labelled)
	}
	if f.first.Form == sheet.Table {
		bases = append(bases, f.first.unitBases()...)
	}
	return bases
}

func (f *fitter) keep(candidate fit) {
	if candidate.score < f.best.score || f.best.roles == nil {
		f.best = candidate
	}
}

// improve climbs from the best guess, and from that guess with the likeliest basis.
func (f *fitter) improve() {
	if f.best.roles == nil {
		return
	}
	likeliest := f.measure(f.best.roles, f.bases()[0])
	f.keep(f.climb(f.best))
	if f.best.body > 0 {
		f.keep(f.climb(likeliest))
	}
}

// shuffle climbs from other orders of the columns. They are the same orders in every run.
func (f *fitter) shuffle() {
	const mostStarts = 150
	if f.best.roles == nil {
		return
	}
	random := rand.New(rand.NewPCG(1, 1))
	free, basis := f.free(), f.bases()[0]
	for k := 0; k < mostStarts && f.best.body > bodyMiss && f.effort < searchEffort; k++ {
		roles := slices.Clone(f.best.roles)
		random.Shuffle(len(free), func(a, b int) { roles[free[a]], roles[free[b]] = roles[free[b]], roles[free[a]] })
		f.keep(f.climb(f.measure(roles, basis)))
	}
}

// climb exchanges two roles, or one artificial for another, for as long as that fits better.
func (f *fitter) climb(from fit) fit {
	for improved := true; improved; {
		improved = false
		for _, j := range f.free() {
			for role := range f.roles {
				if from.score == 0 || f.effort > searchEffort {
					return from
				}
				roles, ok := f.exchanged(from.roles, j, role)
				if !ok {
					continue
				}
				if next := f.measure(roles, from.basis); next.score < from.score {
					from, improved = next, true
				}
			}
		}
	}
	return from
}

func (f *fitter) exchanged(roles []int, j, role int) ([]int, bool) {
	holder := slices.Index(roles, role)
	losesRealRole := holder == none && roles[j] < f.real
	holderStays := holder != none && (holder <= j || f.fixed[holder] != none)
	if losesRealRole || holderStays {
		return nil, false
	}
	exchanged := slices.Clone(roles)
	exchanged[j] = role
	if holder != none {
		exchanged[holder] = roles[j]
	}
	return exchanged, true
}

func (f *fitter) measure(roles, basis []int) fit {
	f.effort += len(roles) * len(basis)
	truth := f.solve(roles, basis)
	if truth == nil {
		return fit{roles, basis, noFit, noFit}
	}
	result := fit{roles: roles, basis: basis}
	for i, r := range truth.rows {
		want := r.pick(roles)
		_, misses := f.first.bestScale(i, basis[i], want, minusOne)
		if misses >= 2 && f.roles[roles[basis[i]]].equation != none {
			if _, ok := f.first.rescaled(i, basis[i], want); ok {
				misses = 0
				result.score++
			}
		}
		if label := f.first.labels[i]; label != none && label != basis[i] {
			misses++
		}
		result.body += bodyMiss * misses
	}
	result.score += result.body
	for _, l := range f.first.costs {
		least := len(roles)
		for _, r := range truth.costRows {
			want := r.pick(roles)
			want[len(roles)] = l.entries[len(roles)].value // the corner has a sign of its own
			least = min(least, l.misses(want))
		}
		result.score += costMiss * least
	}
	return result
}

// solve returns nil if the variables are no basis in those roles.
func (f *fitter) solve(roles, basis []int) *solution {
	basic := make([]int, len(basis))
	for i, j := range basis {
		basic[i] = roles[j]
	}
	key := fmt.Sprint(basic)
	if known, ok := f.solved[key]; ok {
		return known
	}
	f.effort += f.weight * len(basis) * len(basis) * len(f.roles)
	f.solved[key] = nil
	b, ok := f.solvedFor(basic)
	if !ok {
		return nil
	}
	objectives := []row{f.costs}
	switch {
	case len(f.names) == f.real:
	case f.first.hasM():
		objectives = append(objectives, penalised(f.costs, f.penalties, symbolM))
	default:
		objectives = append(objectives, f.penalties)
	}
	s := &solution{body: b}
	for _, costs := range objectives {
		priced := b.pricedOut(costs)
		s.costRows = append(s.costRows, priced, priced.times(minusOne), costs, costs.times(minusOne))
	}
	f.solved[key] = s
	return s
}

var symbolM = tableau.Amount{zero[0], one}

func penalised(costs, penalties row, m tableau.Amount) row {
	return costs.minus(numeral.Negated(m), penalties)
}

func (d *draft) hasM() bool {
	return slices.ContainsFunc(d.costs, func(l line) bool {
		return slices.ContainsFunc(l.entries, func(e entry) bool { return numeral.HasM(e.value) })
	})
}
