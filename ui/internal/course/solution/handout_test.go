package solution

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pivotlab/lessons"
	"pivotlab/ui/internal/course/lesson"
	"pivotlab/ui/internal/course/source"
	"pivotlab/ui/internal/explain/page"
	"pivotlab/ui/internal/render/export"
)

func handoutText(t *testing.T, h Handout) string {
	t.Helper()
	var out strings.Builder
	if err := h.Write(&out, export.Options{Format: export.Text, Width: export.FileWidth}); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " ")
}

func TestEveryHandoutHasItsLessonsWordsInOrderAndRepliesOnlyWithAnswers(t *testing.T) {
	squeezed := func(b page.Block) string { return strings.Join(strings.Fields(b.Text.String()), " ") }
	for _, name := range lessons.Names() {
		in, err := source.OfLesson(name, lesson.Builtin(name))
		if err != nil {
			t.Fatal(err)
		}
		script := in.Lesson.Rehearse(in.Source)
		bare := handoutText(t, Handout{Script: script})
		key := handoutText(t, Handout{Script: script, Answers: true})
		rest := bare
		for _, scene := range script.Scenes {
			for _, block := range scene.Printed {
				var found bool
				_, rest, found = strings.Cut(rest, squeezed(block))
				if !found {
					t.Fatalf("%s lacks %q, or has it out of order", name, block.Text)
				}
			}
			for _, choice := range scene.Choices {
				for _, block := range choice.PrintedReply {
					if reply := squeezed(block); strings.Count(key, reply) <= strings.Count(bare, reply) {
						t.Errorf("%s: the answers do not add %q", name, reply)
					}
				}
			}
		}
	}
}

var namesAKey = regexp.MustCompile(`(?i)\bpress\b|\bkeys?\b|\bscreen\b|\bstepper\b|\btype :`)

func TestAHandoutNamesNoKeyAndEndsItsSideAtEachQuestion(t *testing.T) {
	question := regexp.MustCompile(`Question \d+\.`)
	const turn = "before you turn the page. ========================================"
	for _, name := range lessons.Names() {
		in, err := source.OfLesson(name, lesson.Builtin(name))
		if err != nil {
			t.Fatal(err)
		}
		script := in.Lesson.Rehearse(in.Source)
		key := handoutText(t, Handout{Script: script, Answers: true})
		if word := namesAKey.FindString(key); word != "" || strings.Contains(key, turn) {
			t.Errorf("%s: the handout with answers says %q, or turns a page", name, word)
		}
		sides := strings.Split(handoutText(t, Handout{Script: script}), turn)
		if want := len(question.FindAllString(key, -1)); len(sides) < want {
			t.Errorf("%s has %d questions on %d sides", name, want, len(sides))
		}
		for k, side := range sides[:len(sides)-1] {
			_, rest, asks := strings.Cut(side, fmt.Sprintf("Question %d.", k+1))
			if !asks || strings.Contains(rest, "──") {
				t.Errorf("%s: question %d does not end its side: %s", name, k+1, side)
			}
		}
	}
}
