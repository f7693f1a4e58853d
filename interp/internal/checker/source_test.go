package checker

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp/internal/formula"
)

func dictionaryFiles(t *testing.T) map[string]string {
	names, _ := filepath.Glob("../dictionary/*.go")
	files := map[string]string{}
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[filepath.Base(name)] = string(text)
	}
	return files
}

// TestFunctionsAreTheirDefinitions reads each function of package dictionary. Its body
// must be the same tree of the same meanings as the definition in its entry, line by
// line, though it may name any step. The J beside a step must be what that step does.
func TestFunctionsAreTheirDefinitions(t *testing.T) {
	for _, problem := range checkSource(t, dictionaryFiles(t)) {
		t.Error(problem)
	}
}

// TestWrongFunctions shows that the reading can fail, by planting one slip at a time in the Go code.
func TestWrongFunctions(t *testing.T) {
	for _, slip := range []struct{ file, right, wrong, want string }{
		{"base.go", `// *.\differs`, `// *\differs`, "in indexOf, the comment"},
		{"base.go", "j.Verb(`*.\\`)", "j.Verb(`*\\`)", "the body of indexOf"},
		{"base.go", "differs := j.NotEqual(x, y)", "differs := j.NotEqual(y, x)", "the body of indexOf"},
		{"base.go", "j.Base(two, y)", "j.Base(one, y)", "the body of base2"},
		{"base.go", "j.Base(two, y) // 2#.y.", "j.Base(two, y)", "in base2, the comment"},
		{"base.go", "j.Verb(`+/`).Monad(leading)", "j.Verb(`+/`).Dyad(one, leading)", "the body of indexOf"},
		{"base.go", "j.Verb(`+/`).Monad(leading)", "j.Verb(`+/`).Monad(differs)", "the body of indexOf"},
		{"base.go", "\tsizes := ", "\tfor range y.Len() {\n\t}\n\tsizes := ", "the body of antibase2"},
		{"base.go", "if holds(j.LessThan(y, two))", "if y.Len() < 2", "the body of bits"},
		{"base.go", "// numeric y.\n\n", "// numeric y.\n", "the body of antibase"},
		{"base.go", "j.Shape(j.Magnitude(y), zero)", "j.Shape(j.Negate(j.Negate(j.Negate(j.Negate(y)))), zero)", "nests 5 calls"},
		{"structure.go", "j.Reverse(axes)", "j.Rotate(one, axes)", "the body of transpose"},
		{"conjunctions_dot.go", "j.Verb(`u..v`, u, v)", "j.Verb(`u..v`, v, u)", "the body of det"},
		{"base.go", "// base2 is #. y", "// base2 is nothing", "#. y has no function"},
		{"base.go", "func base2(", "func binary(", "should be named"},
		{"search.go", "(spec/search.md#equal)", "(spec/search.md#match)", "should name"},
	} {
		files := dictionaryFiles(t)
		if !strings.Contains(files[slip.file], slip.right) {
			t.Fatalf("%s no longer holds %s", slip.file, slip.right)
		}
		files[slip.file] = strings.Replace(files[slip.file], slip.right, slip.wrong, 1)
		if got := strings.Join(checkSource(t, files), "\n"); !strings.Contains(got, slip.want) {
			t.Errorf("with %q for %q, the problems are %q", slip.wrong, slip.right, got)
		}
	}
}

// function is a function of package dictionary.
type function struct {
	*ast.FuncDecl
	file      string
	positions *token.FileSet
	comments  map[int]string // by line
}

// checkSource returns the ways in which the files differ from the definitions.
func checkSource(t *testing.T, files map[string]string) (problems []string) {
	functions, positions := map[string]function{}, token.NewFileSet() // by what their comments say that they are
	for name, text := range files {
		file, err := parser.ParseFile(positions, name, text, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		comments := map[int]string{}
		for _, c := range file.Comments {
			comments[positions.Position(c.Pos()).Line] = strings.TrimSpace(c.Text())
		}
		for _, declaration := range file.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok {
				_, meaning, _ := strings.Cut(f.Doc.Text(), " is ")
				meaning, _, _ = strings.Cut(strings.TrimPrefix(meaning, "the auxiliary "), " (spec/")
				functions[meaning] = function{f, name, positions, comments}
			}
		}
	}
	blocks, m := formula.Blocks(), newPlainMachine()
	uses, err := formula.Uses(blocks)
	if err != nil {
		t.Fatal(err)
	}
	methods := listed(t, "Seven methods")
	if len(methods) != 7 {
		t.Fatalf("the meanings with methods of their own are %q", methods)
	}
	needed := map[string]bool{} // the meanings that are formulas, and the auxiliaries that those use
	var need func(meaning string)
	need = func(meaning string) {
		if !needed[meaning] && !slices.Contains(methods, meaning) {
			needed[meaning] = true
			for _, used := range uses[meaning] {
				need(used)
			}
		}
	}
	for meaning := range uses {
		if !formula.IsAuxiliary(meaning) {
			need(meaning)
		}
	}
	last := map[string]token.Pos{} // the function before, in each file
	for _, b := range blocks {
		meaning := b.Meaning
		if len(b.Kinds) > 0 {
			meaning += " for m in " + strings.Join(b.Kinds, " ")
		}
		complain := func(format string, args ...any) { problems = append(problems, fmt.Sprintf(format, args...)) }
		f, found := functions[meaning]
		if slices.Contains(methods, meaning) && f.file != "methods.go" {
			complain("%s should be in methods.go", meaning)
		}
		if !needed[b.Meaning] || b.Given {
			continue
		} else if !found {
			complain("%s has no function", meaning)
			continue
		}
		page, _, _ := strings.Cut(strings.Replace(path.Base(b.Path), "kernel", "auxiliaries", 1), ".")
		r := &goReader{function: f, m: m, b: b, classes: b.Classes(), steps: map[string]string{}, complain: complain}
		want := r.definition()
		switch got := r.lines(f.Body); {
		case !strings.HasPrefix(strings.ToLower(f.Name.Name), strings.ToLower(b.Name)):
			complain("%s should be named %s", f.Name, b.Name)
		case !strings.HasPrefix(f.file, page) || f.Pos() < last[f.file]:
			complain("%s should be in %s.go, in the order of that page", f.Name, page)
		case !strings.Contains(f.Doc.Text(), "("+b.Path+")"):
			complain("the comment of %s should name %s", f.Name, b.Path)
		case !slices.Equal(got, want):
			complain("the body of %s is\n\t%s\nbut its definition is\n\t%s", f.Name, strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
		}
		last[f.file] = f.Pos()
	}
	return problems
}
