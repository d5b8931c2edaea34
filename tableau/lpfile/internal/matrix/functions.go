package matrix

import (
	"cmp"
	"slices"
	"strings"

	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
)

func withoutLibrary(name string) string {
	for _, library := range []string{"np.", "numpy.", "math."} {
		name = strings.TrimPrefix(name, library)
	}
	return name
}

// A constructor is a function that only spells a value out.
type constructor struct {
	parameters []string // as bind takes them; with none it takes any number of values
	make       func(construction) (value, error)
}

// A construction is one call of a constructor, which the parser has just passed.
type construction struct {
	*parser
	call  call
	bound arguments
}

func constructorNamed(l language, name string) (constructor, bool) {
	inR := l == rLanguage || l == bare
	name = withoutLibrary(name)
	switch {
	case name == "matrix" && inR:
		return constructor{[]string{"data", "nrow", "ncol", "byrow", "(dimnames)"}, construction.rMatrix}, true
	case name == "array" && l != rLanguage, name == "asarray", name == "matrix", name == "vector":
		return constructor{[]string{"object", "(dtype)"}, construction.array}, true
	case inR && (name == "c" || name == "rbind" || name == "cbind"):
		return constructor{nil, construction.rCombination}, true
	case inR && name == "rep":
		return constructor{[]string{"x", "times"}, construction.rRepetition}, true
	case inR && name == "t":
		return constructor{[]string{"x"}, construction.rTranspose}, true
	case slices.Contains([]string{"zeros", "ones", "eye", "inf", "Inf"}, name):
		return constructor{[]string{"shape", "columns"}, construction.filled}, true
	case slices.Contains([]string{"len", "length", "size", "float"}, name):
		return constructor{[]string{"x"}, construction.measure}, true
	}
	return constructor{}, false
}

// function reads a call of a constructor, and refuses any other.
func (p *parser) function(name token) (value, error) {
	made, known := constructorNamed(p.language, name.text)
	if !known || p.names[name.text] != nil && name.text != "c" {
		return value{}, p.notLiteral(name)
	}
	c, err := p.call(name)
	if err != nil {
		return value{}, err
	}
	var bound arguments
	if made.parameters != nil {
		bound, err = c.bind(made.parameters)
	}
	if err != nil {
		return value{}, err
	}
	v, err := made.make(construction{p, c, bound})
	v.at, v.isList = name.at, false
	return v, err
}

func (c construction) refusal() error { return c.notLiteral(c.call.name) }

func (c construction) array() (value, error) {
	v := c.bound["object"]
	if v.isScalar { // as in Sage's matrix(2, [...])
		return v, c.refusal()
	}
	// Whole numbers are the same in every type, but a type for them would cut the others.
	typeName := c.ahead(-2).text
	isFraction := func(x cell) bool { return !x.Value.Rat().IsInt() }
	if len(c.call.arguments) > 1 && strings.Contains(typeName, "int") && slices.ContainsFunc(v.cells, isFraction) {
		return v, c.refusal()
	}
	return v, nil
}

// filled makes zeros, ones, infinities or an identity. One size alone means a square, except to NumPy.
func (c construction) filled() (value, error) {
	name, sizes := withoutLibrary(c.call.name.text), flattened([]value{c.bound["shape"], c.bound["columns"]})
	if len(sizes) == 1 && name != c.call.name.text && name != "eye" {
		sizes = []cell{whole(1), sizes[0]}
	}
	if len(sizes) == 0 || len(sizes) > 2 {
		return value{}, c.refusal()
	}
	rows, rowsOK := sizes[0].count()
	columns, columnsOK := sizes[len(sizes)-1].count()
	if !rowsOK || !columnsOK {
		return value{}, c.refusal()
	}
	return c.arithmetic.table(rows, columns, c.call.name.at, func(i, j int) cell {
		if name == "ones" || name == "eye" && i == j {
			return whole(1)
		}
		return constants[name] // which is 0 but for an infinity
	})
}

// measure gives a value's size, or the infinity of float("inf").
func (c construction) measure() (value, error) {
	x := c.bound["x"]
	switch name := c.call.name.text; {
	case name == "size":
		return rowOf([]cell{whole(x.rows()), whole(x.columns)}), nil
	case name == "float" && x.isScalar && x.cells[0].text == "inf":
		return scalar(constants["inf"], 0), nil
	case name == "float" && x.isScalar && x.cells[0].text == "-inf":
		return scalar(cell{Limit: model.Limit{Infinite: -1}}, 0), nil
	case name != "float" && !x.isNested && min(x.rows(), x.columns) == 1:
		return scalar(whole(len(x.cells)), 0), nil
	}
	return value{}, c.refusal()
}

// rCombination is R's c, rbind or cbind. The first goes through a matrix column by column.
func (c construction) rCombination() (value, error) {
	var parts []value
	for _, a := range c.call.arguments {
		if a.err != nil {
			return value{}, a.err
		}
		part := a.value
		if c.call.name.text != "rbind" && part.rows() > 1 || part.isNested && c.call.name.text == "cbind" {
			part = part.transposed()
		}
		parts = append(parts, part)
	}
	if c.call.name.text == "c" {
		return rowOf(flattened(parts)), nil
	}
	v, err := joined(parts, stacked)
	if c.call.name.text == "cbind" {
		v = v.transposed()
	}
	v.isNested = true
	return v, err
}

// rTranspose takes a vector for a column, as R does.
func (c construction) rTranspose() (value, error) {
	v := c.bound["x"]
	if v.isNested || v.rows() > 1 {
		v = v.transposed()
	}
	v.isNested = true
	return v, nil
}

func (c construction) rRepetition() (value, error) {
	times, ok := c.bound["times"].count()
	if !ok || c.bound["x"].rows() != 1 {
		return value{}, c.refusal()
	}
	return c.arithmetic.repeated(rowOf(c.bound["x"].cells), times)
}

// rMatrix fills a matrix column by column, unless byrow is true.
func (c construction) rMatrix() (value, error) {
	data := c.bound["data"].cells
	rows, hasRows := c.bound["nrow"].count()
	columns, hasColumns := c.bound["ncol"].count()
	switch {
	case len(c.call.arguments) == 1 && c.bound["data"].rows() > 1 && c.language == bare: // NumPy's, or Sage's
		return c.bound["data"], nil
	case !hasRows:
		columns = cmp.Or(columns, 1)
		rows = len(data) / columns
	case !hasColumns:
		columns = len(data) / max(rows, 1)
	}
	misread := !hasRows && !c.bound["nrow"].isAbsent() || !hasColumns && !c.bound["ncol"].isAbsent()
	fills := len(data) == rows*columns || len(data) == 1
	if misread || c.bound["data"].rows() != 1 || !fills {
		return value{}, report.Fail(c.call.name.at, "these numbers do not fill a matrix of this size",
			"check them against nrow and ncol")
	}
	byRow := c.bound["byrow"].isTrue()
	v, err := c.arithmetic.table(rows, columns, c.call.name.at, func(i, j int) cell {
		if byRow {
			return data[(i*columns+j)%len(data)]
		}
		return data[(j*rows+i)%len(data)]
	})
	v.isNested = true
	return v, err
}
