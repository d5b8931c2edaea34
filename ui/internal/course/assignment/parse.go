package assignment

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile"
	"pivotlab/ui/internal/course/duality"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/textbook"
	"pivotlab/ui/internal/work/keyfile"
)

// The limits of an assignment's file.
const (
	MaxBytes     = 64 << 10
	MaxProblems  = 20
	longestTitle = 60
	largestSize  = 30 // rows or variables of a problem
)

const (
	firstWords = source.AssignmentWords
	version    = 1

	problemKey      = "problem"
	pointKey        = "point"
	generateKey     = "generate"
	instructionsKey = "instructions"
	bookKey         = "book"

	defaultPoints = 10
	defaultPivots = 3
)

var (
	headKeys = []string{"title", instructionsKey, "seed"}
	termKeys = []string{"task", "level", bookKey, "start", "rule", "tie", "points", "mistake", "hint"}
	sizeKeys = []string{"vars", "rows", "pivots"}
)

func allKeys() []string {
	return slices.Concat(headKeys, termKeys, []string{problemKey, pointKey, generateKey}, sizeKeys)
}

// Kinds lists those that can be generated for each student: small ones, of which there are many.
func Kinds() []exercise.Kind {
	byFormula := []exercise.Kind{exercise.KleeMinty, exercise.PerturbedCube, exercise.Random}
	return slices.DeleteFunc(exercise.Kinds(), func(k exercise.Kind) bool { return slices.Contains(byFormula, k) })
}

// anyChoice stands for no rule, or no tie-break.
const anyChoice = "any"

// starts lists those that can be practised.
func starts() []tableau.Start {
	return slices.DeleteFunc(tableau.Starts(), func(s tableau.Start) bool { return s == tableau.DualPhase })
}

func rules() []tableau.Rule {
	isRandom := func(r tableau.Rule) bool { return r == tableau.Random }
	return append([]tableau.Rule{anyChoice}, slices.DeleteFunc(tableau.Rules(), isRandom)...)
}

func ties() []tableau.Tie { return append([]tableau.Tie{anyChoice}, tableau.Ties()...) }

// Parse reads an assignment's file. Its error names the line. It generates nothing, so Problems may still fail.
func Parse(data []byte) (*Assignment, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the file is over an assignment's limit of %d KB", MaxBytes>>10)
	}
	lines := keyfile.Lines(data)
	first, rest, named := keyfile.Heading(lines, firstWords)
	number, _ := strconv.Atoi(rest)
	switch {
	case !named || number < 1:
		return nil, fmt.Errorf("line %d: an assignment begins with the line \"%s %d\"", first+1, firstWords, version)
	case number > version:
		return nil, fmt.Errorf("this assignment has format version %d; upgrade pivotlab to open it", number)
	}
	entries, err := keyfile.Entries(lines, first+1, allKeys(), checkIndented)
	if err != nil {
		return nil, err
	}
	sections, err := sectionsOf(entries)
	if err != nil {
		return nil, err
	}
	a := &Assignment{Text: strings.ToValidUTF8(strings.TrimRight(strings.Join(lines, "\n"), "\n"), "?") + "\n"}
	common, err := a.readHead(sections[0])
	if err != nil {
		return nil, err
	}
	for _, section := range sections[1:] {
		item, err := readItem(section, common)
		if err != nil {
			return nil, err
		}
		a.Items = append(a.Items, item)
	}
	if len(a.Items) == 0 {
		return nil, errors.New("the assignment has no problem; add the line \"generate: optimal\", " +
			"or \"problem:\" with your own indented under it")
	}
	return a, nil
}

// sectionsOf returns the entries above the first problem, and then those of each problem.
func sectionsOf(entries []keyfile.Entry) ([][]keyfile.Entry, error) {
	sections := [][]keyfile.Entry{nil}
	for _, e := range entries {
		if e.Key == problemKey || e.Key == generateKey {
			if len(sections) > MaxProblems {
				return nil, e.Fault("an assignment has at most %d problems", MaxProblems)
			}
			sections = append(sections, nil)
		}
		last := &sections[len(sections)-1]
		if k := slices.IndexFunc(*last, func(other keyfile.Entry) bool { return other.Key == e.Key }); k >= 0 {
			return nil, e.Fault("%s is set on line %d already; delete one of the two", e.Key, (*last)[k].Line)
		}
		*last = append(*last, e)
	}
	return sections, nil
}

// DefaultTerms are those of a file that sets none.
func DefaultTerms() Terms {
	return Terms{
		Task:        tutor.Primal,
		Level:       tutor.Choices,
		Book:        textbook.Lecture(),
		Points:      big.NewRat(defaultPoints, 1),
		MistakeCost: big.NewRat(1, 2),
		HintCost:    big.NewRat(1, 4),
	}
}

