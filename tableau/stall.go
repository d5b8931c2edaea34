package tableau

import (
	"encoding/binary"
	"fmt"

	"pivotlab/tableau/internal/exact"
)

// A stall remembers, by pivot count, the tableaux seen since the cost last
// moved. No earlier one can come back.
type stall map[string]int

// visit notes that m is about to be made at t, and returns the cycle if the
// run has been just here before.
func (s stall) visit(t *Tableau, m Move) *Cycle {
	rule, tie := m.Strategy.rule(), m.Strategy.tie()
	cannotRepeatForEver := rule.neverCycles || rule.seeded || tie.perturbs
	if m.Kind != RulePivot || cannotRepeatForEver {
		return nil
	}
	advances := t.body.Rows[m.Row].Sign(exact.RHS) != 0
	if t.bounds != nil {
		advances = stepOf(t, m).Sign() != 0
	}
	if advances && t.costSign(m.Column) != 0 {
		clear(s)
		return nil
	}
	key := stateKey(t, tie)
	if t.bounds != nil {
		key += fmt.Sprint(nonbasicAtUpper(t))
	}
	if start, ok := s[key]; ok {
		return &Cycle{Start: start, Length: t.pivots - start}
	}
	s[key] = t.pivots
	return nil
}

// stateKey encodes all that a rule's choices depend on.
func stateKey(t *Tableau, tie *tieEntry) string {
	key := make([]byte, 2, 256)
	key[0] = byte(t.phase)
	if t.penaltyOnly {
		key[1] = 1
	}
	if t.m != nil {
		key[1] = 2
	}
	if tie.byPosition {
		for _, j := range t.basis {
			key = binary.AppendUvarint(key, uint64(j))
		}
		return string(key)
	}
	key = append(key, make([]byte, len(t.columns)/8+1)...)
	for _, j := range t.basis {
		key[2+j/8] |= 1 << (j % 8)
	}
	return string(key)
}

// nonbasicAtUpper lists the nonbasic columns whose variables stand at their upper bounds.
func nonbasicAtUpper(t *Tableau) []int {
	var columns []int
	for j := range t.columns {
		if t.isComplemented(j) && t.RowOf(j) == None {
			columns = append(columns, j)
		}
	}
	return columns
}
