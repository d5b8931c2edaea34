package tui

import (
	"testing"

	"pivotlab/ui/internal/explain/notation"
)

const tahaBounded = "max 3x1 + 5y + 2x3\nx1 + y + 2x3 <= 14\n2x1 + 4y + 3x3 <= 43\nx1 <= 4\n7 <= y <= 10\nx3 <= 3\n"

func implicitBounds(c *Config) { c.Settings.Options.ImplicitBounds = true }

func TestBoundedVariablesAreOfferedAndStepped(t *testing.T) {
	d := drive(t, tahaBounded).shows("Type :bounded")
	d.keys(":bounded enter").golden("bound-flip")
	d.keys("up enter").shows("y' = 15/4 (above its", "This pivot loses feasibility")
	d.keys("y").shows("above its bound: not feasible")
	d.keys("u up down enter").shows("step 1: y' flips", "z = 50")
	d.keys("down enter").shows("A flip makes s2 = -5", "Flip anyway?")
	d.keys("n up enter").golden("to-upper-bound")
	d.keys("enter").shows("Optimal: z = 223/4")
	d.keys("i").shows("need the bounds as rows")
	d.keys(":rows enter").shows("s5: it is the first to reach 0")
}

func TestBoundedStepsAreWalkedInEveryNotation(t *testing.T) {
	d := drive(t, tahaBounded, implicitBounds)
	for range notation.Names() {
		d.keys("space space space").shows("[bound flip]", "y' = 3 - y''")
		d.keys("space n space space space").shows("x1 = 4 - x1'")
		d.keys("space").shows("z = 223/4").keys("home v")
	}
}
