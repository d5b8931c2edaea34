package lpfile

import (
	"strings"

	"pivotlab/tableau"
)

// The rows of an MPS file that are no constraints have these in place of an index.
const (
	objectiveRow = -1
	spareRow     = -2 // an N row after the objective
)

// An mpsReader reads one MPS file, as fixed columns or as free fields.
type mpsReader struct {
	*model
	fixed bool

	section   string
	rowIndex  map[string]int
	specs     []mpsRow // beside model.rows
	chosenRow string   // the row that OBJNAME chose, if any
	hasSense  bool
	column    int // the one being filled, or -1
	inMarker  bool
	marked    []int  // the columns between integer markers
	set       string // the first named set of this section
	lastSet   string
}

type mpsRow struct {
	kind     byte
	rhs      limit
	span     number
	hasRange bool
}

// readMPS tries fixed columns first, since only they can hold names with spaces.
func readMPS(text string) (*model, error) {
	m, fixedErr := readMPSAs(text, true)
	if fixedErr == nil || asFault(fixedErr).final {
		return m, fixedErr
	}
	m, freeErr := readMPSAs(text, false)
	if freeErr != nil {
		return nil, furthest(freeErr, fixedErr)
	}
	return m, nil
}

func readMPSAs(text string, fixed bool) (*model, error) {
	r := &mpsReader{model: newModel(), fixed: fixed, rowIndex: map[string]int{}, column: -1}
	var line mpsLine
	for at := 0; at < len(text); {
		end := lineEnd(text, at)
		if text[at] != '*' {
			line.split(text[at:end], at)
			if err := r.line(&line); err != nil {
				return nil, err
			}
		}
		at = end + 1
	}
	if r.section != "ENDATA" {
		return nil, fail(len(strings.TrimRight(text, " \t\n")), "the file stops before ENDATA", "check that none of it is missing, and end it with ENDATA")
	}
	r.readSenseComment(text)
	return r.model, r.finish()
}

func (r *mpsReader) line(l *mpsLine) error {
	if l.count == 0 || l.words[0].text == "*" || l.words[0].text == "$" {
		return nil
	}
	if opened, err := r.header(l); opened || err != nil {
		return err
	}
	switch r.section {
	case "OBJSENSE":
		return r.objectiveSense(l.words[0])
	case "OBJNAME":
		r.chosenRow = l.words[0].text
		return nil
	case "ENDATA":
		return nil
	case "":
		if r.name == "" {
			r.name = l.text
			return nil
		}
		fallthrough
	case "NAME":
		return fail(l.words[0].at, quote(l.words[0].text)+" is not a section of an MPS file", "the sections are NAME, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA")
	}
	c, err := r.card(l)
	if err != nil {
		return err
	}
	switch r.section {
	case "ROWS":
		return r.declareRow(c)
	case "COLUMNS":
		return r.columnEntries(c)
	case "BOUNDS":
		return r.bound(c)
	}
	if !r.inFirstSet(c.name) {
		return nil
	}
	return r.eachEntry(c, r.setSide)
}

// header opens the section that l names, if it names one. A word like RHS that
// has fields after it is data, since a column may have such a name.
func (r *mpsReader) header(l *mpsLine) (opened bool, err error) {
	first := l.words[0]
	early := len(r.rowIndex) == 0 && r.section != "ROWS"
	flush := first.at == l.at
	alone := l.count == 1 || flush && isMPSComment(l.words[1].text)
	if !alone && !early && (!flush || l.count > 2) {
		return false, nil
	}
	word := strings.ToUpper(first.text)
	switch word {
	case "NAME":
		r.name = l.text[first.at-l.at+len(first.text):]
	case "OBJSENSE", "OBJSENS":
		if word = "OBJSENSE"; !alone {
			err = r.objectiveSense(l.words[1])
		}
	case "OBJNAME":
		if !alone {
			r.chosenRow = l.words[1].text
		}
	case "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA":
	case "LAZYCONS":
		word = "ROWS"
	case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION":
		return true, unsupported(first.at, "the quadratic section "+word)
	case "SOS", "SETS":
		return true, unsupported(first.at, "an SOS (special ordered set)")
	case "INDICATORS", "GENCONS", "PWLOBJ", "USERCUTS":
		return true, unsupported(first.at, "the section "+word)
	default:
		return false, nil
	}
	r.section, r.set, r.lastSet = word, "", ""
	return true, err
}

func (r *mpsReader) objectiveSense(w mpsField) error {
	if r.sense, r.hasSense = senseOf(w.text); !r.hasSense {
		return fail(w.at, quote(w.text)+" is not a direction", "write MAX or MIN after OBJSENSE")
	}
	return nil
}

