package tutor

import "pivotlab/ui/internal/work/session"

// latestEdition is that of the questions that a new round asks. The second
// ends with the solution, and takes a multiplier for either order of row operations.
const latestEdition = 2

// An edition finds out which one a round follows.
type edition struct {
	practice  *session.Practice
	repeating bool // saved attempts are being made again
	first     bool
}

// isFirst is asked only where the editions differ. A round has none until it comes to such a place, so
// that the first release can open it for as long as possible. One that was saved beyond it with none is of the first.
func (e *edition) isFirst() bool {
	e.first = e.first || e.repeating && e.practice.Edition == 0
	if !e.first {
		e.practice.Edition = latestEdition
	}
	return e.first
}
