package assignment

import (
	"math/big"
	"strings"

	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/textbook"
)

// Rounded writes a number of points with at most two decimals. A half is rounded up.
func Rounded(points *big.Rat) string {
	return strings.TrimSuffix(strings.TrimRight(points.FloatString(2), "0"), ".")
}

// PointsText writes a number of points with its noun: "1 point", "0.25 points".
func PointsText(points *big.Rat) string {
	number := Rounded(points)
	if number == "1" {
		return "1 point"
	}
	return number + " points"
}

// About tells a student what the screen will ask for, and at what cost.
func (p Problem) About() phrase.Text { return phrase.Sentences(phrase.Words(p.asked()), p.Costs()) }

// asked leaves out what the level has in general, but not for this problem in this book.
func (p Problem) asked() string {
	switch {
	case p.Level != tutor.Multipliers || !makesPivots(p.Task):
		return p.Task.AboutAt(p.Level)
	case textbook.StyleOf(p.Settings()).Substitutes():
		return p.Task.About() + " You also solve the pivot's equation for the entering variable."
	case !p.opensWithPricingOut():
		return p.Task.About() + " You also give the multiplier of each row operation."
	}
	return p.Task.AboutAt(p.Level)
}

func (p Problem) opensWithPricingOut() bool {
	round, err := p.Begin()
	return err == nil && round.Topic() == tutor.PriceOut
}

// Costs says what a mistake and a hint cost.
func (t Terms) Costs() phrase.Text {
	cost := func(points *big.Rat) phrase.Text {
		if points.Sign() == 0 {
			return phrase.Words("nothing")
		}
		return phrase.Words(PointsText(points))
	}
	return phrase.Format("Each mistake costs %s, and each hint costs %s.", cost(t.MistakeCost), cost(t.HintCost))
}

// Progress says how far a round has come.
func Progress(r *tutor.Round) phrase.Text {
	mistakes := phrase.Count(len(r.Mistakes), "mistake")
	hints := phrase.Count(r.Hints, "hint")
	if r.Topic() == tutor.Finished {
		return phrase.Format("Done, with %s and %s.", mistakes, hints)
	}
	answered, _ := r.Progress() // the total would tell how many pivots are left
	return phrase.Format("Not finished: %s answered, with %s and %s. "+
		"You get points for the part that you have answered.",
		phrase.Count(answered, "question"), mistakes, hints)
}
