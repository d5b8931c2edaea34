// Package rules has all that is said about each pivot rule and each tie-break, in one table for each.
package rules

import (
	"cmp"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/notation"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/traits"
)

// A wording is one rule's. A test requires every field, but for those that say when they are needed.
type wording struct {
	name  words // in a menu or a header: "steepest edge"
	about words // what it does, for a menu
	task  words // what it asks of a student in a practice round

	// choice gives its ground for the column that it takes among several.
	choice func(p *step.Position, rule phrase.Text) phrase.Text
	// score shows how it rates a column, and legend says what the scores are.
	// A rule whose scores would only repeat the cost row has neither.
	score  func(v *notation.View, c tableau.Candidate) page.Cell
	legend func(w *notation.Vocabulary) page.Cell

	inSentence string // only if it is not "the NAME rule"
	remark     string // only if more must be said where no problem is open
	tie        string // only if it settles ties its own way; a format for the variable that leaves
	dual       *dualWording
}

// A dualWording is for a rule that the dual method has too.
type dualWording struct {
	name string
	note page.Cell // beside the row that it takes
	// choice gives its ground for that row among several with a negative value.
	choice func(p *step.Position, negative []int) phrase.Text
}

type words func(w *notation.Vocabulary) phrase.Text

// always is for words that are the same in every notation.
func always(format string) words {
	return func(*notation.Vocabulary) phrase.Text { return phrase.Format(format) }
}

// A Rule words one of the engine's.
type Rule struct{ wording wording }

// Of returns the words for a rule that the engine has. The empty rule is the default one.
func Of(rule tableau.Rule) Rule { return Rule{wordings[cmp.Or(rule, tableau.MostNegative)]} }

// Name names the rule as it reads in a notation and a phase.
func (r Rule) Name(w *notation.Vocabulary) phrase.Text { return r.wording.name(w) }

// InSentence names the rule inside a sentence: "the most-negative rule".
func (r Rule) InSentence(w *notation.Vocabulary) phrase.Text {
	if r.wording.inSentence != "" {
		return phrase.Words(r.wording.inSentence)
	}
	return theRule(r.Name(w).String())
}

func theRule(name string) phrase.Text {
	return phrase.Format("the %s rule", phrase.Words(strings.ReplaceAll(name, " ", "-")))
}

// About says what the rule does.
func (r Rule) About(w *notation.Vocabulary) phrase.Text { return r.wording.about(w) }

// Task says what a student who follows the rule must look for.
func (r Rule) Task(w *notation.Vocabulary) phrase.Text { return r.wording.task(w) }

// DefaultName is Name for where no problem is open.
func (r Rule) DefaultName() string { return r.Name(notation.DefaultVocabulary()).String() }

// DefaultAbout is About for where no problem is open.
func (r Rule) DefaultAbout() string {
	return phrase.Sentences(r.About(notation.DefaultVocabulary()), phrase.Words(r.wording.remark)).String()
}

// HasScores reports whether the rule has a row of scores to show.
func (r Rule) HasScores() bool { return r.wording.score != nil }

// Score shows how the rule rates a column that may enter.
func (r Rule) Score(v *notation.View, c tableau.Candidate) page.Cell { return r.wording.score(v, c) }

// Legend says, in the margin, what the scores are and which wins.
func (r Rule) Legend(w *notation.Vocabulary) page.Cell { return r.wording.legend(w) }

// WhyColumn gives the ground of a position's rule for the column that it takes among several.
func WhyColumn(p *step.Position) phrase.Text {
	rule := Of(p.Strategy.Rule)
	why, pricing := rule.wording.choice(p, rule.InSentence(p.View.Words)), p.Pricing()
	rivals := pricing.Best
	if p.Strategy.Rule == tableau.Bland {
		rivals = notation.ColumnsWhere(p.Tableau, func(j int) bool { return p.Tableau.Cost(j).Sign() < 0 })
	}
	return phrase.Sentences(why, sayArtificialsLast(p, pricing.Column, rivals))
}

// StrategyName names a position's rule in the given words, and its tie-break if that is in force and not the usual one.
func StrategyName(p *step.Position, w *notation.Vocabulary) phrase.Text {
	if p.Dual {
		return phrase.Words(dualOf(p).name)
	}
	name := Of(p.Strategy.Rule).Name(w)
	if traits.Of(p.Strategy.Rule).OwnTies || cmp.Or(p.Strategy.Tie, tableau.LowestIndex) == tableau.LowestIndex {
		return name
	}
	return phrase.Format("%s, %s", name, TieName(p.Strategy.Tie))
}

// InForce names, inside a sentence, the rule that chooses at a position.
func InForce(p *step.Position) phrase.Text {
	if p.Dual && Of(p.Strategy.Rule).wording.inSentence == "" {
		return theRule(dualOf(p).name)
	}
	return Of(p.Strategy.Rule).InSentence(p.View.Words)
}

// dualOf returns the wording of the rule that the dual method follows: the default, for a rule that it lacks.
func dualOf(p *step.Position) *dualWording {
	return cmp.Or(Of(p.Strategy.Rule).wording.dual, Of("").wording.dual)
}

// WhyRow gives the dual method's ground for the row that it takes among several with a negative value.
func WhyRow(p *step.Position, negative []int) phrase.Text { return dualOf(p).choice(p, negative) }

// RowNote says the same in the margin.
func RowNote(p *step.Position) page.Cell { return dualOf(p).note.As(page.Chosen) }
