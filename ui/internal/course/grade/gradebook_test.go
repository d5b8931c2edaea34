package grade_test

import (
	"encoding/csv"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pivotlab/tableau"
	"pivotlab/ui/internal/course/grade"
	"pivotlab/ui/internal/render/export"
)

func TestTheGradebookHasOneRowForEachStudent(t *testing.T) {
	a := setting(t, wyndorItem)
	set := &grade.Set{Assignment: a, Roster: rosterOf(t, "id,name\n007,Ann\nS2,Ben\n3-4,Cat\ns5,Dan\ns6,Eve")}
	anns := working(t, a, "007", perfect)
	results := class{
		"ann-early.json": working(t, a, "007", "x2"), "ann.json": anns, "ann.json.bak": anns, "ann.json.2.bak": anns,
		"ben.json": working(t, a, "s2", "x2 x4"), "dan_s5_late.json": nil, "s6.json.bak": anns,
		"zed.json": working(t, a, "s9"),
	}.mark(t, set)
	const want = `id,name,score,out_of,flags,status,file,remarks
007,Ann,10,10,,finished,ann.json,"Not counted: ann-early.json, with the score 1.11."
S2,Ben,2.22,10,,unfinished,ben.json,
3-4,Cat,,10,,missing,,
s5,Dan,,10,,error,dan_s5_late.json,not marked: it is not a pivotlab session; those are saved with s
s6,Eve,,10,,error,s6.json.bak,"not marked: it is a backup of an older file; to mark it, take .bak off its name"
s9,,0,10,,unfinished,zed.json,"The id s9, in zed.json, is not on the roster."
`
	if got := written(t, grade.Gradebook(results, set), export.CSV); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	notes := []string{"No file was found for 3-4 (Cat).", "The id s9, in zed.json, is not on the roster."}
	if got := grade.RosterNotes(results); !slices.Equal(got, notes) {
		t.Errorf("got %q", got)
	}
}

func TestACopyIsFlaggedInTheGradebookThoughAnotherFileCounts(t *testing.T) {
	set := &grade.Set{Roster: rosterOf(t, "ada\nbob")}
	problem := wyndor(t).Source
	shared := practising(t, problem, tableau.Options{}, twoSlips)
	own := practising(t, problem, tableau.Options{}, perfect)
	results := class{"ada/1.json": shared, "ada/2.json": own, "bob": shared}.mark(t, set)
	wantText(t, written(t, grade.Gradebook(results, set), export.CSV), "ada,,10,10,copy,", "bob,,9,10,copy,")
}

