package tableau

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// An Amount is a cost that may involve the symbol M of the big-M method.
// Element k is the coefficient of Mᵏ, so that without M there is at most one.
// Amounts are ordered as they are for every large enough M.
type Amount []*big.Rat

// Coefficient returns the coefficient of M to the given power.
func (a Amount) Coefficient(power int) *big.Rat {
	if power >= len(a) {
		return new(big.Rat)
	}
	return copyOrZero(a[power])
}

// Sign returns -1, 0 or 1 as the amount is negative, zero or positive.
func (a Amount) Sign() int {
	for _, coefficient := range slices.Backward(a) {
		if coefficient != nil && coefficient.Sign() != 0 {
			return coefficient.Sign()
		}
	}
	return 0
}

// Times returns the amount multiplied by a number.
func (a Amount) Times(factor *big.Rat) Amount {
	product := make(Amount, len(a))
	for k := range a {
		product[k] = multiplyInPlace(a.Coefficient(k), factor)
	}
	return product
}

// multiplyInPlace sets x to x·y. Unlike Rat.Mul, it seeks no common factor in a product of whole numbers.
func multiplyInPlace(x, y *big.Rat) *big.Rat {
	if !x.IsInt() || !y.IsInt() {
		return x.Mul(x, y)
	}
	x.Num().Mul(x.Num(), y.Num())
	return x
}

// subtractInPlace is the same for x - y.
func subtractInPlace(x, y *big.Rat) *big.Rat {
	if !x.IsInt() || !y.IsInt() {
		return x.Sub(x, y)
	}
	x.Num().Sub(x.Num(), y.Num())
	return x
}

func (a Amount) compare(b Amount) int {
	for k := max(len(a), len(b)) - 1; k >= 0; k-- {
		if order := a.Coefficient(k).Cmp(b.Coefficient(k)); order != 0 {
			return order
		}
	}
	return 0
}

func (a Amount) squared() Amount {
	square := make(Amount, 2*len(a)-1)
	for k := range square {
		square[k] = new(big.Rat)
	}
	for i := range a {
		for k := range a {
			square[i+k].Add(square[i+k], new(big.Rat).Mul(a[i], a[k]))
		}
	}
	return square
}

// String writes the amount in lowest terms, highest power first, and each
// coefficient before its M: "4", "2M-3", "-3/2M+1".
func (a Amount) String() string {
	var text strings.Builder
	for k := len(a) - 1; k >= 0; k-- {
		coefficient := a.Coefficient(k)
		if coefficient.Sign() == 0 {
			continue
		}
		if text.Len() > 0 && coefficient.Sign() > 0 {
			text.WriteByte('+')
		}
		digits := coefficient.RatString()
		if k > 0 && (digits == "1" || digits == "-1") {
			digits = strings.TrimSuffix(digits, "1")
		}
		text.WriteString(digits)
		if k > 0 {
			text.WriteByte('M')
		}
		if k > 1 {
			fmt.Fprintf(&text, "^%d", k)
		}
	}
	if text.Len() == 0 {
		return "0"
	}
	return text.String()
}
