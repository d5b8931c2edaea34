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
007,Ann,10,10,,finished,ann.json,
S2,Ben,2.22,10,,unfinished,ben.json,
3-4,Cat,,10,,missing,,
s5,Dan,,10,,error,dan_s5_late.json,not marked: it is not a pivotlab session; those are saved with s
s6,Eve,,10,,error,s6.json.bak,"not marked: it is a backup of an older file; to mark it, take .bak off its name"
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
		"2 of 9 questions answered: 8.75 × 2/9 1.94", "not the least ratio. You chose x5.", "the lesson first-pivots",
		"You did not begin this problem.")
	if strings.Contains(got, "bob") || strings.Contains(got, "copy") {
		t.Errorf("got %s", got)
	}
}