func TestTheColumnsOfTheCSVKeepTheirPlaces(t *testing.T) {
	const want = "file,finished,status,objective,pivots,by_rule,mistakes,hints,level,rule,title," +
		"different_problem,error," +
		"wrong-sign,basic-column,no-gain,against-rule,negative-entry,zero-entry,skipped-zero-ratio,not-least-ratio," +
		"bland-by-position,wrong-tie,not-most-violated,dual-ratio,stopped-early,slack-reentry,missed-unbounded," +
		"false-unbounded,false-infeasible,missed-optima,false-optima,label-unchanged,not-priced-out,sign-slip," +
		"wrong-multiplier,not-divided,other-slip,cost-as-value,misread-value,standard-form-value,corner-sign," +
		"given_moves,id,score,out_of,flags,replaced_by"
	if got := written(t, grade.Report(nil, &grade.Set{}), export.CSV); !strings.HasPrefix(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestNoIDOrNameBecomesAFormulaACommandOrAPath(t *testing.T) {
	const harmful = `=HYPERLINK(1) \input{x} <script>a</script> [link](x) $x$` + "\x1b[2J"
	problem := wyndor(t).Source
	problem.Title = harmful
	problem.Problem.Constraints[0].Name = `\input{x}<script>a`
	plain := practising(t, problem, tableau.Options{}, twoSlips)
	a := setting(t, wyndorItem)
	files := class{"=1+1.json": plain, "1+1.json": plain, "one/work": plain, "two/Work": plain, "%": plain}
	roster := "id,name\n"
	ids := []string{"a/../../x", "CON", "nul.txt", "a.b", "ab", "a+b", "a_b", "file-work", "Émile", "emile"}
	for k, id := range ids {
		files[string(rune('a'+k))+".json"] = working(t, a, id, "x2 x5")
		roster += id + "," + harmful + "\n"
	}
	files["same.json"] = working(t, a, "con", "x2")
	files["bad.json"] = edited(t, files["same.json"], `"id": "con"`, `"id": "../x"`)
	set := &grade.Set{Assignment: a, Roster: rosterOf(t, roster)}
	results := files.mark(t, set)

	reports := []export.Report[grade.Result]{grade.Report(results, set), grade.Gradebook(results, set)}
	for _, report := range reports {
		rows, err := csv.NewReader(strings.NewReader(written(t, report, export.CSV))).ReadAll()
		must(t, err)
		for _, cell := range slices.Concat(rows...) {
			if strings.IndexAny(cell, "=+-@") == 0 || strings.Contains(cell, "\x1b") {
				t.Errorf("the cell %q", cell)
			}
		}
	}
	names := map[string]bool{}
	for _, p := range grade.FeedbackOn(results, "txt") {
		if !filepath.IsLocal(p.FileName) || strings.ContainsAny(p.FileName, `/\=% `) || !grade.IsFeedback(p.FileName) {
			t.Errorf("the name %q", p.FileName)
		}
		names[strings.ToLower(p.FileName)] = true
	}
	if len(names) != len(ids)+5 {
		t.Errorf("the names are %v", names)
	}
	for format, live := range map[export.Format]string{
		export.Text: "\x1b", export.LaTeX: `\input{`, export.HTML: "<script>a", export.Markdown: " [link](",
	} {
		var all strings.Builder
		for _, p := range grade.FeedbackOn(results, "txt") {
			must(t, p.Write(&all, export.Options{Format: format, Width: export.FileWidth}))
		}
		all.WriteString(written(t, grade.Report(results, set), format))
		if strings.Contains(all.String(), live) || !strings.Contains(all.String(), "HYPERLINK") {
			t.Errorf("%s has %q, or has lost the name", format, live)
		}
	}
}

func TestFeedbackShowsTheWorkingAndNamesNobodyElse(t *testing.T) {
	a := setting(t, wyndorItem+wyndorItem)
	const answers = "unbounded ? x2 x5 x4"
	files := class{"a": working(t, a, "ada", answers), "b": working(t, a, "bob", answers)}
	var out strings.Builder
	first := grade.FeedbackOn(files.mark(t, &grade.Set{Assignment: a}), "txt")[0]
	must(t, first.Write(&out, export.Options{Format: export.Text, Width: export.FileWidth}))
	got := strings.Join(strings.Fields(out.String()), " ")
	wantText(t, got, "Week 3, ada", "Your score is 1.94 out of 20.", "Mistakes 2 × 0.5 -1 Hints 1 × 0.25 -0.25",
		"2 of 9 questions answered: 8.75 × 2/9 1.94", "not the least ratio. You chose x5.", `the lesson "First pivots"`,
		"You did not begin this problem.")
	if strings.Contains(got, "bob") || strings.Contains(got, "copy") {
		t.Errorf("got %s", got)
	}
}

const canvasRoster = `Student,ID,SIS User ID,SIS Login ID,Contact,Section
Bob,4412,00456,bkhan,bkhan@uni.edu,A1
Cy,4413,C789,cyoung,cy@uni.edu,A2
Cyd,4414,00999,c789,cy@other.edu,A3
Test,4499,,tester,,A4`

func TestAnotherIDIsConnectedOnlyIfItIsOneStudents(t *testing.T) {
	a := setting(t, wyndorItem+ownItem)
	set := &grade.Set{Assignment: a, Roster: rosterOf(t, canvasRoster)}
	const bobs = "\n00456,Bob,10,20,,unfinished,f,"
	for id, want := range map[string]string{
		"BKhan":         bobs + `"The id BKhan, in f, is taken for 00456 (Bob): the roster has it on line 2 (SIS`,
		"4412":          bobs,
		"BKhan@uni.edu": bobs,
		"cy@other.edu":  "\n00999,Cyd,10,",
		"c789":          "\nC789,Cy,10,20,,unfinished,f,,",
		"cy":            "\ncy,,10,20,,unfinished,f,\"The id cy, in f, is given to nobody: the roster has it more",
		"tester":        "\ntester,,10,20,,unfinished,f,\"The id tester, in f, is given to nobody",
		"A1":            "\nA1,,10,20,,unfinished,f,\"The id A1, in f, is not on the roster",
		"Bob":           "\nBob,,10,",
	} {
		results := class{"f": working(t, a, id, perfect, "?")}.mark(t, set)
		wantText(t, written(t, grade.Gradebook(results, set), export.CSV), want)
	}
}

func TestWorkUnderTwoIDsOfOneStudentCountsOnce(t *testing.T) {
	a := setting(t, wyndorItem)
	set := &grade.Set{Assignment: a, Roster: rosterOf(t, canvasRoster)}
	results := class{"a": working(t, a, "00456", "x2"), "b": working(t, a, "bkhan", perfect)}.mark(t, set)
	wantText(t, written(t, grade.Gradebook(results, set), export.CSV),
		"\n00456,Bob,10,10,,finished,b,", "Not counted: a, with the score 1.11.")
}

func TestAnEarlierIDIsFlaggedOnlyIfItIsAnotherStudents(t *testing.T) {
	a := setting(t, wyndorItem)
	set := &grade.Set{Assignment: a, Roster: rosterOf(t, canvasRoster)}
	for earlier, want := range map[string]string{"bkhan": "10 []", "cyoung": "10 [copy]"} {
		file := edited(t, working(t, a, "00456", perfect), `"id":`, `"earlier_ids": ["`+earlier+`"], "id":`)
		wantMarks(t, class{"f": file}.mark(t, set)[:1], want)
	}
}

func TestFeedbackOnAChoiceAgainstTheRuleGivesTheRightOneAndTheRulesLesson(t *testing.T) {
	const tied = "problem: max x1 + 2x2 + 2x3; x1 + x2 + x3 <= 1; x1 + 2x2 + x3 <= 2\n"
	for _, c := range []struct{ item, answers, want string }{
		{wyndorItem + "rule: most-negative", "x1", `The right choice was x2. See the lesson "First pivots".`},
		{wyndorItem + "rule: bland", "x2 x1 x3", `The right choice was x1. See the lesson "Beale's cycle".`},
		{wyndorItem + "rule: steepest-edge", "x1 x2", `The right choice was x2. See the lesson "Steepest edge".`},
		{tied + "rule: most-negative", "x1", "The right choices were x2 and x3."},
		{tied + "tie: bottom-row", "x2 x4 x5", `The right choice was x5. See the lesson "Degenerate tie".`},
	} {
		a := setting(t, c.item)
		results := class{"f": working(t, a, "ada", c.answers)}.mark(t, &grade.Set{Assignment: a})
		var out strings.Builder
		must(t, grade.FeedbackOn(results, "txt")[0].Write(&out, export.Options{Format: export.Text, Width: 80}))
		wantText(t, strings.Join(strings.Fields(out.String()), " "), c.want, "on pivotlab's home screen.")
	}
}

func TestTheReportExplainsItsCodes(t *testing.T) {
	a := setting(t, wyndorItem+"rule: most-negative")
	set := &grade.Set{Assignment: a}
	report := written(t, grade.Report(class{"f": working(t, a, "ada", "x1")}.mark(t, set), set), export.Text)
	wantText(t, strings.Join(strings.Fields(report), " "),
		"against-rule ×1", "against-rule not the rule's column 1 1 first-pivots")
}
