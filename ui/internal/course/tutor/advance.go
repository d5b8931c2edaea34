package tutor

import (
	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/prose"
)

// This file says what follows a right answer.

func (r *Round) level() Level { return Level(r.Session.Practice.Level) }

func concluding(verdict tableau.Status) sequel {
	return func(r *Round) error {
		if verdict == tableau.Optimal && r.judge.t.Phase() == 1 {
			return r.endPhaseOne()
		}
		r.Verdict = verdict
		r.column, r.row = tableau.None, tableau.None
		if verdict != tableau.Optimal {
			return nil
		}
		if _, known := r.judge.manyOptima(); !known {
			return askForSolution(r)
		}
		r.pending = []blank{{topic: Optima}}
		return nil
	}
}

func (r *Round) play(m tableau.Move) error {
	err := r.Session.Play(m)
	r.renewJudge()
	return err
}

func (r *Round) tell(format string, args ...phrase.Text) {
	r.News = append(r.News, page.Sayf(page.Plain, format, args...))
}

// endPhaseOne makes the moves that leave no choice.
func (r *Round) endPhaseOne() error {
	for r.judge.t.Phase() == 1 {
		if err := r.play(r.judge.position.Next); err != nil {
			return err
		}
		switch a := r.Session.Current().Arrival(); a.Kind {
		case tableau.DriveOut:
			r.tell("%s, an artificial still basic at 0, has been driven out by %s.",
				phrase.Name(a.Leave), phrase.Name(a.Enter))
		case tableau.DropRow:
			r.tell("The row of %s was redundant, and has been dropped.", phrase.Name(a.Leave))
		}
	}
	r.tell("Phase II: the artificials are gone, and the real costs are back.")
	r.openPhase()
	return nil
}

// leaveNumberForM makes M a symbol if its number has failed, which leaves no choice either.
func (r *Round) leaveNumberForM() error {
	p := r.judge.position
	if p.Next.Kind != tableau.SymbolicM {
		return nil
	}
	r.tell("%s So $M$ has become a symbol, larger than any number.", prose.WhyNoNumberForM(p.View))
	return r.play(p.Next)
}

func (r *Round) openPhase() {
	if r.judge.entersX0() {
		r.column = r.judge.position.Next.Column
	}
	r.pending = pricingQuestions(r.level(), r.judge.position)
}

func pivoting(row, column int) sequel {
	return func(r *Round) error { return r.pivot(r.judge.t.ByHand(row, column, r.Session.Settings.Strategy)) }
}

func (r *Round) pivot(m tableau.Move) error {
	before := r.judge.position
	inspected, err := before.Tableau.Inspect(m)
	if err != nil {
		return err
	}
	if err := r.play(m); err != nil {
		return err
	}
	r.column, r.row = tableau.None, tableau.None
	r.before = before
	r.pending = pivotQuestions(r.level(), r.judge.view, m.Row, inspected.Operations)
	if len(r.pending) == 0 {
		return r.arrive()
	}
	return nil
}

func nextBlank(r *Round) error {
	r.pending = r.pending[1:]
	if len(r.pending) > 0 {
		r.effort = r.pending[0].effort
	} else if r.before != nil {
		return r.arrive()
	}
	return nil
}

// arrive ends the work on a pivot.
func (r *Round) arrive() error {
	a := r.Session.Current().Arrival()
	r.before = nil
	r.tell("%s has entered, and %s has left.", phrase.Name(a.Enter), phrase.Name(a.Leave))
	if r.judge.position.Loop() != nil {
		r.leaveCycle()
	}
	return r.leaveNumberForM()
}

// leaveCycle makes a rule that has gone round give way to Bland's.
func (r *Round) leaveCycle() {
	cycling := phrase.Words("This basis has come up before: the pivots are cycling.")
	if r.required.Rule == "" {
		r.tell("%s Bland's rule gets out of a cycle.", cycling)
		return
	}
	r.tell("%s Bland's rule gets out of a cycle, so follow it from here.", cycling)
	r.required.Rule = tableau.Bland
	r.Session.Settings.Strategy.Rule = tableau.Bland
	r.renewJudge()
}
