package tableau

import (
	"errors"
	"math/big"
	"math/bits"

	"pivotlab/tableau/internal/exact"
)

// ErrOverBudget is the error of work that a Budget has refused.
var ErrOverBudget = errors.New("over budget")

// A Budget bounds the time and the memory that problems and moves from a stranger can take. Each
// step of arithmetic is charged by the sizes of its numbers before it is done, and no clock is read, so
// the same work is always refused at the same place. A nil Budget allows everything.
type Budget struct {
	// Work is what is left, in units of about one multiplication of two machine words.
	// It is negative once anything has been refused. Later releases may charge differently.
	Work int64
	// Bytes is the most that the numbers of any one tableau may need.
	Bytes int64
}

// New is the function New, within the budget.
func (b *Budget) New(p *Problem, options Options) (*Tableau, error) {
	return b.checked(firstTableau(p, options, b))
}

// Apply is t.Apply, within the budget.
func (b *Budget) Apply(t *Tableau, m Move) (*Tableau, error) {
	if b != nil && !b.spend(exact.Effort{Work: workToCheck(t, m)}) {
		return nil, ErrOverBudget
	}
	kind, err := t.check(m)
	if err != nil {
		return nil, err
	}
	return b.checked(kind.apply(t, m, b))
}

// Read charges for a look at each of a tableau's numbers.
func (b *Budget) Read(t *Tableau) error {
	const workForACell = 20
	rows, columns := t.Size()
	work := t.body.ReadWork() + int64(columns)*t.reduced.ValueWork() + int64(rows*columns)*workForACell
	if !b.spend(exact.Effort{Work: work}) {
		return ErrOverBudget
	}
	return nil
}

// checked discards what was made if a part of it was refused.
func (b *Budget) checked(t *Tableau, err error) (*Tableau, error) {
	if b != nil && b.Work < 0 {
		return nil, ErrOverBudget
	}
	return t, err
}

// spend reports whether the effort may be made. After a refusal, every other is refused too.
func (b *Budget) spend(effort exact.Effort) bool {
	if b == nil {
		return true
	}
	b.Work -= effort.Work
	if effort.Bytes > b.Bytes {
		b.Work = min(b.Work, -1)
	}
	return b.Work >= 0
}

func (b *Budget) allowsPivot(m exact.Matrix, i, j int) bool {
	return b == nil || b.spend(m.PivotEffort(i, j))
}

func (b *Budget) allowsElimination(r *exact.Row, column int, unit *exact.Row) bool {
	return b == nil || b.spend(r.EliminateEffort(column, unit))
}

// allowsSlacks charges for the names of a problem's slacks and artificials, which repeat a prefix of any length.
func (b *Budget) allowsSlacks(p *Problem, options Options) bool {
	letters := len(options.Slacks) + len(options.Surpluses) + len(options.Artificials)
	bytes := int64(letters) * int64(2*len(p.Constraints)+len(p.Variables))
	return b.spend(exact.Effort{Work: bytes, Bytes: bytes})
}

// allowsSystem charges for all of solving a system for a basis but its pivots, and for copying its problem.
func (b *Budget) allowsSystem(s *system) bool {
	if b == nil {
		return true
	}
	const workForACell, workForANumber = 8, 300
	numbers := 3 * len(s.problem.Variables)
	for _, c := range s.problem.Constraints {
		numbers += len(c.Terms) + 2
	}
	effort := exact.NewMatrixEffort(s.rows)
	effort.Work += int64(len(s.rows)*len(s.columns))*workForACell + int64(numbers)*workForANumber
	return b.spend(effort) && b.allowsSlacks(s.problem, s.options)
}

// allowsRows charges for bringing each of some sums of a problem's variables over one denominator.
func (b *Budget) allowsRows(p *Problem, sums ...Constraint) bool {
	if b == nil {
		return true
	}
	const workForATerm = 500 // it is copied several times on the way
	var bytes, words int64
	for _, sum := range sums {
		size := b.rowBits(p, sum)
		effort := exact.RowEffort(len(sum.Terms)+1, size)
		bytes += effort.Bytes
		width := int64(size/bits.UintSize + 1)
		words += width // of the product of the denominators so far
		work := effort.Work + words*width + int64(len(sum.Terms))*workForATerm
		if !b.spend(exact.Effort{Work: work, Bytes: bytes}) {
			return false
		}
	}
	return true
}

// rowBits foretells the size of a sum's integers over their common denominator, or stops at a size that is refused.
func (b *Budget) rowBits(p *Problem, sum Constraint) int {
	numbers := []*big.Rat{sum.Lower, sum.Upper}
	for _, term := range sum.Terms {
		v := p.Variables[term.Variable]
		numbers = append(numbers, term.Coefficient, v.Lower, v.Upper) // a bound may shift the right side
	}
	denominator, common := big.NewInt(1), new(big.Int)
	numerator := 0
	for _, x := range numbers {
		if x == nil {
			continue
		}
		numerator = max(numerator, x.Num().BitLen())
		if x.IsInt() {
			continue
		}
		if !b.spend(exact.RowEffort(0, denominator.BitLen()+x.Denom().BitLen())) {
			break
		}
		common.GCD(nil, nil, denominator, x.Denom())
		denominator.Mul(denominator, common.Quo(x.Denom(), common))
	}
	return numerator + denominator.BitLen()
}

// objectiveSum returns the objective in the form that allowsRows takes.
func objectiveSum(p *Problem) Constraint {
	sum := Constraint{Lower: p.Constant}
	for k, v := range p.Variables {
		sum.Terms = append(sum.Terms, Term{k, v.Cost})
	}
	return sum
}

// workToCheck is the work of a move that grows with the tableau, whatever rows it changes.
func workToCheck(t *Tableau, m Move) int64 {
	work := int64(len(t.columns)) * t.reduced.ValueWork() / 4
	for _, row := range t.body.Rows {
		work += row.ValueWork()
	}
	if m.Kind == RulePivot && m.Strategy.rule().readsColumns {
		work += t.body.ReadWork() / 8 // most numbers are only compared
	}
	return work
}

// Bytes estimates the memory that keeping the tableau takes, if no other shares its rows.
func (t *Tableau) Bytes() int64 {
	const forARow, forAColumn = 300, 100
	return t.body.Bytes() + int64(len(t.basis)*forARow+len(t.columns)*forAColumn)
}
