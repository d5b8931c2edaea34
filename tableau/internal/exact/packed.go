package exact

import "math/big"

// packed holds many non-zero integers in two allocations that contain no
// pointers, which spares the garbage collector a visit to every cell.
type packed struct {
	words []big.Word
	ends  []int32 // where each integer's words end; negated for a negative one
}

func pack(integers []big.Int) packed {
	total := 0
	for k := range integers {
		total += len(integers[k].Bits())
	}
	p := packed{make([]big.Word, 0, total), make([]int32, len(integers))}
	for k := range integers {
		p.words = append(p.words, integers[k].Bits()...)
		p.ends[k] = int32(len(p.words) * integers[k].Sign())
	}
	return p
}

// at points z at the kth integer's words, without copying them.
func (p *packed) at(k int, z *big.Int) *big.Int {
	var start int32
	if k > 0 {
		start = max(p.ends[k-1], -p.ends[k-1])
	}
	end := max(p.ends[k], -p.ends[k])
	z.SetBits(p.words[start:end:end])
	if p.ends[k] < 0 {
		z.Neg(z)
	}
	return z
}

func (p *packed) sign(k int) int {
	if p.ends[k] < 0 {
		return -1
	}
	return 1
}

// A view reads one of a row's integers. The two fields are apart because
// borrowed shares a row's words, and so must never receive a result.
type view struct {
	own, borrowed big.Int
}
