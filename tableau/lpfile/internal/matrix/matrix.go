// Package matrix reads a problem that is given as c, A and b: bare, or as the arguments of
// a solver's call in Python, MATLAB or R. It reads literals, and executes nothing.
package matrix

import (
	"strings"

	"pivotlab/tableau/lpfile/internal/model"
	"pivotlab/tableau/lpfile/internal/source"
)

// A language settles what a bracket, a quote and a comment mean.
type language int

const (
	bare   language = iota // no call
	python                 // and Sage
	matlab
	rLanguage
)

var (
	// namedMatrix finds a list of numbers in square brackets or LaTeX that is given a name, or A in any form.
	namedMatrix = source.LazyPattern(`(?:=|<-)[\s&]*-?(?:[\w.]+\()?(?:\[\s*)+[-−+]?[\d./]+[\s,;]+[-−]?[\d.]` +
		`|=[\s&]*(?:\\begin\{\w?matrix|\\left[\[(]\s*\\begin)` +
		`|\bA[ \t]*(?:=|<-)\s*(?:\w*[\[(]\s*)*-?[\d./]+[ \t,]+-?\d`)

	wholeLineComment = source.LazyPattern(`(?m)^[ \t]*[#%].*`)
	linprogCall      = source.LazyPattern(`\b(?:int)?linprog *\(`)
	sageCall         = source.LazyPattern(`\bInteractiveLPProblem\w* *\(`)
	rCall            = source.LazyPattern(`\b(?:lp|simplex) *\([^)]*[,(]`)
	pythonWord       = source.LazyPattern(`\b(?:np|numpy|scipy)\.\w|(?m:^[ \t]*(?:import|from) )|\bNone\b|` +
		`linprog *\([^;\n]*\b(?:c|[Ab]_ub|[Ab]_eq|bounds) *=`)
	nestedList  = source.LazyPattern(`\[\s*[\[(]|\(\s*\([^()]*\)\s*,`)
	matlabTable = source.LazyPattern(`\]\s*;\s*\[[^=]*\]\s*\]|\[[-\d., ]*(?:;|\d +-?\d)`)
)

// Matches reports whether a text looks as if it gave matrices.
func Matches(text string) bool {
	const mostBytes = 1 << 14
	text = text[:min(len(text), mostBytes)]
	if !strings.ContainsAny(text, `[(\`) && !strings.Contains(text, "A =") && !strings.Contains(text, "A=") {
		return false // and most texts are spared the cost of compiling the patterns
	}
	return languageOf(text) != bare || namedMatrix().MatchString(wholeLineComment().ReplaceAllString(text, ""))
}

func languageOf(text string) language {
	text = wholeLineComment().ReplaceAllString(text, "")
	switch {
	case sageCall().MatchString(text):
		return python
	case linprogCall().MatchString(text):
		// SciPy and MATLAB both have a linprog, but SciPy takes a matrix only as a list of lists.
		if pythonWord().MatchString(text) || nestedList().MatchString(text) && !matlabTable().MatchString(text) {
			return python
		}
		return matlab
	case rCall().MatchString(text):
		return rLanguage
	}
	return bare
}

// Read reads the problem.
func Read(text string) (*model.Model, error) {
	p := &parser{language: languageOf(text), names: map[string]*binding{}, model: model.New()}
	p.code = code{text}
	p.arithmetic = arithmetic{code: p.code, model: p.model}
	if p.language == bare {
		text = withoutLaTeX(text)
	}
	var err error
	p.tokens, err = tokensOf(text, p.language)
	if err != nil {
		return nil, err
	}
	if p.language == bare {
		return p.model, p.readBare()
	}
	return p.model, program{p}.read()
}
