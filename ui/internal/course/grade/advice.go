package grade

import (
	"cmp"
	"slices"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/work/session"
)

// advice is what feedback adds to the tutor's reply to a mistake. The tutor must keep the answer back.
type advice struct {
	lesson string
	right  []string // the variables, any of which would have been right; set for a choice against a rule
}

// lessonOfRule has the lesson that introduces each rule.
var lessonOfRule = map[tableau.Rule]string{
	tableau.MostNegative:    "first-pivots",
	tableau.Bland:           "beale",
	tableau.LargestDecrease: "beale",
	tableau.SteepestEdge:    "steepest-edge",
}

func generalAdvice(m tutor.Mistake) advice {
	return advice{lesson: tutor.Tallies([]tutor.Mistake{m})[0].Lesson}
}

// adviceIn advises on a mistake of a round that has come along this line of tableaux.
func adviceIn(line []*session.Node, rule tableau.Rule, m tutor.Mistake) advice {
	a := generalAdvice(m)
	before := line
	var pivot session.Arrival // that followed the mistake, if any did
	next := slices.IndexFunc(line, func(n *session.Node) bool { return n.Tableau().Pivots() > m.Pivots })
	if next > 0 {
		before = line[:next]
		pivot = line[next].Arrival()
	}
	switch {
	case m.Kind == tutor.AgainstRule:
		if slices.ContainsFunc(before, func(n *session.Node) bool { return n.Loop() != nil }) {
			rule = tableau.Bland
		}
		a.lesson = cmp.Or(lessonOfRule[rule], a.lesson)
		t := before[len(before)-1].Tableau()
		for _, k := range t.Price(tableau.Strategy{Rule: rule}).Best {
			a.right = append(a.right, t.Column(k).Name)
		}
	case !pivot.IsPivot():
	case m.Kind == tutor.DualTie:
		a.right = []string{pivot.Enter}
	case m.Kind == tutor.WrongTie, m.Kind == tutor.BlandByPosition, m.Kind == tutor.AgainstDualRule:
		a.right = []string{pivot.Leave}
	}
	return a
}

// lessonsOn lists those that the students' feedback gives for a kind of mistake.
func lessonsOn(kind tutor.Kind, results []Result) []string {
	var names []string
	for _, r := range results {
		for k, m := range r.Mistakes {
			if m.Kind == kind && !slices.Contains(names, r.advice[k].lesson) {
				names = append(names, r.advice[k].lesson)
			}
		}
	}
	return names
}
