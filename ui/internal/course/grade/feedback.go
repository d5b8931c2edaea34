package grade

import (
	"cmp"
	"fmt"
	"math/big"
	"path/filepath"
	"strings"
	"sync"
	"unicode"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/explain/phrase"
	"pivotlab/ui/internal/explain/report"
	"pivotlab/ui/internal/render/export"
)

// Feedback is a page for one student. It names no other student, and says nothing of copying.
type Feedback struct {
	FileName string // with no folder in it, and unlike the others' on every system
	export.Document
}

const (
	prefixWithID    = "feedback"
	prefixWithoutID = "feedback_file" // which no id's name can begin with
)

// IsFeedback reports whether a file has the name of a page of feedback.
func IsFeedback(path string) bool { return strings.HasPrefix(filepath.Base(path), prefixWithID) }

// FeedbackOn returns a page for each file that was marked and counts.
func FeedbackOn(results []Result, extension string) []Feedback {
	var all []Feedback
	taken := map[string]bool{}
	for _, r := range results {
		if r.ReplacedBy != "" || !r.isMarked() {
			continue
		}
		name := r.student.FileName(prefixWithID, extension)
		if r.ID == "" {
			name = nameAfter(r.File, extension, taken)
		}
		all = append(all, Feedback{name, r.feedback()})
	}
	return all
}

