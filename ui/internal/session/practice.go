package session

import "pivotlab/tableau"

// MaxAttempts is the limit of a practice round's record.
const MaxAttempts = 100_000

// A Practice is the record of a round with the tutor. It holds what the student
// did and no score, so marking it is doing it again.
type Practice struct {
	Level    string       `json:"level"`
	Rule     tableau.Rule `json:"rule,omitempty"` // that must be followed
	Tie      tableau.Tie  `json:"tie,omitempty"`  // likewise
	Attempts []Attempt    `json:"-"`
}

// An Attempt is one answer, or one request for a hint.
type Attempt struct {
	Asked    string `json:"asked"`
	Notation string `json:"notation"`
	Hint     bool   `json:"hint,omitempty"`
	Variable string `json:"variable,omitempty"` // that was picked
	Said     string `json:"said,omitempty"`     // a verdict, or a number as typed
}

func (p *Practice) attempts() int {
	if p == nil {
		return 0
	}
	return len(p.Attempts)
}
