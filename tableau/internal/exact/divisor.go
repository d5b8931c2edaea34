package exact

import (
	"math/big"
	"math/bits"
	"slices"
)

var one = big.NewInt(1)

func isOne(x *big.Int) bool { return x.BitLen() == 1 && x.Sign() > 0 }

func makeOdd(x *big.Int) *big.Int { return x.Rsh(x, x.TrailingZeroBits()) }

// divideExactly divides x by one of its divisors. Quo would allocate for the remainder.
func (s *scratch) divideExactly(x, divisor *big.Int) {
	s.product.QuoRem(x, divisor, &s.rest)
	x.Set(&s.product)
}

// gcd sets z to the greatest common divisor of a positive x and any y.
func gcd(z, x, y *big.Int) *big.Int {
	if len(y.Bits()) == 1 {
		x, y = y, x
	}
	if len(x.Bits()) != 1 {
		return z.GCD(nil, nil, x, y)
	}
	word, rest := uint(x.Bits()[0]), uint(0)
	for _, next := range slices.Backward(y.Bits()) {
		_, rest = bits.Div(rest, uint(next), word)
	}
	return z.SetUint64(uint64(gcdWords(word, rest)))
}

func gcdWords(a, b uint) uint {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
