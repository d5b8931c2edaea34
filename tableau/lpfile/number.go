package lpfile

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
)

// A number is an exact rational that stays off the heap while it is small.
// Numbers are immutable, and the zero value is 0.
type number struct {
	num, den int64    // in lowest terms; a den of 0 stands for 1
	big      *big.Rat // if set, the value
}

func whole(n int64) number { return number{num: n} }

// fraction returns num/den, where den is positive.
func fraction(num, den int64) number {
	divisor, rest := den, max(num, -num)
	for rest != 0 && divisor != 1 {
		divisor, rest = rest, divisor%rest
	}
	if divisor == 1 {
		return number{num: num, den: den}
	}
	return number{num: num / divisor, den: den / divisor}
}

func fromRat(r *big.Rat) number {
	if r.Num().BitLen() < 63 && r.Denom().BitLen() < 63 {
		return number{num: r.Num().Int64(), den: r.Denom().Int64()}
	}
	return number{big: r}
}

func (x number) denominator() int64 { return max(x.den, 1) }

// tiny reports whether sums and products of two such numbers fit in an int64.
func (x number) tiny() bool {
	const limit = 1 << 31
	return x.big == nil && -limit < x.num && x.num < limit && x.den < limit
}

// rat returns x as a new big.Rat.
func (x number) rat() *big.Rat {
	if x.big != nil {
		return new(big.Rat).Set(x.big)
	}
	r := new(big.Rat).SetInt64(x.num)
	if x.den > 1 {
		r.Denom().SetInt64(x.den) // already in lowest terms
	}
	return r
}

func (x number) sign() int {
	if x.big != nil {
		return x.big.Sign()
	}
	return cmp.Compare(x.num, 0)
}

func (x number) isOne() bool { return x.num == 1 && x.den <= 1 }

func (x number) neg() number {
	if x.big != nil {
		return number{big: new(big.Rat).Neg(x.big)}
	}
	return number{num: -x.num, den: x.den}
}

// inverse returns 1/x, where x is not zero.
func (x number) inverse() number {
	if x.big != nil {
		return number{big: new(big.Rat).Inv(x.big)}
	}
	return number{num: int64(x.sign()) * x.denominator(), den: max(x.num, -x.num)}
}

func (x number) plus(y number) number {
	switch {
	case x.sign() == 0:
		return y
	case y.sign() == 0:
		return x
	case x.tiny() && y.tiny():
		return fraction(x.num*y.denominator()+y.num*x.denominator(), x.denominator()*y.denominator())
	}
	sum := x.rat()
	return fromRat(sum.Add(sum, y.rat()))
}

func (x number) minus(y number) number { return x.plus(y.neg()) }

func (x number) times(y number) number {
	switch {
	case x.isOne():
		return y
	case y.isOne():
		return x
	case x.tiny() && y.tiny():
		return fraction(x.num*y.num, x.denominator()*y.denominator())
	}
	product := x.rat()
	return fromRat(product.Mul(product, y.rat()))
}

// A numeral is the spelling of an unsigned decimal, taken apart.
type numeral struct {
	whole, decimals string
	exponent        string // with its sign; may be empty
	size            int    // in bytes; 0 if there is no numeral
}

// numeralAt finds the numeral at the start of s. Any of the letters in
// exponents may introduce a power of ten.
func numeralAt(s, exponents string) numeral {
	i := digitsEnd(s, 0)
	n := numeral{whole: s[:i]}
	if i < len(s) && s[i] == '.' && !strings.HasPrefix(s[i:], "..") {
		end := digitsEnd(s, i+1)
		n.decimals, i = s[i+1:end], end
	}
	if n.whole == "" && n.decimals == "" {
		return numeral{}
	}
	if i+1 < len(s) && strings.IndexByte(exponents, s[i]) >= 0 {
		first := i + 1
		if s[first] == '+' || s[first] == '-' {
			first++
		}
		if end := digitsEnd(s, first); end > first {
			n.exponent, i = s[i+1:end], end
		}
	}
	n.size = i
	return n
}

// value returns what n spells, or false if it passes the limit on digits.
func (n numeral) value() (number, bool) {
	power := 0
	if n.exponent != "" {
		parsed, err := strconv.ParseInt(n.exponent, 10, 16)
		if err != nil {
			return number{}, false
		}
		power = int(parsed)
	}
	if len(n.whole)+len(n.decimals)+max(power, -power) > maxDigits {
		return number{}, false
	}
	decimals := strings.TrimRight(n.decimals, "0")
	power -= len(decimals)
	const int64Digits = 18
	if len(n.whole)+len(decimals)+max(power, 0) > int64Digits || -power > int64Digits {
		r, ok := new(big.Rat).SetString("0" + n.whole + decimals + "e" + strconv.Itoa(power))
		if !ok {
			return number{}, false
		}
		return fromRat(r), true
	}
	num, den := appendDigits(appendDigits(0, n.whole), decimals), int64(1)
	for ; power > 0; power-- {
		num *= 10
	}
	for ; power < 0; power++ {
		den *= 10
	}
	return fraction(num, den), true
}

func appendDigits(n int64, digits string) int64 {
	for i := range len(digits) {
		n = n*10 + int64(digits[i]-'0')
	}
	return n
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func digitsEnd(s string, i int) int {
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return i
}

func allDigits(s string) bool { return s != "" && digitsEnd(s, 0) == len(s) }

// cutSign takes a leading + or - off s.
func cutSign(s string) (rest string, sign int64) {
	if rest, ok := strings.CutPrefix(s, "-"); ok {
		return rest, -1
	}
	return strings.TrimPrefix(s, "+"), 1
}

// field reads a field of a table or an MPS line: a signed decimal or fraction.
func (m *model) field(text string, at int) (number, error) {
	rest, sign := cutSign(text)
	x := whole(sign)
	for dividing := false; ; dividing = true {
		n := numeralAt(rest, "eEdD")
		rest = rest[n.size:]
		if n.size == 0 || rest != "" && (dividing || rest[0] != '/') {
			return x, fail(at, quote(text)+" is not a number", "write a number such as 3, -2.5 or 3/4")
		}
		part, ok := n.value()
		switch {
		case !ok:
			return x, tooManyDigits(at)
		case dividing && part.sign() == 0:
			return x, divisionByZero(at)
		case dividing:
			part = part.inverse()
		}
		x = x.times(part)
		if rest == "" {
			return x, m.admit(x, at)
		}
		rest = rest[1:]
	}
}

func divisionByZero(at int) error {
	return fail(at, "this divides by zero", "check the fraction")
}
