package exact

import "math/bits"

func magnitude(x int64) uint64 { return uint64(max(x, -x)) }

func gcd(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// wide is a signed integer of 128 bits, in two's complement.
type wide struct {
	high int64
	low  uint64
}

func multiply(a, b int64) wide {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return wide{int64(high) - (a>>63)&b - (b>>63)&a, low}
}

func (w wide) minus(v wide) wide {
	low, borrow := bits.Sub64(w.low, v.low, 0)
	return wide{w.high - v.high - int64(borrow), low}
}

func (w wide) sign() int {
	switch {
	case w.high < 0:
		return -1
	case w.high == 0 && w.low == 0:
		return 0
	}
	return 1
}

// narrow returns w as a word, if both it and its negative fit one.
func (w wide) narrow() (int64, bool) {
	return int64(w.low), w.high == int64(w.low)>>63 && w.low != 1<<63
}

// reduceWords is scratch.reduce for machine words.
func reduceWords(integers []int64, multiple uint64) {
	for _, x := range integers {
		if multiple = gcd(magnitude(x), multiple); multiple == 1 {
			return
		}
	}
	for k := range integers {
		integers[k] /= int64(multiple)
	}
}
