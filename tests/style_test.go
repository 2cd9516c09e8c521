package tests

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// usesResultOf reports whether a condition reads something that a statement assigns.
func usesResultOf(statement ast.Stmt, condition ast.Expr) (uses bool) {
	var assigned []ast.Expr
	switch s := statement.(type) {
	case *ast.AssignStmt:
		assigned = s.Lhs
	case *ast.IncDecStmt:
		assigned = []ast.Expr{s.X}
	}
	ast.Inspect(condition, func(node ast.Node) bool {
		for _, target := range assigned {
			part, ok := node.(ast.Expr)
			uses = uses || ok && types.ExprString(part) == types.ExprString(target)
		}
		return !uses
	})
	return uses
}

func TestNoIfHidesAnUnrelatedStatement(t *testing.T) {
	t.Parallel()
	files := token.NewFileSet()
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		for node := range ast.Preorder(file) {
			if s, ok := node.(*ast.IfStmt); ok && s.Init != nil && !usesResultOf(s.Init, s.Cond) {
				t.Errorf("%s: the condition does not use the statement before it", files.Position(s.Pos()))
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
