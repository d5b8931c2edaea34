// Package movetest lets each layer test that it describes every kind of move.
package movetest

import (
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"path/filepath"
	"strings"
	"testing"

	"pivotlab/tableau"
)

// Kinds returns every constant of the type tableau.MoveKind, as the engine's source declares them.
func Kinds(t testing.TB) []tableau.MoveKind {
	t.Helper()
	engine, err := build.Import("pivotlab/tableau", "", 0)
	if err != nil {
		t.Fatal(err)
	}
	var kinds []tableau.MoveKind
	for _, name := range engine.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(engine.Dir, name), nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.ValueSpec); ok && declaresKind(spec) {
				quoted := spec.Values[0].(*ast.BasicLit).Value
				kinds = append(kinds, tableau.MoveKind(strings.Trim(quoted, `"`)))
			}
		}
	}
	return kinds
}

func declaresKind(spec *ast.ValueSpec) bool {
	name, ok := spec.Type.(*ast.Ident)
	return ok && name.Name == "MoveKind" && spec.Values != nil
}
