package tutor

import (
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

// HintSteps is how many hints a question has.
const HintSteps = 3

// hints are a question's, in the order that they are given.
type hints struct{ idea, look, answer phrase.Text }

// Hint gives the question's next hint, and its number. After the last it gives that again, uncounted.
func (r *Round) Hint() (text phrase.Text, number int) {
	if r.effort.hinted < HintSteps && len(r.Session.Practice.Attempts) < session.MaxAttempts {
		record(r, session.Attempt{Hint: true})
		r.effort.hinted++
		r.Hints++
	}
	h := r.asked().hints()
	return [HintSteps]phrase.Text{h.idea, h.look, h.answer}[max(r.effort.hinted, 1)-1], r.effort.hinted
}
