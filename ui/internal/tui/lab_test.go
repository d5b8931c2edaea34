package tui

import "testing"

func TestTwoRulesStepSideBySide(t *testing.T) {
	d := drive(t, "beale").keys("c")
	d.golden("compare")
	d.keys("enter enter").shows("Here they differ: x5 in, x3 out, or x1 in, x7 out").golden("side-by-side")
	d.keys("end").shows("cycling, z = 0", "optimal after 6 pivots, z = -5/4")
}

func TestTheRingFollowsThePivots(t *testing.T) {
	d := drive(t, "beale").keys("n n C").shows("now [{x1,x2,x7}]")
	d.golden("ring")
	d.keys("w").shows("The first tableau", "After pivot 6: the same basis again")
	d.keys("w 1 n n n").shows("is not on the ring", "Press esc").lacks("optimal")
	d.keys("C").shows("ends a stall of 4 degenerate pivots")
}

func TestStallingIsToldFromCycling(t *testing.T) {
	d := drive(t, "beale").keys("1 n n n").shows("That is 3 degenerate pivots in a row. This is stalling, not cycling")
	d.keys("C").shows("stalling and not cycling")
}

func TestTheRingSaysWhenBlandsRuleHasFinished(t *testing.T) {
	drive(t, "beale").keys("n n n n n n C 1 n n n n n n").shows("is not on the ring. It is optimal.", "z = -5/4")
}
