package lesson

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"pivotlab/tableau"
	"pivotlab/ui/internal/explain/prose"
	"pivotlab/ui/internal/explain/step"
	"pivotlab/ui/internal/work/keyfile"
)

func (r *rehearsal) addScene(e keyfile.Entry) error {
	p := r.position()
	focus, err := r.focus(p, e.Key == "ask")
	scene := Scene{Line: e.Line, Node: p.Node, Strategy: p.Strategy, Style: r.style, View: r.view, Focus: focus}
	scene.Text, scene.Printed = r.blocksOf(r.paragraphs(p, e.Line, e.Lines))
	if r.view == TreeView {
		scene.Search = r.search()
	}
	if r.view == CycleView {
		scene.Loop = r.work.LoopNear()
	}
	if e.Key == "ask" {
		r.question = &e
		key := &answerKey{position: p, question: unmarked(e.Value()), column: tableau.None}
		if r.cursor != nil {
			key.column = focus.Column
		}
		r.keys = append(r.keys, key)
	}
	r.cursor = nil
	r.show = nil
	if r.view == CycleView && scene.Loop == nil {
		err = cmp.Or(err, errors.New("this view shows a cycle, but there is none here"))
	}
	switch {
	case e.Key == "explain" && scene.Text != nil:
		err = cmp.Or(err, errors.New("explain: shows the program's own sentences, so write nothing after it; "+
			"use say: for yours"))
	case e.Key != "explain" && scene.Text == nil:
		err = cmp.Or(err, errors.New(e.Key+": needs some text"))
	}
	if r.part != nil {
		scene.View = TextView
		scene.Text = slices.Concat(r.part, scene.Text)
		scene.Printed = slices.Concat(r.part, scene.Printed)
		r.part = nil
	}
	r.Scenes = append(r.Scenes, scene)
	return err
}

var shows = []string{"all", "plain", "column", "pricing", "ratios", "operations", "result", "pricing-out"}

var stagesByName = map[string]step.Stage{
	"pricing":    step.Pricing,
	"ratios":     step.RatioTest,
	"operations": step.RowOperations,
}

// focus is the rule's choice, unless the script puts the cursor elsewhere. A
// question shows neither, so as not to give its answer away.
func (r *rehearsal) focus(p *step.Position, question bool) (step.Focus, error) {
	plain := step.NoFocus()
	f, shown := p.Opening(), "all"
	if question {
		shown = "plain"
	}
	var err error
	if r.cursor != nil {
		f, err = cursorAt(p, r.cursor.Value())
		if err != nil {
			return plain, r.cursor.Fault("%v", err)
		}
		if question {
			shown = "column"
		}
	}
	if r.show != nil {
		shown, err = keyfile.OneOf(*r.show, shows)
	}
	stage := stagesByName[shown]
	switch {
	case shown == "all":
		return f, err
	case shown == "plain":
		return plain, nil
	case shown == "column" && r.cursor != nil && strings.HasSuffix(r.cursor.Value(), " out"):
		f.Stage = step.Asking
		return f, nil
	case shown == "column":
		return step.Focus{Stage: step.Asking, Row: tableau.None, Column: f.Column}, nil
	case shown == "result" && r.work.Current().Parent() != nil:
		plain.Stage = step.Result
		return plain, nil
	case shown == "pricing-out" && p.PricingOut() != nil && !p.View.Substitutes():
		return step.BeforePricingOut(), nil
	case !slices.Contains(prose.StagesAt(p, f), stage):
		return plain, r.show.Fault("there is no such stage to show here")
	}
	f.Stage = stage
	return f, nil
}

func (r *rehearsal) addChoice(e keyfile.Entry) error {
	if r.question == nil {
		return errors.New(e.Key + ": is an answer, and belongs right after an ask:")
	}
	scene, p := &r.Scenes[len(r.Scenes)-1], r.position()
	choice := Choice{Text: e.Lines[0], Right: e.Key == "right"}
	choice.Reply, choice.PrintedReply = r.blocksOf(r.paragraphs(p, e.Line+1, e.Lines[1:]))
	switch {
	case choice.Text == "":
		return errors.New("write the answer on this line, and the reply to it indented below")
	case len(scene.Choices) == maxChoices:
		return e.Fault("a question has at most %d answers", maxChoices)
	case choice.Right:
		checked := r.Checked
		choice.Text = r.checkLine(p, e.Line, choice.Text)
		if key := r.keys[len(r.keys)-1]; r.Checked == checked {
			key.answers = append(key.answers, e)
		}
	default: // a wrong answer may well state a wrong value
		choice.Text = unmarked(choice.Text)
	}
	scene.Choices = append(scene.Choices, choice)
	return nil
}

func (r *rehearsal) closeQuestion() {
	isRight := func(c Choice) bool { return c.Right }
	if r.question != nil && !slices.ContainsFunc(r.Scenes[len(r.Scenes)-1].Choices, isRight) {
		r.report(r.question.Line, errors.New("this question has no right: answer"))
	}
	r.question = nil
}
