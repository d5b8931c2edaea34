package exact

import (
	"math/big"
	"sync"
)

// scratch is the working space of one operation, reused to spare allocations.
type scratch struct {
	columns []int32
	small   []int64
	large   []big.Int

	left, right                    view
	keep, take                     big.Int
	product, factor, rest, smaller big.Int
}

var scratchPool = sync.Pool{New: func() any { return new(scratch) }}

func borrowScratch() *scratch { return scratchPool.Get().(*scratch) }

func (s *scratch) release() { scratchPool.Put(s) }

func (s *scratch) integers(n int) []big.Int {
	if len(s.large) < n {
		s.large = append(s.large, make([]big.Int, n-len(s.large))...)
	}
	return s.large[:n]
}

func isOne(x *big.Int) bool { return x.BitLen() == 1 && x.Sign() > 0 }

// reduce divides the integers by their greatest common divisor, of which
// multiple must be a positive multiple.
//
// It divides by its best guess as it goes, and mends the earlier quotients on
// the rare occasion that the guess proves too large: one division an integer,
// where finding the divisor first would take two.
func (s *scratch) reduce(integers []big.Int, multiple *big.Int) {
	guess := s.factor.Set(multiple)
	for k := 0; k < len(integers) && !isOne(guess); k++ {
		s.product.QuoRem(&integers[k], guess, &s.rest)
		if s.rest.Sign() == 0 {
			integers[k].Set(&s.product)
			continue
		}
		s.smaller.GCD(nil, nil, guess, &s.rest)
		excess := s.rest.Quo(guess, &s.smaller)
		for earlier := range k {
			integers[earlier].Set(s.product.Mul(&integers[earlier], excess))
		}
		guess.Set(&s.smaller)
		integers[k].Set(s.product.Quo(&integers[k], guess))
	}
}
