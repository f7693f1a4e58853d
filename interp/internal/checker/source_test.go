package checker

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
)

// native holds the auxiliaries whose Go twins do more than their definitions can.
var native = []string{"domainIf y", "lengthIf y", "rankIf y", "indexIf y", "codes y"}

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

// TestFunctionsAreTheirDefinitions reads each function of package dictionary. Its
// comment must be the definition in its entry, and its body the same tree of the
// same meanings, line by line.
func TestFunctionsAreTheirDefinitions(t *testing.T) {
	for _, problem := range checkSource(t, dictionaryFiles(t)) {
		t.Error(problem)
	}
}

// TestWrongFunctions shows that the reading can fail, by planting one slip at a time in the Go code.
func TestWrongFunctions(t *testing.T) {
	for _, slip := range []struct{ file, right, wrong, want string }{
		{"base.go", `//	+/*.\x.~:y.`, `//	+/*\x.~:y.`, "the comment of indexOf"},
		{"base.go", "j.Scan(j.LCM)", "j.Scan(j.Times)", "the body of indexOf"},
		{"base.go", "j.NotEqual.Of(x, y)", "j.NotEqual.Of(y, x)", "the body of indexOf"},
		{"base.go", "j.Base.Of(two, y)", "j.Base.Of(one, y)", "the body of base2"},
		{"base.go", "\tn := width(j, y)\n", "\tn := width(j, y)\n\tfor range y.Len() {\n\t}\n", "the body of antibase2"},
		{"base.go", "if holds(j.LessThan.Of(top, two))", "if y.Len() < 2", "the body of width"},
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
	file string
}

// checkSource returns the ways in which the files differ from the definitions.
func checkSource(t *testing.T, files map[string]string) (problems []string) {
	functions, positions := map[string]function{}, token.NewFileSet() // by what their comments say that they are
	for name, text := range files {
		file, err := parser.ParseFile(positions, name, text, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok {
				_, meaning, _ := strings.Cut(f.Doc.Text(), " is ")
				meaning, _, _ = strings.Cut(strings.TrimPrefix(meaning, "the auxiliary "), " (spec/")
				functions[meaning] = function{f, name}
			}
		}
	}
	blocks, m := formula.Blocks(), newPlainMachine()
	uses, err := formula.Uses(blocks)
	if err != nil {
		t.Fatal(err)
	}
	methods := formula.Listed("Seven methods")
	if len(methods) != 7 {
		t.Fatalf("the meanings with methods of their own are %q", methods)
	}
	needed := map[string]bool{} // the meanings that are formulas, and the auxiliaries that those use
	var need func(meaning string)
	need = func(meaning string) {
		if !needed[meaning] && !slices.Contains(methods, meaning) && !slices.Contains(native, meaning) {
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
		if !needed[b.Meaning] {
			continue
		} else if !found {
			complain("%s has no function", meaning)
			continue
		}
		page, _, _ := strings.Cut(strings.Replace(path.Base(b.Path), "kernel", "auxiliaries", 1), ".")
		prose, comment, _ := strings.Cut(f.Doc.Text(), "\n\n")
		r := goReader{m, b, map[string]string{}}
		switch got, want := r.lines(f.Body), r.definition(); {
		case !strings.HasPrefix(strings.ToLower(f.Name.Name), strings.ToLower(b.Name)):
			complain("%s should be named %s", f.Name, b.Name)
		case !strings.HasPrefix(f.file, page) || f.Pos() < last[f.file]:
			complain("%s should be in %s.go, in the order of that page", f.Name, page)
		case !strings.Contains(prose, "("+b.Path+")"):
			complain("the comment of %s should name %s", f.Name, b.Path)
		case comment != "\t"+strings.Join(b.Lines, "\n\t")+"\n":
			complain("the comment of %s is\n%sbut its definition is\n\t%s", f.Name, comment, strings.Join(b.Lines, "\n\t"))
		case !slices.Equal(got, want):
			complain("the body of %s is\n\t%s\nbut its definition is\n\t%s", f.Name, strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
		}
		last[f.file] = f.Pos()
	}
	return problems
}

// goReader writes a definition and a Go function in one notation: (verb arguments)
// for an application, and [form operands] for a derived verb.
type goReader struct {
	m     plainMachine
	b     formula.Block
	early map[string]string // what the function works out early, so as to keep the order of a sentence
}

func (r goReader) definition() (lines []string) {
	for _, line := range r.b.Parse(r.m.Machine) {
		text := r.phrase(line.Value)
		if line.Name != "" {
			text = strings.TrimSuffix(line.Name, ".") + "=." + text
		} else if line.Condition != nil {
			text += " if " + r.phrase(line.Condition)
		}
		lines = append(lines, text)
	}
	return lines
}

func (r goReader) phrase(p *formula.Phrase) string {
	var parts []string
	for _, part := range p.Parts {
		parts = append(parts, r.phrase(part))
	}
	switch operands := formula.OperandNames(r.b.Meaning); {
	case p.Word != nil:
		return display.Source(r.m.Space, p.Word)
	case p.Name == "$:" && len(operands) > 0:
		return derived(formula.Form(r.b.Meaning), operands)
	case p.Name == "$:":
		return formula.Form(r.b.Meaning)
	case p.Name != "":
		return strings.TrimSuffix(p.Name, ".")
	case p.Verb != nil:
		return applied(r.phrase(p.Verb), parts)
	}
	return derived(p.Form, parts)
}

func applied(verb string, arguments []string) string {
	return "(" + verb + " " + strings.Join(arguments, " ") + ")"
}

func derived(form string, operands []string) string {
	return "[" + form + " " + strings.Join(operands, " ") + "]"
}

// lines reads the statements of a function. Anything that is no line of a definition comes out as its type.
func (r goReader) lines(body *ast.BlockStmt) (lines []string) {
	for _, statement := range body.List {
		text := fmt.Sprintf("%T", statement)
		switch s := statement.(type) {
		case *ast.ReturnStmt:
			text = r.expression(s.Results[0])
		case *ast.ExprStmt:
			text = r.expression(s.X)
		case *ast.AssignStmt:
			name, value := r.expression(s.Lhs[0]), r.expression(s.Rhs[0])
			if text = name + "=." + value; !slices.ContainsFunc(r.definition(), func(line string) bool { return strings.HasPrefix(line, name+"=.") }) {
				r.early[name] = value
				continue
			}
		case *ast.IfStmt:
			if test, ok := strings.CutPrefix(r.expression(s.Cond), "(holds "); ok && s.Init == nil && s.Else == nil {
				text = strings.Join(r.lines(s.Body), "; ") + " if " + strings.TrimSuffix(test, ")")
			}
		}
		lines = append(lines, text)
	}
	return lines
}

func (r goReader) expression(e ast.Expr) string {
	noun := func(text string) string { return display.Source(r.m.Space, r.m.run(text).value) }
	switch e := e.(type) {
	case *ast.Ident:
		if text := map[string]string{"zero": "0", "one": "1", "two": "2", "minusOne": "_1", "infinity": "_", "empty": "''"}[e.Name]; text != "" {
			return noun(text)
		} else if r.early[e.Name] != "" {
			return r.early[e.Name]
		}
		return e.Name
	case *ast.BasicLit:
		text, _ := strconv.Unquote(e.Value)
		return text
	case *ast.SelectorExpr:
		if field := reflect.ValueOf(r.m.j.Verbs).FieldByName(e.Sel.Name); field.IsValid() {
			return field.Interface().(*machine.Verb).Form
		}
	case *ast.CallExpr:
		var arguments []string
		for _, argument := range e.Args {
			arguments = append(arguments, r.expression(argument))
		}
		callee, isMethod := e.Fun.(*ast.SelectorExpr)
		if !isMethod { // an auxiliary, less its J and the reason that a guard gives
			name := r.expression(e.Fun)
			if arguments = slices.DeleteFunc(arguments, func(a string) bool { return a == "j" }); strings.HasSuffix(name, "If") {
				arguments = arguments[:1]
			}
			return applied(name, arguments)
		}
		switch name := callee.Sel.Name; name {
		case "Of":
			return applied(r.expression(callee.X), arguments)
		case "noun":
			return noun(arguments[0])
		case "monad", "dyad":
			return arguments[0]
		case "leftRank", "rightRank":
			return name[:1] + arguments[0]
		default:
			return derived(r.formOf(name), arguments)
		}
	}
	return fmt.Sprintf("%T", e)
}

// formOf returns the form that a method of J derives, by calling it.
func (r goReader) formOf(name string) string {
	method := reflect.ValueOf(r.m.j).MethodByName(name)
	if !method.IsValid() {
		return name
	}
	var operands []reflect.Value
	for in := range method.Type().Ins() {
		operand := reflect.ValueOf(r.m.j.Box) // which has both an inverse and a tolerance
		if in.Kind() == reflect.Interface {
			operand = reflect.ValueOf(r.m.Int(0))
		}
		operands = append(operands, operand)
	}
	return method.Call(operands)[0].Interface().(*machine.Verb).Form
}
