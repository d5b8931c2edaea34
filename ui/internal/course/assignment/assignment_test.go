package assignment

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/tutor"
	"pivotlab/ui/internal/explain/textbook"
)

const head = "pivotlab assignment 1\ntitle: Week 3\n"

func parsed(t *testing.T, text string) *Assignment {
	t.Helper()
	a, err := Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func idOf(t *testing.T, text string) ID {
	t.Helper()
	id, err := ParseID(text)
	if err != nil {
		t.Fatal(err)
	}
	return id
}

func problemOf(t *testing.T, a *Assignment, id string, index int) Problem {
	t.Helper()
	p, err := a.Problem(idOf(t, id), index)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func sample(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("../../../../testdata/assignments/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestKeysUnderAProblemHoldForItAlone(t *testing.T) {
	a := parsed(t, string(sample(t, "version-1.assignment")))
	var got []string
	for _, item := range a.Items {
		got = append(got, fmt.Sprint(item.Level, " ", item.Book.Name, " ", item.Rule, " ", item.Points, item.HintCost))
	}
	const want = "[choices lecture most-negative 4/1 1/2 multipliers hillier most-negative 6/1 1/2]"
	if fmt.Sprint(got) != want || PointsText(a.Points()) != "10 points" {
		t.Errorf("got %v and %v", got, a.Points())
	}
}

func TestAFileMayComeFromAnyEditor(t *testing.T) {
	text := string(sample(t, "version-1.assignment"))
	want := problemOf(t, parsed(t, text), "s1", 1).Source.Text
	for _, saved := range []string{
		"\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n"),
		"\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00",
		strings.NewReplacer("  ", "\t", "0.5", "0,5", "title", "Title", "optimal", "Optimal").Replace(text),
	} {
		if got := problemOf(t, parsed(t, saved), "s1", 1).Source.Text; got != want {
			t.Errorf("%q gives %s", saved, got)
		}
	}
}

func TestAnOwnBookAndNamedRowsMayLookLikeKeys(t *testing.T) {
	a := parsed(t, head+"book:\n  pivotlab book 1\n  title: Ours\n  start: big-m\nproblem:\n  max x\n  level: x <= 3\n")
	p := problemOf(t, a, "s1", 0)
	if p.Settings().Options.Start != tableau.BigM || p.Source.Problem.Constraints[0].Name != "level" {
		t.Errorf("got %+v", p)
	}
}

func TestAnErrorNamesItsLineAndTheFix(t *testing.T) {
	for text, want := range map[string]string{
		"levl: cells":                           `line 3: "levl" is not a key; did you mean level?`,
		"level: all":                            "line 3: level cannot be \"all\"; it must be one of choices, ",
		"hint: -1":                              "line 3: hint cannot be \"-1\"; it must be a number of points",
		"points: 1,000":                         "line 3: points cannot be",
		"hint: 1\nhint: 2":                      "line 4: hint is set on line 3 already",
		"vars: 2":                               "line 3: vars is the size of a generated problem",
		"generate: optimal\nseed: 2":            "line 4: seed is for the whole assignment",
		"generate: optimal\n  vars: 2":          "line 4: vars: is indented",
		"task: cut\ngenerate: optimal":          "line 4: the kind optimal is not for the task cut",
		"problem: max x\npoint: 5":              "line 4: point is only for",
		"generate: random":                      "line 3: generate cannot be \"random\"",
		"problem:\n\n  max x\n# c\n  x <= <= 1": "line 7: ",
		"problem: max x\n  x <= <= 1":           "line 4: ",
		"problem:\n  max x\n  points: 3":        "line 5: points: is indented",
		"problem:\nmax x":                       "line 4: \"max x\" is not a key; indent the line",
		"book:\n  pivotlab book 1\n  colour: 2": "line 5: \"colour\" is not a setting",
		"":                                      "the assignment has no problem",
		strings.Repeat("generate:\n", 21):       "line 23: an assignment has at most 20 problems",
	} {
		if _, err := Parse([]byte(head + text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestTheTemplateIsAnAssignment(t *testing.T) {
	a := parsed(t, Template("A\nlevel: "+strings.Repeat("x", 99), textbook.Lecture()))
	if len(a.Items) != 2 || a.Items[1].Level != tutor.Multipliers || len(a.Title) != longestTitle {
		t.Errorf("got %+v", a)
	}
}

func TestIDsAreHarmless(t *testing.T) {
	for _, bad := range []string{
		"", " ", "=1+1", "+1", "-rf", "@x", "../x", "/etc", `a\b`, "a;b", "a$(b)", "a|b", "a\x1b[2J", "a\u202eb", "c:x",
		"＝1", strings.Repeat("a", MaxID+1),
	} {
		if id, err := ParseID(bad); err == nil {
			t.Errorf("%q is read as %v", bad, id)
		}
	}
	for text, want := range map[string]string{
		" S123\t":      "w-s123.json",
		"Ｓ１２３":         "w-s123.json",
		"CS/../2021":   "w-cs-..-2021.json",
		"O'Neil@x.edu": "w-o-neil@x.edu.json",
		"Jose\u0301 R": "w-josé-r.json",
	} {
		if got := idOf(t, text).FileName("w", "json"); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

// These must never change: a class's work is marked against them.
func TestAnIDGivesTheSameProblemInEveryRelease(t *testing.T) {
	for entry, want := range map[string]string{
		"optimal":                     "b22b0f12f35d",
		"degenerate":                  "1beccd5fb38f",
		"two-phase":                   "4d38f0ab5c7e",
		"unbounded":                   "e8d367be448f",
		"infeasible":                  "62323dc8bcbc",
		"many-optima":                 "2d60cc65b4f5",
		"dual-method":                 "d4e94bc6a283",
		"cut":                         "01864379d1f1",
		"write-dual":                  "c07ad9222cbd",
		"sensitivity":                 "978fda17696f",
		"slackness":                   "c831f5dc9581",
		"cycling":                     "1fd45170a675",
		"optimal\nvars: 2\nrows: 2":   "a00aef83bb9c",
		"unbounded\nvars: 2\nrows: 2": "ba15619ecf97",
		"optimal\nrule: bland":        "b22b0f12f35d",
		"two-phase\nstart: auxiliary": "63ffc172ba72",
	} {
		text := problemOf(t, parsed(t, head+"generate: "+entry), " S1234567 ", 0).Source.Text
		if got := fmt.Sprintf("%.6x", sha256.Sum256([]byte(text))); got != want {
			t.Errorf("%q: %q, is\n%s", entry, got, text)
		}
	}
}

func TestTheTitleTheSeedAndThePlaceEachGiveOtherProblems(t *testing.T) {
	const two = "generate: optimal\ngenerate: optimal\n"
	text := func(head string, index int) string { return problemOf(t, parsed(t, head+two), "s1", index).Source.Text }
	week4 := strings.Replace(head, "3", "4", 1)
	first := text(head, 0)
	if first == text(head, 1) || first == text(week4, 0) || first != text(week4+"seed: week 3\n", 0) {
		t.Error("the seed does not decide the problems")
	}
}

func TestEveryoneGetsAProblemOfTheirOwnWithAsManyPivots(t *testing.T) {
	for _, entry := range []string{
		"optimal", "dual-method\nrule: bland", "degenerate\nrule: bland", "two-phase\nbook: hillier\nstart: big-m",
	} {
		a := parsed(t, head+"generate: "+entry+"\npivots: 3")
		seen := map[string]bool{}
		for number := range 12 {
			p := problemOf(t, a, fmt.Sprint("s", number), 0)
			s, err := p.Solved(t.Context())
			if err != nil || s.Current().Tableau().Pivots() != 3 || seen[p.Source.Text] {
				t.Errorf("%s: s%d gets\n%s", entry, number, p.Source.Text)
			}
			seen[p.Source.Text] = true
		}
	}
}

func TestNoVerdictIsAcceptedBeforeTheLastPivot(t *testing.T) {
	for _, entry := range []string{
		"unbounded", "unbounded\nvars: 2\nrows: 1", "unbounded\nrule: bland", "infeasible", "infeasible\nstart: big-m",
	} {
		a := parsed(t, head+"generate: "+entry)
		for _, id := range []string{"BKhan", "00123", "s1", "s2", "s3", "s4", "s5", "s6"} {
			p := problemOf(t, a, id, 0)
			s, err := p.Solved(t.Context())
			if err != nil || SparePivots(s) != 0 {
				t.Fatalf("%q: %s gets (%v)\n%s", entry, id, err, p.Source.Text)
			}
			round, err := p.Begin()
			if err != nil {
				t.Fatal(err)
			}
			for _, n := range s.Current().Line()[1:] {
				for _, verdict := range round.Verdicts() {
					if mark, _ := round.Answer("", string(verdict)); mark.Right {
						t.Fatalf("%q: %s may say %s before pivot %d", entry, id, verdict, n.Tableau().Pivots())
					}
				}
				for _, variable := range []string{n.Arrival().Enter, n.Arrival().Leave} {
					if mark, err := round.Answer(variable, ""); !mark.Right {
						t.Fatalf("%q: for %s, %s is refused (%v): %s", entry, id, variable, err, mark.Why)
					}
				}
			}
		}
	}
}

func TestAProblemSaysOnlyWhatItWillAsk(t *testing.T) {
	const plain, phases = "problem: max x; x <= 1\n", "problem: min x + y; x + 2y >= 2; 2x + y >= 2\n"
	for text, want := range map[string]string{
		plain + "level: multipliers":                "the multiplier of each row operation. Each",
		phases + "level: multipliers":               "row operation, and price out the cost row. Each",
		phases + "level: choices":                   "and give the verdict. Each",
		plain + "level: multipliers\nbook: chvatal": "the verdict. You also solve the pivot's equation",
	} {
		if got := problemOf(t, parsed(t, head+text), "s1", 0).About().String(); !strings.Contains(got, want) {
			t.Errorf("%q: got %s", text, got)
		}
	}
}
