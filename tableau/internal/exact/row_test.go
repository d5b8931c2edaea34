package exact

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// awkward returns a number that is often zero, tiny or at the edge of a word.
func awkward(rng *rand.Rand) *big.Rat {
	edges := []int64{0, 0, 0, 1, -1, 2, 3, -6, 1 << 31, math.MaxInt64, math.MinInt64, -(1 << 62), 3037000500}
	x := big.NewRat(edges[rng.IntN(len(edges))], []int64{1, 1, 2, 3, 10, 1 << 40}[rng.IntN(6)])
	if rng.IntN(3) > 0 {
		x.SetFrac64(rng.Int64N(9)-4, 1+rng.Int64N(3))
	}
	return x
}

func requireSame(t *testing.T, got *Row, want []*big.Rat) {
	t.Helper()
	for j := range want {
		if got.At(j).Cmp(want[j]) != 0 || got.Sign(j) != want[j].Sign() {
			t.Fatalf("column %d is %v, want %v", j, got.At(j), want[j])
		}
		if got.Compare(j, 0) != want[j].Cmp(want[0]) {
			t.Fatalf("%v and %v compare as %d", want[j], want[0], got.Compare(j, 0))
		}
	}
	common := new(big.Int)
	for k := range len(got.columns) + 1 {
		common.GCD(nil, nil, common, got.integer(k, new(view)))
	}
	if !isOne(common) {
		t.Fatalf("the integers of %v share the factor %v", want, common)
	}
}

func randomRows(rng *rand.Rand, m, n int) ([]*Row, [][]*big.Rat) {
	rows, plain := make([]*Row, m), make([][]*big.Rat, m)
	for i := range rows {
		var entries []Entry
		for j := range n {
			plain[i] = append(plain[i], awkward(rng))
			entries = append(entries, Entry{j, plain[i][j]})
		}
		rows[i] = NewRow(entries)
	}
	return rows, plain
}

func TestPivotsAgreeWithPlainRationals(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	const m, n = 3, 5
	for range 1500 {
		rows, plain := randomRows(rng, m, n)
		for range 4 {
			i, j := rng.IntN(m), rng.IntN(n)
			pivot := new(big.Rat).Set(plain[i][j])
			if pivot.Sign() == 0 {
				continue
			}
			rows[i] = rows[i].Unit(j)
			for _, x := range plain[i] {
				x.Quo(x, pivot)
			}
			for k := range m {
				if k != i {
					rows[k] = rows[k].Eliminate(j, rows[i])
					factor := new(big.Rat).Set(plain[k][j])
					for c, x := range plain[k] {
						x.Sub(x, new(big.Rat).Mul(factor, plain[i][c]))
					}
				}
				requireSame(t, rows[k], plain[k])
				requireSame(t, rows[k].Window(1, 4), plain[k][1:4])
			}
		}
	}
}

func TestQuotientsCompareAsRationalsDo(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 5000 {
		rows, plain := randomRows(rng, 2, 2)
		if plain[0][1].Sign() <= 0 || plain[1][1].Sign() <= 0 {
			continue
		}
		want := new(big.Rat).Quo(plain[0][0], plain[0][1]).Cmp(new(big.Rat).Quo(plain[1][0], plain[1][1]))
		if got := CompareQuotients(rows[0], rows[1], 0, 1); got != want {
			t.Fatalf("%v against %v: got %d, want %d", plain[0], plain[1], got, want)
		}
	}
}

func TestSolveSkipsARepeatedEquation(t *testing.T) {
	equation := func(a, b, rhs int64) *Row {
		return NewRow([]Entry{{0, big.NewRat(a, 1)}, {1, big.NewRat(b, 1)}, {RHS, big.NewRat(rhs, 1)}})
	}
	x := Solve([]*Row{equation(1, 1, 5), equation(2, 2, 10), equation(4, 1, 16)}, 2)
	if x[0].RatString() != "11/3" || x[1].RatString() != "4/3" {
		t.Errorf("got %v, want 11/3 and 4/3", x)
	}
}
