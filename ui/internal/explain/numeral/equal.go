package numeral

import (
	"math/big"

	"pivotlab/tableau"
)

// Same reports whether two numbers are equal. Unlike Cmp it multiplies nothing.
func Same(x, y *big.Rat) bool {
	return x.Num().Cmp(y.Num()) == 0 && x.IsInt() == y.IsInt() && (x.IsInt() || x.Denom().Cmp(y.Denom()) == 0)
}

// Equal reports whether two amounts are.
func Equal(a, b tableau.Amount) bool {
	if len(a) == 1 && len(b) == 1 {
		return Same(a[0], b[0])
	}
	return Minus(a, b).Sign() == 0
}

// HasM reports whether an amount has a term in M.
func HasM(a tableau.Amount) bool { return len(a) > 1 && a[1].Sign() != 0 }
