package tutor

import (
	"strconv"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/work/session"
)

// Done is the verdict of a round whose task does not solve its problem.
const Done tableau.Status = "done"

// A drill is a question that a task words and marks itself. While one waits, the notation cannot change.
type drill struct {
	subject  string // what the summary counts it under, such as "fractional parts"
	question phrase.Text
	choices  []phrase.Text // at most 9; with none, the answer is typed
	prompt   string        // before what is typed; empty asks for one number
	words    []string      // that a typed answer may have. Their letters are then no keys.
	help     hints

	// check is given what was typed, or the number of a choice, from "1".
	check func(said string) Mark
	// then follows a right answer, and may ask more. It may be nil.
	then func(said string) error

	beside       []page.Block // shown above the question, under any tableau
	hidesTableau bool
}

func (d drill) topic() Topic {
	if d.choices != nil {
		return Picked
	}
	return Typed
}

// ask adds drills to those that wait. They come before any question about a pivot.
func (r *Round) ask(drills ...drill) { r.drills = append(r.drills, drills...) }

// A Drill is what the screen needs of a question of the topic Typed or Picked.
type Drill struct {
	Choices      []phrase.Text // each is answered by its number, from "1"
	Prompt       string
	Words        []string // that a typed answer may have
	Beside       []page.Block
	HidesTableau bool
}

// Drill returns the one that is being asked, if any.
func (r *Round) Drill() (Drill, bool) {
	if len(r.drills) == 0 {
		return Drill{}, false
	}
	d := r.drills[0]
	return Drill{d.choices, d.prompt, d.words, d.beside, d.hidesTableau}, true
}

func (d drill) text() phrase.Text { return d.question }

func (d drill) hints() hints { return d.help }

func (d drill) mark(a session.Attempt) (Mark, sequel) {
	number, _ := strconv.Atoi(a.Said)
	isChoice := number >= 1 && number <= len(d.choices) && a.Said == strconv.Itoa(number)
	if a.Variable != "" || d.choices != nil && !isChoice {
		return Mark{}, nil
	}
	return d.check(a.Said), func(r *Round) error {
		r.drills = r.drills[1:]
		if d.then == nil {
			return nil
		}
		return d.then(a.Said)
	}
}
