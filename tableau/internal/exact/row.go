// Package exact holds the rows of a tableau: sparse vectors of rationals, kept
// as integers over one common denominator.
//
// A row whose integers all fit a machine word is stored and combined as words.
// Any overflow falls back to math/big, so the two forms give the same numbers.
package exact

import (
	"math"
	"math/big"
	"slices"
)

// RHS is the column that holds a row's right-hand side. It sorts last.
const RHS = math.MaxInt32

// A Row is immutable, so tableaux share the rows that a pivot leaves alone.
//
// Its integers are the numerators of the non-zero columns, in order, and then
// the positive denominator. They have no common factor.
type Row struct {
	columns []int32
	small   []int64 // the integers, if each fits; never math.MinInt64
	large   packed  // the integers otherwise
}

// An Entry is one column's value.
type Entry struct {
	Column int
	Value  *big.Rat
}

// NewRow returns the row with the given entries, whose columns must differ.
func NewRow(entries []Entry) *Row {
	entries = slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return e.Value.Sign() == 0 })
	slices.SortFunc(entries, func(a, b Entry) int { return a.Column - b.Column })
	s := borrowScratch()
	defer s.release()
	columns := make([]int32, len(entries))
	integers := s.integers(len(entries) + 1)
	denominator := integers[len(entries)].SetInt64(1)
	for _, e := range entries {
		if !e.Value.IsInt() && s.rest.Rem(denominator, e.Value.Denom()).Sign() != 0 {
			s.factor.GCD(nil, nil, &s.rest, e.Value.Denom())
			denominator.Mul(denominator, s.product.Quo(e.Value.Denom(), &s.factor))
		}
	}
	for k, e := range entries {
		columns[k] = int32(e.Column)
		integers[k].Mul(e.Value.Num(), s.product.Quo(denominator, e.Value.Denom()))
	}
	return fromIntegers(columns, integers)
}

// fromIntegers stores integers that are already in lowest terms.
func fromIntegers(columns []int32, integers []big.Int) *Row {
	for k := range integers {
		if integers[k].BitLen() > 63 {
			return &Row{columns: columns, large: pack(integers)}
		}
	}
	small := make([]int64, len(integers))
	for k := range integers {
		small[k] = integers[k].Int64()
	}
	return &Row{columns: columns, small: small}
}

func (r *Row) find(column int) (int, bool) {
	if last := len(r.columns) - 1; column == RHS {
		return last, last >= 0 && r.columns[last] == RHS
	}
	return slices.BinarySearch(r.columns, int32(column))
}

// integer returns the row's kth integer, which the caller must not change.
func (r *Row) integer(k int, v *view) *big.Int {
	if r.small != nil {
		return v.own.SetInt64(r.small[k])
	}
	return r.large.at(k, &v.borrowed)
}

// numerator returns a column's numerator, which the caller must not change.
func (r *Row) numerator(column int, v *view) *big.Int {
	if k, ok := r.find(column); ok {
		return r.integer(k, v)
	}
	return v.own.SetInt64(0)
}

func (r *Row) signAt(k int) int {
	switch {
	case r.small == nil:
		return r.large.sign(k)
	case r.small[k] < 0:
		return -1
	}
	return 1
}

func (r *Row) valueAt(k int) *big.Rat {
	if r.small != nil {
		return big.NewRat(r.small[k], r.small[len(r.columns)])
	}
	var top, bottom view
	return new(big.Rat).SetFrac(r.integer(k, &top), r.integer(len(r.columns), &bottom))
}

// Sign returns -1, 0 or 1 as the column's value is negative, zero or positive.
func (r *Row) Sign(column int) int {
	if k, ok := r.find(column); ok {
		return r.signAt(k)
	}
	return 0
}

// At returns a copy of the column's value.
func (r *Row) At(column int) *big.Rat {
	if k, ok := r.find(column); ok {
		return r.valueAt(k)
	}
	return new(big.Rat)
}

// Quotient returns the value in column top over the non-zero value in bottom.
func (r *Row) Quotient(top, bottom int) *big.Rat {
	var a, b view
	return new(big.Rat).SetFrac(r.numerator(top, &a), r.numerator(bottom, &b))
}

// Signs yields each non-zero column but RHS, in order, with its sign.
func (r *Row) Signs(yield func(column, sign int) bool) {
	for k, column := range r.columns {
		if column == RHS || !yield(int(column), r.signAt(k)) {
			return
		}
	}
}

// Entries returns copies of the non-zero values, RHS last.
func (r *Row) Entries() []Entry {
	entries := make([]Entry, len(r.columns))
	for k, column := range r.columns {
		entries[k] = Entry{int(column), r.valueAt(k)}
	}
	return entries
}

// Window keeps RHS and the columns from first up to end, numbered from 0.
func (r *Row) Window(first, end int) *Row {
	s := borrowScratch()
	defer s.release()
	columns := make([]int32, 0, len(r.columns))
	integers := s.integers(len(r.columns) + 1)
	for k, column := range r.columns {
		if column != RHS {
			if int(column) < first || int(column) >= end {
				continue
			}
			column -= int32(first)
		}
		integers[len(columns)].Set(r.integer(k, &s.left))
		columns = append(columns, column)
	}
	integers = integers[:len(columns)+1]
	s.reduce(integers, integers[len(columns)].Set(r.integer(len(r.columns), &s.left)))
	return fromIntegers(columns, integers)
}

// With returns the row with another value in the column.
func (r *Row) With(column int, value *big.Rat) *Row {
	entries := slices.DeleteFunc(r.Entries(), func(e Entry) bool { return e.Column == column })
	return NewRow(append(entries, Entry{column, value}))
}
