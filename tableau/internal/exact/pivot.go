package exact

import (
	"math/big"
	"slices"
)

// Unit returns the row divided by its non-zero value in the column.
func (r *Row) Unit(column int) *Row {
	at, _ := r.find(column)
	last := len(r.columns)
	if r.small != nil {
		sign := int64(r.signAt(at))
		small := make([]int64, last+1)
		for k := range last {
			small[k] = sign * r.small[k]
		}
		small[last] = small[at]
		reduceWords(small, uint64(small[last]))
		return &Row{columns: r.columns, small: small}
	}
	s := borrowScratch()
	defer s.release()
	integers := s.integers(last + 1)
	for k := range last {
		if integers[k].Set(r.integer(k, &s.left)); r.signAt(at) < 0 {
			integers[k].Neg(&integers[k])
		}
	}
	s.reduce(integers, integers[last].Set(&integers[at]))
	return fromIntegers(r.columns, integers)
}

// Eliminate returns r less the multiple of unit that clears the column, where
// unit has a 1. A row that is already clear is returned as it is.
//
// With a and p the two numerators in the column, cleared of common factors,
// the result is (p·r − a·unit) over p times r's denominator. No prime of p can
// divide all its integers, for it would divide all of unit's; so what they
// have in common divides r's denominator, and the search starts from there.
func (r *Row) Eliminate(column int, unit *Row) *Row {
	at, ok := r.find(column)
	if !ok {
		return r
	}
	s := borrowScratch()
	defer s.release()
	if r.small != nil && unit.small != nil {
		if result := s.eliminateWords(r, at, unit); result != nil {
			return result
		}
	}
	return s.eliminateLarge(r, at, unit)
}

// nextColumn says which of two rows hold the next column of their union.
func nextColumn(a, b []int32) (column int32, inA, inB bool) {
	switch {
	case len(b) == 0 || len(a) > 0 && a[0] < b[0]:
		return a[0], true, false
	case len(a) == 0 || b[0] < a[0]:
		return b[0], false, true
	}
	return a[0], true, true
}

// eliminateWords returns nil if a number outgrows a machine word.
func (s *scratch) eliminateWords(r *Row, at int, unit *Row) *Row {
	keep, take := unit.small[len(unit.columns)], r.small[at]
	common := int64(gcd(magnitude(take), uint64(keep)))
	keep, take = keep/common, take/common
	denominator, ok := multiply(r.small[len(r.columns)], keep).narrow()
	if !ok {
		return nil
	}
	columns, small := s.columns[:0], s.small[:0]
	for i, k := 0, 0; i < len(r.columns) || k < len(unit.columns); {
		column, inRow, inUnit := nextColumn(r.columns[i:], unit.columns[k:])
		var sum wide
		if inRow {
			sum = multiply(r.small[i], keep)
			i++
		}
		if inUnit {
			sum = sum.minus(multiply(unit.small[k], take))
			k++
		}
		value, ok := sum.narrow()
		if !ok {
			return nil
		}
		if value != 0 {
			columns, small = append(columns, column), append(small, value)
		}
	}
	small = append(small, denominator)
	s.columns, s.small = columns, small
	reduceWords(s.small, uint64(r.small[len(r.columns)]))
	return &Row{columns: slices.Clone(columns), small: slices.Clone(s.small)}
}

func (s *scratch) eliminateLarge(r *Row, at int, unit *Row) *Row {
	p, a := unit.integer(len(unit.columns), &s.right), r.integer(at, &s.left)
	s.factor.GCD(nil, nil, p, a)
	keep, take := s.keep.Quo(p, &s.factor), s.take.Quo(a, &s.factor)
	take.Neg(take)
	columns, integers := s.columns[:0], s.integers(len(r.columns)+len(unit.columns)+1)
	for i, k := 0, 0; i < len(r.columns) || k < len(unit.columns); {
		column, inRow, inUnit := nextColumn(r.columns[i:], unit.columns[k:])
		sum := integers[len(columns)].SetInt64(0)
		if inRow {
			sum.Mul(r.integer(i, &s.left), keep)
			i++
		}
		if inUnit {
			sum.Add(sum, s.product.Mul(unit.integer(k, &s.right), take))
			k++
		}
		if sum.Sign() != 0 {
			columns = append(columns, column)
		}
	}
	s.columns, integers = columns, integers[:len(columns)+1]
	denominator := r.integer(len(r.columns), &s.left)
	integers[len(columns)].Mul(denominator, keep)
	s.reduce(integers, denominator)
	return fromIntegers(slices.Clone(columns), integers)
}

// Compare orders the row's values in two columns.
func (r *Row) Compare(j, k int) int {
	if r.small != nil {
		return multiply(r.word(j), 1).minus(multiply(r.word(k), 1)).sign()
	}
	s := borrowScratch()
	defer s.release()
	return r.numerator(j, &s.left).Cmp(r.numerator(k, &s.right))
}

// CompareQuotients orders a[top]/a[bottom] and b[top]/b[bottom]. Both rows
// must be positive in the bottom column.
func CompareQuotients(a, b *Row, top, bottom int) int {
	if a.small != nil && b.small != nil {
		return multiply(a.word(top), b.word(bottom)).minus(multiply(b.word(top), a.word(bottom))).sign()
	}
	s := borrowScratch()
	defer s.release()
	cross := func(z *big.Int, a, b *Row) *big.Int {
		return z.Mul(a.numerator(top, &s.left), b.numerator(bottom, &s.right))
	}
	return cross(&s.keep, a, b).Cmp(cross(&s.take, b, a))
}

// word returns a small row's numerator in the column.
func (r *Row) word(column int) int64 {
	if k, ok := r.find(column); ok {
		return r.small[k]
	}
	return 0
}
