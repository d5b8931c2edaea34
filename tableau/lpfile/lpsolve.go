package lpfile

import "pivotlab/tableau"

// An lpSolveReader reads the LP format of lp_solve, whose statements end with ";".
type lpSolveReader struct {
	*parser
	labelled map[string]int // rows, by label
}

// readLPSolve also reports whether the text uses what lp_solve itself lacks.
func readLPSolve(text string) (m *model, foreign bool, err error) {
	r := &lpSolveReader{newParser(text, LPSolve), map[string]int{}}
	r.atKeyword = func() bool { return r.subjectToWords(&r.tok) == 2 || r.tok.text == "s.t." }
	if r.tok.kind == tokEnd {
		return nil, false, noProblem()
	}
	for read := r.objectiveStatement; r.tok.kind != tokEnd; read = r.statement {
		if err := read(); err != nil {
			return nil, false, err
		}
		if r.accept(tokSemicolon) {
			continue
		}
		if r.tok.endsLine() {
			return nil, false, fail(r.prev.end, "this statement does not end with a semicolon", `add ";"`)
		}
		return nil, false, r.unexpected(`end the statement with ";"`)
	}
	r.noteSolverDoubts()
	return r.model, r.boardOnly, nil
}

func (r *lpSolveReader) objectiveStatement() (err error) {
	if r.tok.isSense() {
		if r.acceptSense(); !r.accept(tokColon) {
			return fail(r.prev.end, "lp_solve needs a colon here", `write "max:" or "min:"`)
		}
	} else {
		r.sense = tableau.Maximize
		r.notes.add(r.tok.start, `the objective has no "max:" or "min:", so it is maximised; some versions of lp_solve would minimise it`, "")
	}
	if r.tok.kind != tokSemicolon {
		r.objective, err = r.expression()
	}
	return err
}

func (r *lpSolveReader) statement() error {
	if r.tok.kind == tokSemicolon {
		return nil
	}
	if next := r.peek(); next.kind == tokName || r.tok.is("sos1", "sos2") && next.kind != tokRelation && !next.isSign() {
		switch {
		case r.tok.is("int", "bin", "free"):
			return r.declaration()
		case r.tok.is("sec", "sin"):
			return unsupported(r.tok.start, "a semi-continuous variable")
		case r.tok.is("sos", "sos1", "sos2"):
			return unsupported(r.tok.start, "an SOS (special ordered set)")
		}
	}
	if r.tok.isSense() && r.peek().kind == tokColon {
		return fail(r.tok.start, "this is a second objective", "keep one problem to a file, with one max or min")
	}
	label := r.label()
	if label != "" && r.tok.kind == tokRelation {
		return r.secondSide(label)
	}
	before := r.mentions
	c, err := r.comparison(r.side)
	if err != nil {
		return err
	}
	if label == "" && r.mentions == before+1 && c.isBound() {
		return r.setSolverBounds(c.terms[0].variable, c.bound(), c.at)
	}
	r.labelled[label] = len(r.rows)
	return r.addRow(c.row(label))
}

// secondSide reads "name: >= 2", which makes a range of an earlier row.
func (r *lpSolveReader) secondSide(label string) error {
	at := r.prev.start
	i, known := r.labelled[label]
	if prefix, digits := splitIndex(label); !known && prefix == "R" && len(digits) < 5 {
		i = int(appendDigits(0, digits)) - 1
		known = 0 <= i && i < len(r.rows)
	}
	if !known {
		return fail(at, "there is no row named "+quote(label)+" to give this limit to", "write the row's terms before the relation")
	}
	relation := r.relationSign()
	s, err := r.constantSide()
	if err != nil {
		return err
	}
	r.rows[i].sides = r.rows[i].sides.with(relation, s.beyond(side{}))
	return r.rows[i].sides.check(at)
}

// declaration reads "int x, y", "bin x" or "free x".
func (r *lpSolveReader) declaration() error {
	word := r.tok
	for r.advance(); r.tok.kind == tokName; r.accept(tokComma) {
		j, err := r.namedVariable()
		if err != nil {
			return err
		}
		switch v := &r.variables[j]; {
		case word.is("free"):
			v.bounds = freeInterval().replacedBy(v.bounds)
		case word.is("bin"):
			v.bounds = unitInterval()
			fallthrough
		default:
			r.relax(j, word.start)
		}
	}
	return nil
}