// readHead returns the terms that hold for every problem that has no others.
func (a *Assignment) readHead(entries []keyfile.Entry) (Terms, error) {
	terms := DefaultTerms()
	terms.Task = "" // each problem has its own default
	for _, e := range entries {
		var err error
		switch e.Key {
		case "title":
			a.Title = e.Value()
			if utf8.RuneCountInString(a.Title) > longestTitle {
				err = e.Fault("a title has at most %d characters; put the rest under instructions:", longestTitle)
			}
		case instructionsKey:
			a.Instructions = paragraphsIn(e)
		case "seed":
			a.Seed = e.Value()
		default:
			err = terms.read(e)
		}
		if err != nil {
			return terms, err
		}
	}
	if a.Title == "" {
		return terms, errors.New("the assignment has no title; add a line such as \"title: Week 3\" above the problems")
	}
	a.Seed = cmp.Or(a.Seed, a.Title)
	return terms, nil
}

func (t *Terms) read(e keyfile.Entry) (err error) {
	switch e.Key {
	case "task":
		t.Task, err = keyfile.OneOf(e, tutor.Tasks())
	case "level":
		t.Level, err = keyfile.OneOf(e, tutor.Levels())
	case bookKey:
		t.Book, err = bookIn(e)
	case "start":
		t.Start, err = keyfile.OneOf(e, starts())
	case "rule":
		t.Rule, err = oneOrAny(e, rules())
	case "tie":
		t.Tie, err = oneOrAny(e, ties())
	case "points":
		t.Points, err = pointsIn(e)
	case "mistake":
		t.MistakeCost, err = pointsIn(e)
	case "hint":
		t.HintCost, err = pointsIn(e)
	case pointKey:
		return e.Fault("point is only for a problem of your own with the task slackness; did you mean points?")
	default:
		if slices.Contains(sizeKeys, e.Key) {
			return e.Fault("%s is the size of a generated problem; move it under a generate: line", e.Key)
		}
		return e.Fault("%s is for the whole assignment; move it above the first problem", e.Key)
	}
	return err
}

func readItem(entries []keyfile.Entry, common Terms) (Item, error) {
	first := entries[0]
	item := Item{Terms: common, Line: first.Line}
	sizes := map[string]*int{"vars": &item.Request.Vars, "rows": &item.Request.Rows, "pivots": &item.Request.Pivots}
	var point *keyfile.Entry
	for _, e := range entries[1:] {
		var err error
		switch {
		case sizes[e.Key] != nil && first.Key == generateKey:
			*sizes[e.Key], err = sizeIn(e)
		case e.Key == pointKey && first.Key == problemKey:
			point = &e
		default:
			err = item.read(e)
		}
		if err != nil {
			return item, err
		}
	}
	if first.Key == generateKey {
		err := item.readKind(first)
		return item, err
	}
	item.Task = cmp.Or(item.Task, tutor.Primal)
	if point != nil && item.Task != tutor.Slackness {
		return item, item.read(*point) // which refuses it
	}
	if point != nil {
		item.Point = point.Value()
	}
	err := item.readProblem(first)
	return item, err
}

func (item *Item) readKind(e keyfile.Entry) (err error) {
	r := &item.Request
	r.Kind = cmp.Or(item.Task, tutor.Primal).Kind()
	if e.Value() != "" {
		r.Kind, err = keyfile.OneOf(e, Kinds())
	}
	if err != nil {
		return err
	}
	item.Task = cmp.Or(item.Task, tutor.TaskFor(r.Kind))
	if !suits(r.Kind, item.Task) {
		return e.Fault("the kind %s is not for the task %s; add \"task: %s\" under it, or write \"generate: %s\"",
			r.Kind, item.Task, tutor.TaskFor(r.Kind), item.Task.Kind())
	}
	hasOwnCount := r.Kind == exercise.Cycling || r.Kind == exercise.Cut || !makesPivots(item.Task)
	if r.Pivots == 0 && !hasOwnCount {
		r.Pivots = min(defaultPivots, cmp.Or(r.Vars, defaultPivots), cmp.Or(r.Rows, defaultPivots))
	}
	item.usualPivots = sync.OnceValues(item.findUsualPivots)
	return nil
}

// suits reports whether every problem of a kind can be used for a task.
func suits(kind exercise.Kind, task tutor.Task) bool {
	hasPlainOptimum := kind == exercise.Optimal || kind == exercise.TwoPhase
	return tutor.TaskFor(kind) == task || hasPlainOptimum && !makesPivots(task)
}

func makesPivots(task tutor.Task) bool { return duality.MakerFor(task.Kind()) == nil }

func (item *Item) readProblem(e keyfile.Entry) error {
	if e.Value() == "" {
		return e.Fault("the problem is empty; write it on the next lines, indented")
	}
	text := strings.TrimLeft(keyfile.Dedented(e.Lines), "\n")
	fixed, err := source.Parse("", []byte(text), lpfile.Detect)
	if refusal, ok := errors.AsType[*source.Refusal](err); ok {
		skipped := slices.IndexFunc(e.Lines, func(line string) bool { return line != "" })
		e.Line += skipped + max(refusal.Fault.Line-1, 0)
		return e.Fault("%s", strings.TrimSuffix(refusal.Fault.Cause+"\n  "+refusal.Fault.Mend, "\n  "))
	}
	if err != nil {
		return e.Fault("%v", err)
	}
	if max(len(fixed.Problem.Constraints), len(fixed.Problem.Variables)) > largestSize {
		return e.Fault("a problem of an assignment has at most %d rows and %[1]d variables", largestSize)
	}
	item.Fixed = &fixed
	return nil
}
