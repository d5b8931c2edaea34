package matrix

import (
	"strings"

	"pivotlab/tableau"
	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/report"
)

// A tool is a solver's function. Unless its build says otherwise, it minimises over x ≥ 0.
type tool struct {
	language   language
	name       string
	parameters []string // as call.bind takes them
	build      func(*builder)
}

var tools = []tool{
	{
		language: python, name: "linprog", build: buildSciPy,
		parameters: []string{
			"c", "A_ub", "b_ub", "A_eq", "b_eq", "bounds", "(method)", "(callback)", "(options)", "(x0)",
			"integrality",
		},
	},
	{
		language: matlab, name: "linprog", build: buildMATLAB,
		parameters: []string{"f", "A", "b", "Aeq", "beq", "lb", "ub", "(x0)", "(options)"},
	},
	{
		language: matlab, name: "intlinprog", build: buildMATLAB,
		parameters: []string{"f", "intcon", "A", "b", "Aeq", "beq", "lb", "ub", "(x0)", "(options)"},
	},
	{
		language: rLanguage, name: "lp", build: buildLPSolve,
		parameters: []string{
			"direction", "objective.in", "const.mat", "const.dir", "const.rhs", "transpose.constraints",
			"int.vec", "(presolve)", "(compute.sens)", "binary.vec", "all.int", "all.bin", "(scale)",
			"!dense.const", "(num.bin.solns)", "(use.rw)", "(timeout)",
		},
	},
	{
		language: rLanguage, name: "simplex", build: buildBoot,
		parameters: []string{"a", "A1", "b1", "A2", "b2", "A3", "b3", "maxi", "(n.iter)", "(eps)"},
	},
	{
		language: python, name: "InteractiveLPProblem", build: func(b *builder) { buildSage(b, "") },
		parameters: []string{
			"A", "b", "c", "x", "constraint_type", "variable_type", "problem_type", "(base_ring)",
			"(is_primal)", "objective_constant_term",
		},
	},
	{
		language: python, name: "InteractiveLPProblemStandardForm", build: func(b *builder) { buildSage(b, ">=") },
		parameters: []string{
			"A", "b", "c", "x", "problem_type", "(slack_variables)", "(auxiliary_variable)", "(base_ring)",
			"(is_primal)", "(objective_name)", "objective_constant_term",
		},
	},
}

func toolNamed(l language, t token) *tool {
	name := t.text[strings.LastIndexByte(t.text, '.')+1:]
	for k := range tools {
		if t.kind == nameToken && tools[k].language == l && tools[k].name == name {
			return &tools[k]
		}
	}
	return nil
}

func buildSciPy(b *builder) {
	b.objective("c", nil)
	b.rows("A_ub", "b_ub", always(model.AtMost))
	b.rows("A_eq", "b_eq", always(model.Equal))
	if bounds := b.arguments["bounds"]; !bounds.isAbsent() {
		if len(bounds.cells) != 2 && bounds.columns != 2 {
			b.fail(bounds.at, "the bounds must be pairs", "write them as [(0, None), (1, 5)]")
			return
		}
		bounds.columns = 2
		pairs := bounds.transposed()
		b.limit(model.AtLeast, b.eachOrOne("bounds", pairs.row(0), b.width()))
		b.limit(model.AtMost, b.eachOrOne("bounds", pairs.row(1), b.width()))
	}
	for j, kind := range b.eachOrOne("integrality", b.list("integrality"), b.width()) {
		at := b.arguments["integrality"].at
		switch n, ok := kind.count(); {
		case !ok || n > 1:
			b.keep(report.Unsupported(at, "a semi-continuous variable"))
		case n == 1:
			b.model.Relax(j, at)
		}
	}
}

func buildMATLAB(b *builder) {
	b.objective("f", nil)
	b.rows("A", "b", always(model.AtMost))
	b.rows("Aeq", "beq", always(model.Equal))
	b.makeFree()
	if b.arguments["lb"].isAbsent() {
		b.model.Notes.Add(b.at, "in MATLAB a variable is free unless lb is given; for x >= 0, give zeros as lb", "")
	}
	b.limit(model.AtLeast, b.sized("lb", b.list("lb"), b.width()))
	b.limit(model.AtMost, b.sized("ub", b.list("ub"), b.width()))
	b.atIndices("intcon", b.model.Relax)
}

func buildLPSolve(b *builder) {
	b.sense("direction", tableau.Minimize)
	b.objective("objective.in", nil)
	if byRow, given := b.arguments["transpose.constraints"]; given && !byRow.isTrue() {
		b.arguments["const.mat"] = b.arguments["const.mat"].transposed()
	}
	b.require("const.dir")
	b.rows("const.mat", "const.rhs", b.relations("const.dir", "const.mat"))
	b.atIndices("int.vec", b.model.Relax)
	b.atIndices("binary.vec", b.model.RelaxBinary)
	for j := range b.width() {
		if all := b.arguments["all.int"]; all.isTrue() {
			b.model.Relax(j, all.at)
		}
		if all := b.arguments["all.bin"]; all.isTrue() {
			b.model.RelaxBinary(j, all.at)
		}
	}
}

func buildBoot(b *builder) {
	if b.arguments["maxi"].isTrue() {
		b.model.Sense = tableau.Maximize
	}
	b.objective("a", nil)
	b.rows("A1", "b1", always(model.AtMost))
	b.rows("A2", "b2", always(model.AtLeast))
	b.rows("A3", "b3", always(model.Equal))
}

// buildSage takes the variable_type that holds if none is given.
func buildSage(b *builder, usualSign string) {
	b.sense("problem_type", tableau.Maximize)
	b.objective("c", b.list("x"))
	b.rows("A", "b", b.relations("constraint_type", "A"))
	if constant := b.sized("objective_constant_term", b.numbers("objective_constant_term"), 1); constant != nil {
		b.model.Objective.Constant = constant[0].Value
	}
	signs := b.list("variable_type")
	if signs == nil {
		signs = []cell{{kind: stringCell, text: usualSign}}
		if usualSign == "" {
			b.model.Notes.Add(b.at, `in Sage a variable is free unless the call says variable_type=">="`, "")
		}
	}
	b.makeFree()
	for j, sign := range b.eachOrOne("variable_type", signs, b.width()) {
		if word := b.oneOf("variable_type", sign, ">=", "<=", "", "free"); word == ">=" || word == "<=" {
			bounds := &b.model.Variables[j].Bounds
			*bounds = bounds.With(relationNamed[word], model.Limit{})
		}
	}
}