// nameAfter makes a name for the feedback on a file with no id, and takes it.
func nameAfter(path, extension string, taken map[string]bool) string {
	stem := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	words := strings.FieldsFunc(stem, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	stem = fmt.Sprintf("%.40s", strings.Join(words, "-"))
	for number := 1; ; number++ {
		text := stem
		if number > 1 {
			text = fmt.Sprint(stem, "-", number)
		}
		id, err := assignment.ParseID(text)
		if err != nil {
			stem = "work"
			continue
		}
		if name := id.FileName(prefixWithoutID, extension); !taken[name] {
			taken[name] = true
			return name
		}
	}
}

func points(x *big.Rat) phrase.Text { return phrase.Number(assignment.Rounded(x)) }

func (r Result) feedback() export.Document {
	who := cmp.Or(r.ID, filepath.Base(r.File))
	if r.Name != "" {
		who = r.Name + " (" + r.ID + ")"
	}
	if r.Title != "" {
		who = r.Title + ", " + who
	}
	return export.DocumentOf("Feedback", []export.Page{{Heading: phrase.Words(who), Blocks: r.feedbackBlocks()}})
}

func (r Result) feedbackBlocks() []page.Block {
	blocks := []page.Block{page.Sayf(page.Plain, "Your score is %s out of %s.", points(r.Score), points(r.OutOf))}
	for k, p := range r.parts {
		if len(r.parts) > 1 {
			heading := phrase.Format("Problem %s: %s out of %s", phrase.Int(k+1), points(p.Score), points(p.OutOf))
			blocks = append(blocks, page.Title(heading))
		}
		blocks = append(blocks, p.feedback()...)
	}
	if len(r.Mistakes) > 0 {
		blocks = append(blocks, page.SayWords(page.Aside, "The lessons are listed on pivotlab's home screen."))
	}
	return blocks
}

func (p Part) feedback() []page.Block {
	switch {
	case p.Error != "":
		return []page.Block{page.Sayf(page.Bad, "This problem could not be marked: %s.", phrase.Words(p.Error))}
	case p.fingerprint == "":
		return []page.Block{page.Sayf(page.Plain, "You did not begin this problem.")}
	}
	var blocks []page.Block
	if p.problem != nil {
		blocks = report.Typeset(p.problem)
	}
	if p.reasons == nil {
		blocks = append(blocks, p.account())
	} else {
		why := []phrase.Text{phrase.Words("This is not the work that was set, so it gets no points.")}
		for _, reason := range p.reasons {
			why = append(why, phrase.Words(reason.Why))
		}
		blocks = append(blocks, page.Say(page.Caution, phrase.Sentences(why...)))
	}
	return append(blocks, p.mistakeBlocks()...)
}

// account shows how the score came about.
func (p Part) account() page.Block {
	row := func(label string, working phrase.Text, amount *big.Rat) []page.Cell {
		return []page.Cell{page.NameCell(phrase.Words(label)), {Text: working}, page.NumberCell(points(amount))}
	}
	cost := func(label string, count int, each *big.Rat) []page.Cell {
		return row(label, phrase.Format("$%s × %s$", phrase.Int(count), points(each)), times(-count, each))
	}
	working := phrase.Format("%s of %s answered: $%s × %s/%s$", phrase.Int(p.Answered),
		phrase.Count(p.Questions, "question"), points(p.left()), phrase.Int(p.Answered), phrase.Int(p.Questions))
	switch {
	case p.left().Sign() == 0:
		working = phrase.Words("never below 0")
	case p.Answered == p.Questions:
		working = phrase.Words("every question answered")
	}
	return page.Show(page.TableOf(nil, [][]page.Cell{
		row("Points", nil, p.OutOf),
		cost("Mistakes", len(p.Mistakes), p.terms.MistakeCost),
		cost("Hints", p.Hints, p.terms.HintCost),
		row("Score", working, p.Score),
	}))
}

func (p Part) mistakeBlocks() []page.Block {
	const mostShown = 100
	mistakes := p.Mistakes
	var blocks []page.Block
	for k, m := range mistakes[:min(len(mistakes), mostShown)] {
		if k > 0 && len(wrongAnswers(mistakes[k-1:k+1])) == 1 {
			blocks = append(blocks, page.Sayf(page.Plain, "Mistake %s: the same answer again.", phrase.Int(k+1)))
			continue
		}
		treatment := tutor.Tallies(mistakes[k : k+1])[0]
		blocks = append(blocks, page.Say(page.Plain, phrase.Sentences(
			phrase.Format("Mistake %s%s: %s.", phrase.Int(k+1), p.when(m), treatment.About),
			answerOf(m), m.Explanation, p.advice[k].text())))
	}
	if len(mistakes) > mostShown {
		blocks = append(blocks, page.Sayf(page.Aside, "Only the first %s mistakes are shown.", phrase.Int(mostShown)))
	}
	return blocks
}

// when places a mistake, in a task whose pivots are all the student's.
func (p Part) when(m tutor.Mistake) phrase.Text {
	switch {
	case p.Task != "" && tutor.Task(p.Task) != tutor.DualMethod:
		return nil
	case m.Pivots == 0:
		return phrase.Words(", at the first tableau")
	}
	return phrase.Format(", after %s", phrase.Count(m.Pivots, "pivot"))
}

func answerOf(m tutor.Mistake) phrase.Text {
	switch {
	case m.Attempt.Variable != "":
		return phrase.Format("You chose %s.", phrase.Name(m.Attempt.Variable))
	case m.Attempt.Said != "" && !strings.HasPrefix(m.Why, m.Attempt.Said+" "):
		return phrase.Format(`You answered "%s".`, phrase.Words(m.Attempt.Said))
	}
	return nil
}

func (a advice) text() phrase.Text {
	see := phrase.Format(`See the lesson "%s".`, phrase.Words(lessonTitles()[a.lesson]))
	names := phrase.Each(a.right, phrase.Name)
	switch len(names) {
	case 0:
		return see
	case 1:
		return phrase.Format("The right choice was %s. %s", names[0], see)
	}
	return phrase.Format("The right choices were %s. %s", phrase.List(names), see)
}

// lessonTitles has each built-in lesson's, by its name.
var lessonTitles = sync.OnceValue(func() map[string]string {
	titles := map[string]string{}
	for _, l := range lesson.Outlines() {
		titles[l.Name] = l.Title
	}
	return titles
})
