package lpfile

import "math/big"

// A relation compares two sides. Its negative is the relation with the sides swapped.
type relation int8

const (
	atMost  relation = -1
	equal   relation = 0
	atLeast relation = 1
)

// A limit is a number or an infinity.
type limit struct {
	value    number
	infinite int // -1, 0 or 1
}

func finite(x number) limit { return limit{value: x} }

func (l limit) sign() int {
	if l.infinite != 0 {
		return l.infinite
	}
	return l.value.sign()
}

func (l limit) less(other limit) bool {
	if l.infinite != 0 || other.infinite != 0 {
		return l.infinite < other.infinite
	}
	return l.value.minus(other.value).sign() < 0
}

// rat returns the limit as a new big.Rat, or nil if it is infinite.
func (l limit) rat() *big.Rat {
	if l.infinite != 0 {
		return nil
	}
	return l.value.rat()
}

// asSolverBound makes a bound of 1e30 or more infinite, as solvers do.
func (l limit) asSolverBound() limit {
	if l.value.big != nil && isSolverInfinity(l.value.big) {
		return limit{infinite: l.sign()}
	}
	return l
}

func isSolverInfinity(x *big.Rat) bool {
	threshold := big.NewInt(1e15)
	threshold.Mul(threshold, threshold).Mul(threshold, x.Denom())
	return x.Num().CmpAbs(threshold) >= 0
}

// An interval is what a text says of one quantity. A side that the text does
// not state is infinite.
type interval struct {
	lower, upper       limit
	hasLower, hasUpper bool
}

func unlimited() interval {
	return interval{lower: limit{infinite: -1}, upper: limit{infinite: 1}}
}

func between(lower, upper limit) interval { return interval{lower, upper, true, true} }

func freeInterval() interval { return between(limit{infinite: -1}, limit{infinite: 1}) }

func unitInterval() interval { return between(limit{}, finite(whole(1))) }

// with returns the interval in which the quantity stands in relation r to l,
// in place of what i said of that side.
func (i interval) with(r relation, l limit) interval {
	if r != atMost {
		i.lower, i.hasLower = l, true
	}
	if r != atLeast {
		i.upper, i.hasUpper = l, true
	}
	return i
}

// replacedBy returns i with the sides that other states put in place of its own.
func (i interval) replacedBy(other interval) interval {
	if other.hasLower {
		i = i.with(atLeast, other.lower)
	}
	if other.hasUpper {
		i = i.with(atMost, other.upper)
	}
	return i
}

// within returns the part of i that other allows too.
func (i interval) within(other interval) interval {
	other.hasLower = other.hasLower && !other.lower.less(i.lower)
	other.hasUpper = other.hasUpper && !i.upper.less(other.upper)
	return i.replacedBy(other)
}

// check refuses a side at the wrong infinity, which no number could meet.
func (i interval) check(at int) error {
	if i.lower.infinite > 0 || i.upper.infinite < 0 {
		return fail(at, "no number can meet this infinite limit", "check its sign and the direction of the inequality")
	}
	return nil
}
