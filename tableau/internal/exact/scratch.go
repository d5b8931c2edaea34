package exact

import (
	"math/big"
	"sync"
)

// scratch is the working space of one operation, reused to spare allocations.
type scratch struct {
	columns             []int32  // of the row in the making
	result              integers // its numerators and its denominator
	rowPlace, unitPlace []int32  // where in it the integers of two rows go

	spare, operand, factors   integers
	a, b, keep, take, divisor big.Int
	common, product, rest     big.Int
	euclid                    [4]big.Int // gcd's own

	changing []int // the rows that a pivot changes
	cofactor big.Int
}

var scratchPool = sync.Pool{New: func() any { return new(scratch) }}

func borrowScratch() *scratch { return scratchPool.Get().(*scratch) }

func (s *scratch) release() { scratchPool.Put(s) }

// row returns a copy of the result, with the given columns.
func (s *scratch) row(columns []int32) *Row {
	size := s.result.size()
	return &Row{columns, s.result.resized(widthFor(size), nil), size}
}

// atWidth returns v at a width, in a copy that lasts until the next call if need be.
func (s *scratch) atWidth(v integers, width int) integers {
	if v.width == width {
		return v
	}
	s.operand = v.resized(width, s.operand.words)
	return s.operand
}

// divideExactly divides x by one of its divisors. Quo would allocate for the remainder.
func (s *scratch) divideExactly(x, divisor *big.Int) {
	s.product.QuoRem(x, divisor, &s.rest)
	x.Set(&s.product)
}
