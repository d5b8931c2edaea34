package exam

import (
	"strings"
	"testing"

	"pivotlab/ui/internal/course/assignment"
	"pivotlab/ui/internal/course/exercise"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/render/export"
)

const wyndor = "problem: max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18\n"

// written returns the first variant's pages, on one line.
func written(t *testing.T, text string, parts Parts) string {
	t.Helper()
	a, err := assignment.Parse([]byte("pivotlab assignment 1\ntitle: Exam\n" + text))
	if err != nil {
		t.Fatal(err)
	}
	v, err := Numbered(a, 1)
	if err != nil {
		t.Fatal(err)
	}
	document, err := Document(t.Context(), []Variant{v}, parts)
	if err != nil {
		t.Fatal(err)
	}
	return onOneLine(t, document)
}

func onOneLine(t *testing.T, document export.Document) string {
	t.Helper()
	var out strings.Builder
	if err := document.Write(&out, export.Options{Format: export.Text, Width: export.FileWidth}); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " ")
}

func TestEveryTaskHasItsQuestionAndItsKey(t *testing.T) {
	cases := map[tutor.Task]struct{ problem, question, key string }{
		tutor.Primal: {wyndor, "Solve by the simplex method", "z = 36 at x1 = 2 and x2 = 6"},
		tutor.DualMethod: {
			"problem: min 4y1 + 12y2 + 18y3; y1 + 3y3 >= 3; 2y2 + 2y3 >= 5\n",
			"Solve by the dual simplex method", "z = 36 at y1 = 0, y2 = 3/2 and y3 = 1",
		},
		tutor.Cut: {
			"problem: max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35; x1, x2 integer\n",
			"Make a Gomory cut from the row of x2", "z = 62, at (x1, x2) = (32/7, 3)",
		},
		tutor.WriteDual:   {wyndor, "dual", "4 y1 + 12 y2 + 18 y3"},
		tutor.Sensitivity: {wyndor, "shadow prices of r1, r2 and r3", "The shadow price of r2 is 3/2."},
		tutor.Slackness:   {wyndor + "point: x1=4, x2=3\n", "(4, 3)", "not optimal"},
	}
	for _, task := range tutor.Tasks() {
		c, known := cases[task]
		if !known || papers[task] == nil {
			t.Fatalf("the task %s needs a paper, and a case here", task)
		}
		text := c.problem + "task: " + string(task)
		sheet := written(t, text, Questions)
		if !strings.Contains(sheet, c.question) || strings.Contains(sheet, c.key) {
			t.Errorf("%s: the sheet is %s", task, sheet)
		}
		if key := written(t, text, Keys); !strings.Contains(key, c.key) {
			t.Errorf("%s: the key is %s", task, key)
		}
	}
}

func TestEveryKindCanBeSet(t *testing.T) {
	for _, kind := range assignment.Kinds() {
		if kind == exercise.Cycling { // it is slow, and the pinned problems have one
			continue
		}
		if pages := written(t, "generate: "+string(kind), Both); !strings.Contains(pages, "Key to Exam, variant 1") {
			t.Errorf("%s: got %s", kind, pages)
		}
	}
}

func TestASheetNamesTheStartOnlyWhereItMatters(t *testing.T) {
	const needsStart = "problem: min x + y; x + 2y >= 2; 2x + y >= 2\n"
	for text, want := range map[string]string{
		needsStart:                           "every tableau. Use the two-phase method.",
		needsStart + "start: big-m":          "every tableau. Use the big-M method.",
		needsStart + "book: chvatal":         "with one auxiliary variable for all the rows.",
		wyndor + "start: big-m":              "every tableau.",
		wyndor + "start: all-artificial":     "with an artificial variable in every row.",
		wyndor + "rule: bland\ntie: top-row": "A tie in the ratio test goes to the lowest index.",
	} {
		if sheet := written(t, text, Questions); !strings.HasSuffix(sheet, want) {
			t.Errorf("%q: got %s", text, sheet)
		}
	}
}

func TestCheckSaysHowManyPivotsAStudentNeeds(t *testing.T) {
	const ray = "problem: max 2x + y; x - y <= 1\n"
	for text, want := range map[string]string{
		wyndor:                         "a student's way may be shorter or longer. task",
		wyndor + "rule: most-negative": "It takes 2 pivots. If the rule leaves a tie",
		wyndor + "rule: bland":         "It takes 3 pivots. task",
		ray:                            "The verdict can be seen at the start",
		"problem: max 9x + 2y + z; x - z <= 1; y <= 1; z - x <= 1\nrule: bland": "can be seen after 1 pivot",
		"problem: min x + y; 3x + 4y >= 2; -x - 2y >= 1":                        "can be seen at the start",
	} {
		a, err := assignment.Parse([]byte("pivotlab assignment 1\ntitle: Exam\n" + text))
		if err != nil {
			t.Fatal(err)
		}
		document, err := Check(t.Context(), a)
		if err != nil {
			t.Fatal(err)
		}
		if got := onOneLine(t, document); !strings.Contains(got, want) {
			t.Errorf("%q: got %s", text, got)
		}
	}
}
