// Package given makes a problem and its first tableau out of a tableau that somebody wrote down.
// What the text leaves open it guesses, with a notice, and with a question for a screen to ask.
package given

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"pivotlab/tableau"
	"pivotlab/ui/internal/work/lazy"
	"pivotlab/ui/internal/work/session"
	"pivotlab/ui/internal/work/sheet"
	"pivotlab/ui/internal/work/textfile"
)

// A reading is a tableau on its way to being understood.
type reading struct {
	text     string
	written  sheet.Sheet // with what has been settled so far
	table    sheet.Sheet // the same in full, from the time that its columns have names
	basis    []int
	guessed  bool // the cost row's label
	notices  []string
	question *session.Question
}

// Read reads a file that is a tableau, or the last of several. Its error is a *sheet.Error.
func Read(data []byte) (session.Source, error) {
	r := &reading{text: decoded(data)}
	sheets, err := sheet.ReadAll(withoutIntegerLines(r.text))
	if err != nil {
		return session.Source{}, err
	}
	if len(sheets) == 0 {
		return session.Source{}, &sheet.Error{
			Cause: "there is no tableau here",
			Mend: `write a row of numbers on each line, as in "s1 3 1 1 0 15", ` +
				`or a dictionary, as in "x3 = 15 - 3x1 - x2"`,
		}
	}
	r.written = sheets[len(sheets)-1]
	if len(sheets) > 1 {
		r.note("the text has %d tableaux, and the work goes on from the last, at line %d", len(sheets), r.written.Line)
	}
	if textfile.InCodePage(data) {
		r.note("the file is not UTF-8, so it is read as Windows-1252")
	}
	return r.source()
}

// decoded returns a file's text, with no character that a terminal would obey.
func decoded(data []byte) string {
	return strings.Map(func(r rune) rune {
		if r != '\n' && r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			return -1
		}
		return r
	}, textfile.Text(data))
}

var (
	inequality    = lazy.Pattern(`[<>]=|=[<>]|[≤≥⩽⩾≦≧]|\\[lg]eq?(slant)?\b`)
	tableauWord   = lazy.Pattern(`(?im)\b(basi[cs]|bv|[cz]_?j|s_?1)\b|^\W*[zζP](\s+[-−(\d]|\s*=)`)
	signCondition = lazy.Pattern(`(?m)(>=|≥|\\geq?)\s*0[\s.$\\]*$`)
)

// Recognise reports whether a file that is no problem is meant as a tableau, even one with a mistake in it.
// A problem with a mistake is not: it has an inequality, or an equation that is in no dictionary.
func Recognise(data []byte) bool {
	if len(data) > sheet.MaxBytes {
		return false
	}
	text := withoutIntegerLines(decoded(data))
	if inequality().MatchString(signCondition().ReplaceAllString(text, "")) {
		return false
	}
	sheets, err := sheet.ReadAll(text)
	if err != nil || len(sheets) == 0 {
		return err != nil && tableauWord().MatchString(text)
	}
	if len(sheets) == 1 && sheets[0].Form == sheet.Dictionary {
		equations := strings.Count(signCondition().ReplaceAllString(text, ""), "=")
		return equations == len(sheets[0].Rows)+len(sheets[0].Costs) || strings.ContainsAny(text, `|│\`)
	}
	last := sheets[len(sheets)-1]
	hasLabel := func(row sheet.Row) bool { return row.Label != "" && slices.Contains(last.Columns, row.Label) }
	return last.Form != sheet.Table && len(last.Costs) > 0 || slices.ContainsFunc(last.Rows, hasLabel) ||
		len(costRowPlaces(last)) > 0
}

func (r *reading) source() (session.Source, error) {
	if err := r.settleCostRow(); err != nil {
		return session.Source{}, err
	}
	if err := r.settleBasis(); err != nil {
		return session.Source{}, err
	}
	g, err := r.settleGoal()
	if err != nil {
		return session.Source{}, err
	}
	problem, options := r.problem(g)
	r.markIntegers(problem)
	first, err := tableau.New(problem, options)
	if err != nil {
		return session.Source{}, &sheet.Error{Line: r.written.Line, Cause: err.Error(), Mend: "check the right sides"}
	}
	if !first.Feasible() && first.DualFeasible() {
		options.Method = tableau.Dual
	}
	r.noteForm()
	r.noteNumbers()
	given := &session.Tableau{Sheet: r.written, Options: options, Unpriced: g.unpriced, Question: r.question}
	given.MaximisesPhaseOne = g.maximisesPhaseOne
	return session.Source{Text: r.text, Problem: problem, Notices: r.notices, Tableau: given}, nil
}

func (r *reading) note(format string, args ...any) {
	r.notices = append(r.notices, fmt.Sprintf(format, args...))
}

// ask keeps the first question only, since its answer may change the others.
func (r *reading) ask(q session.Question) {
	if r.question == nil {
		r.question = &q
	}
}

func (r *reading) noteForm() {
	basic := r.table.Rows[0].Label
	switch r.written.Form {
	case sheet.Condensed:
		r.note("the rows are read as a dictionary, as in %s = constant + row·x; "+
			"if they mean %s + row·x = constant, call the last column rhs", basic, basic)
	case sheet.Tucker:
		r.note("the basic variables have no columns, so these are added, as in %s + row·x = rhs; "+
			"if the rows mean %s = rhs + row·x, call that column const", basic, basic)
	case sheet.Table, sheet.Dictionary:
	}
}

// noteNumbers points out the first number that may have been meant otherwise, for each way in which that can be.
func (r *reading) noteNumbers() {
	var cells []sheet.Cell
	for _, row := range slices.Concat(r.written.Rows, r.written.Costs) {
		cells = append(append(cells, row.Cells...), row.RHS)
	}
	hasCommas := slices.ContainsFunc(cells, func(c sheet.Cell) bool { return strings.Contains(c.Text, ",") })
	noteFirst := func(isDoubtful func(sheet.Cell) bool, advice string) {
		if k := slices.IndexFunc(cells, isDoubtful); k >= 0 {
			c := cells[k]
			r.note("line %d: %.40s is taken as exactly %.40s; %s", c.Line, c.Text, c.Value.String(), advice)
		}
	}
	noteFirst(mayBeRounded, "if it was rounded, write the fraction")
	noteFirst(func(c sheet.Cell) bool { return inParentheses().MatchString(c.Text) },
		"if it is negative, write a minus")
	noteFirst(func(c sheet.Cell) bool { return hasCommas && c.Decimals == 3 && strings.Contains(c.Text, ".") },
		"if the point separates thousands, leave it out")
}

var inParentheses = lazy.Pattern(`^\([\d.,]+\)$`)

func mayBeRounded(c sheet.Cell) bool {
	const roundest = 16 // a denominator that people mean
	denominator := c.Value.Coefficient(0).Denom()
	return c.Decimals > 1 && (!denominator.IsInt64() || denominator.Int64() > roundest)
}
