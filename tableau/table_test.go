package tableau

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// constantsOf returns the value of every constant of the named type in the package's source.
func constantsOf(t *testing.T, typeName string) []string {
	t.Helper()
	paths, err := filepath.Glob("*.go")
	if err != nil {
		t.Fatal(err)
	}
	var values []string
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if group, ok := declaration.(*ast.GenDecl); ok && group.Tok == token.CONST {
				for _, spec := range group.Specs {
					values = append(values, valuesOf(t, spec.(*ast.ValueSpec), typeName)...)
				}
			}
		}
	}
	return values
}

// valuesOf reads both `Name Type = "value"` and `Name = Type("value")`.
func valuesOf(t *testing.T, spec *ast.ValueSpec, typeName string) []string {
	t.Helper()
	var values []string
	for i, value := range spec.Values {
		valueType := spec.Type
		if conversion, ok := value.(*ast.CallExpr); ok {
			valueType = conversion.Fun
			value = conversion.Args[0]
		}
		if name, ok := valueType.(*ast.Ident); !ok || name.Name != typeName {
			continue
		}
		literal, ok := value.(*ast.BasicLit)
		if !ok {
			t.Fatalf("%s is not given as a string literal", spec.Names[i])
		}
		text, err := strconv.Unquote(literal.Value)
		if err != nil {
			t.Fatal(err)
		}
		values = append(values, text)
	}
	return values
}

func requireOneEntryEach[Name ~string](t *testing.T, typeName string, listed []Name) {
	t.Helper()
	var entries []string
	for _, name := range listed {
		entries = append(entries, string(name))
	}
	constants := constantsOf(t, typeName)
	slices.Sort(entries)
	slices.Sort(constants)
	if !slices.Equal(entries, slices.Compact(constants)) {
		t.Errorf("the constants of type %s are %q, but its table has %q", typeName, constants, entries)
	}
}

func TestEveryConstantIsInItsTable(t *testing.T) {
	requireOneEntryEach(t, "Rule", Rules())
	requireOneEntryEach(t, "Tie", Ties())
	requireOneEntryEach(t, "Start", Starts())
	requireOneEntryEach(t, "MoveKind", namesIn(moves))
	requireOneEntryEach(t, "IntegerMethod", integerMethods)
}

func TestEveryEntryIsWhole(t *testing.T) {
	for _, rule := range rules {
		if rule.score == nil || rule.compare == nil {
			t.Errorf("the rule %q needs score and compare", rule.name)
		}
	}
	if rules[0].compareDual == nil {
		t.Error("the default rule needs compareDual, since it stands in for the rules that have none")
	}
	for _, tie := range ties {
		if tie.compare == nil {
			t.Errorf("the tie-break %q needs compare", tie.name)
		}
	}
	for _, start := range starts {
		if start.first == nil {
			t.Errorf("the start %q needs first", start.name)
		}
	}
	for _, kind := range moves {
		if kind.check == nil || kind.apply == nil || kind.inspect == nil {
			t.Errorf("the kind of move %q needs check, apply and inspect", kind.name)
		}
	}
}