// readSenseComment honours the comments in which PuLP and lp_solve record a
// maximum. In fixed MPS lp_solve negates the costs, but not the constant.
func (r *mpsReader) readSenseComment(text string) {
	switch negated := strings.Index(text, "\n*<meta origsense='MAX'>"); {
	case r.hasSense:
	case strings.HasPrefix(text, maximumComment):
		r.sense = tableau.Maximize
		r.notes.add(0, "the objective is maximised, as this comment says; most solvers would pass over it and minimise", "")
	case negated >= 0:
		r.sense = tableau.Maximize
		for k, t := range r.objective.terms {
			r.objective.terms[k].coefficient = t.coefficient.neg()
		}
		r.notes.add(negated+1, "this comment says that lp_solve negated the costs of a maximum, so the maximum is restored; solvers would minimise the costs as written", "")
	}
}

func (r *mpsReader) declareRow(c mpsCard) error {
	name := c.name.text
	if _, taken := r.rowIndex[name]; taken {
		return fail(c.name.at, "there are two rows named "+quote(name), "rename one of them")
	}
	if !isAnyOf(c.kind.text, "n", "l", "g", "e") || name == "" {
		return fail(c.at, "this is not a row's type and name", "write N, L, G or E, and then the name")
	}
	kind := c.kind.text[0] &^ 0x20
	switch {
	case len(r.rowIndex) > 2*maxRows:
		return tooManyRows(c.name.at)
	case kind != 'N':
		r.rowIndex[name] = len(r.rows)
		r.specs = append(r.specs, mpsRow{kind: kind})
		return r.addRow(row{name: name, at: c.name.at})
	case r.objectiveName == "" && (r.chosenRow == "" || r.chosenRow == name):
		r.rowIndex[name], r.objectiveName = objectiveRow, name
	default:
		r.rowIndex[name] = spareRow
		r.notes.add(c.name.at, "only one N row is the objective; left out: %s", name)
	}
	return nil
}

func (r *mpsReader) columnEntries(c mpsCard) (err error) {
	if c.marker != "" {
		if r.inMarker = isAnyOf(c.marker, "intorg"); !r.inMarker && !isAnyOf(c.marker, "intend") {
			return unsupported(c.at, "the marker "+clip(c.marker))
		}
		return nil
	}
	if c.name.text == "" && r.column < 0 {
		return fail(c.at, "this line does not name its column", "write the column, the row and the coefficient")
	}
	if c.name.text != "" && (r.column < 0 || c.name.text != r.variables[r.column].name) {
		if r.column, err = r.variable(c.name.text, c.name.at); err != nil {
			return err
		}
		if r.inMarker && !r.variables[r.column].integer {
			r.marked = append(r.marked, r.column)
			r.relax(r.column, c.name.at)
		}
	}
	return r.eachEntry(c, r.addTerm)
}

// eachEntry calls use for each row and value of a line.
func (r *mpsReader) eachEntry(c mpsCard, use func(row int, value mpsField) error) error {
	for k, entry := range c.entries {
		if k > 0 && entry.name.text == "" && entry.value.text == "" {
			break
		}
		i, known := r.rowIndex[entry.name.text]
		switch {
		case entry.name.text == "" || entry.value.text == "":
			return fail(c.end, "a row's name or its number is missing", "give each row on the line a number")
		case !known:
			return fail(entry.name.at, "there is no row named "+quote(entry.name.text), "check the spelling, or list it under ROWS")
		case i != spareRow:
			if err := use(i, entry.value); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *mpsReader) addTerm(i int, value mpsField) error {
	x, err := r.field(value.text, value.at)
	terms := &r.objective.terms
	if i != objectiveRow {
		terms = &r.rows[i].terms
	}
	*terms = append(*terms, term{r.column, x})
	return err
}

func (r *mpsReader) setSide(i int, value mpsField) error {
	l, err := r.limitField(value)
	switch {
	case err != nil:
		return err
	case l.infinite != 0 && (i == objectiveRow || r.section == "RANGES"):
		return fail(value.at, "this number cannot be infinite", "remove the entry")
	case i != objectiveRow && r.section == "RHS":
		r.specs[i].rhs = l
	case i != objectiveRow:
		r.specs[i].span, r.specs[i].hasRange = l.value, true
	case r.section == "RHS" && l.sign() != 0:
		r.objective.constant = l.value.neg()
		r.notes.add(value.at, "the objective row's right side r is read as the constant -r; solvers disagree, and GLPK reads +r", "")
	}
	return nil
}

func (r *mpsReader) limitField(f mpsField) (limit, error) {
	if word, sign := cutSign(f.text); isAnyOf(word, "inf", "infinity") {
		return limit{infinite: int(sign)}, nil
	}
	x, err := r.field(f.text, f.at)
	return finite(x), err
}

// inFirstSet reports whether a line belongs to the section's first set of
// values, which is the one that counts. A blank name repeats the one above.
func (r *mpsReader) inFirstSet(name mpsField) bool {
	if name.text != "" {
		r.lastSet = name.text
	}
	if r.set == "" {
		r.set = r.lastSet
	}
	if r.lastSet != r.set {
		r.notes.add(name.at, "only the first set in "+r.section+" is used; the others are left out", "")
	}
	return r.lastSet == r.set
}
