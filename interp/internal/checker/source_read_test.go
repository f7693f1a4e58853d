package checker

import (
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/phrase"
	"example.org/j90/interp/internal/word"
)

// goReader writes a definition and a Go function in one notation: (verb arguments)
// for an application, and [form operands] for a derived verb. An empty line parts the
// checks from the formula.
type goReader struct {
	function
	m        plainMachine
	b        formula.Block
	classes  formula.Classes
	steps    map[string]string // what the Go names and the definition does not
	complain func(format string, args ...any)
}

// mostNesting is how deeply the calls of a step may lie one inside another.
const mostNesting = 4

var constants = map[string]string{"zero": "0", "one": "1", "two": "2", "minusOne": "_1", "infinity": "_", "minusInfinity": "__", "empty": "''"}

func (r *goReader) definition() (lines []string) {
	for i, line := range r.b.Parse(r.m.Machine) {
		text := r.phrase(line.Value, r.name)
		if line.Name != "" {
			text, r.classes[line.Name] = r.name(line.Name)+"=."+text, line.Value.Class()
		} else if line.Condition != nil {
			text += " if " + r.phrase(line.Condition, r.name)
		}
		lines = append(lines, text)
		if i == r.b.Checks-1 {
			lines = append(lines, "")
		}
	}
	return lines
}

// name writes what a name stands for. The Go has x and y for x. and y.
func (r *goReader) name(name string) string {
	switch operands := formula.OperandNames(r.b.Meaning); {
	case name == "$:" && len(operands) > 0:
		return derived(formula.Form(r.b.Meaning), operands)
	case name == "$:":
		return formula.Form(r.b.Meaning)
	case r.steps[name] != "":
		return r.steps[name]
	}
	return strings.TrimSuffix(name, ".")
}

func (r *goReader) phrase(p *phrase.Phrase, name func(string) string) string {
	var parts []string
	for _, part := range p.Parts {
		parts = append(parts, r.phrase(part, name))
	}
	switch {
	case p.Word != nil:
		return display.Source(r.m.Space, p.Word)
	case p.Name != "":
		return name(p.Name)
	case p.Verb != nil:
		return applied(r.phrase(p.Verb, name), parts)
	}
	return derived(p.Form, parts)
}

// sentence writes some J that stands in the Go.
func (r *goReader) sentence(text string, classOf func(string) word.Class, name func(string) string) (written string) {
	if err := fault.Catch(func() {
		p, _ := phrase.Read(r.m.Machine, text, classOf)
		written = r.phrase(p, name)
	}); err != nil {
		return err.Cause
	}
	return written
}

func applied(verb string, arguments []string) string {
	return "(" + verb + " " + strings.Join(arguments, " ") + ")"
}

func derived(form string, operands []string) string {
	return "[" + form + " " + strings.Join(operands, " ") + "]"
}

func (r *goReader) line(at token.Pos) int { return r.positions.Position(at).Line }

// lines reads the statements of a function. Anything that is no line of a definition comes out as its type.
func (r *goReader) lines(body *ast.BlockStmt) (lines []string) {
	for i, statement := range body.List {
		if i > 0 && r.line(statement.Pos()) > r.line(body.List[i-1].End())+1 {
			lines = append(lines, "")
		}
		text := fmt.Sprintf("%T", statement)
		switch s := statement.(type) {
		case *ast.ReturnStmt:
			text = r.step(s.Results[0])
		case *ast.ExprStmt:
			text = r.step(s.X)
		case *ast.AssignStmt:
			name, value := s.Lhs[0].(*ast.Ident).Name, r.step(s.Rhs[0])
			if s.Tok == token.DEFINE && !r.isAssigned(name) {
				r.steps[name], r.classes[name] = value, word.Noun
				if value[0] == '[' {
					r.classes[name] = word.Verb
				}
				continue
			}
			for step, meaning := range r.steps { // a step that used the old value is no longer that phrase
				if slices.Contains(strings.FieldsFunc(meaning, func(c rune) bool { return strings.ContainsRune("()[] ", c) }), name) {
					r.steps[step] = "the earlier " + step
				}
			}
			text = name + "=." + value
		case *ast.IfStmt:
			if call, ok := s.Cond.(*ast.CallExpr); ok && fmt.Sprint(call.Fun) == "holds" && s.Init == nil && s.Else == nil {
				condition := r.step(call.Args[0])
				text = strings.Join(r.lines(s.Body), "; ") + " if " + condition
			}
		}
		lines = append(lines, text)
	}
	return lines
}

// isAssigned reports whether the definition gives a name its value.
func (r *goReader) isAssigned(name string) bool {
	return slices.ContainsFunc(r.b.Lines, func(line string) bool { return strings.HasPrefix(line, name+"=.") })
}

// step reads the expression of a statement, and checks it against the J beside it. A bare name
// needs none, and nor does a guard on one.
func (r *goReader) step(e ast.Expr) string {
	text, depth := r.expression(e)
	comment := r.comments[r.line(e.Pos())]
	switch {
	case depth > mostNesting:
		r.complain("%s nests %d calls", r.Name, depth)
	case comment == "" && (depth == 0 || depth == 1 && strings.Contains(strings.Fields(text)[0], "If")):
	case comment == "" || r.sentence(comment, r.classes.Of, r.name) != text:
		r.complain("in %s, the comment %q is not %s", r.Name, comment, text)
	}
	return text
}

// expression also returns how deeply its calls are nested.
func (r *goReader) expression(e ast.Expr) (text string, depth int) {
	noun := func(text string) string { return display.Source(r.m.Space, r.m.run(text).value) }
	if id, ok := e.(*ast.Ident); ok && constants[id.Name] != "" {
		return noun(constants[id.Name]), 0
	} else if ok {
		return r.name(id.Name), 0
	}
	call, _ := e.(*ast.CallExpr)
	if call == nil {
		return fmt.Sprintf("%T", e), 0
	}
	callee, _ := call.Fun.(*ast.SelectorExpr)
	if callee == nil {
		return fmt.Sprint(call.Fun), 0
	}
	name, args := callee.Sel.Name, call.Args
	if literal, ok := args[0].(*ast.BasicLit); ok {
		text, _ = strconv.Unquote(literal.Value)
		if name == "noun" {
			return noun(text), 0
		}
		return r.spelled(text, args[1:]), 1
	} else if strings.HasSuffix(name, "If") {
		args = args[:1] // less the reason that the guard gives
	}
	var arguments []string
	for _, argument := range args {
		text, below := r.expression(argument)
		arguments, depth = append(arguments, text), max(depth, below)
	}
	if name == "Monad" || name == "Dyad" {
		name, _ = r.expression(callee.X)
	} else if spelling := spellingOf(name, len(args) == 2); spelling != "" {
		name = spelling
	}
	return applied(name, arguments), depth + 1
}

// spelled reads j.Verb(text, operands...). Each operand must be the Go name that the text has in its place.
func (r *goReader) spelled(text string, operands []ast.Expr) string {
	var names, given []string
	dotted := func(name string) string {
		return map[bool]string{true: name + ".", false: name}[name == "x" || name == "y"]
	}
	for _, t := range r.m.Sentence(text).Words {
		if _, isOwn := r.classes[dotted(t.Text)]; isOwn && !slices.Contains(names, t.Text) {
			names = append(names, t.Text)
		}
	}
	for _, operand := range operands {
		given = append(given, fmt.Sprint(operand))
	}
	if !slices.Equal(names, given) {
		return fmt.Sprintf("%s with the operands %s", text, given)
	}
	return r.sentence(text, func(name string) word.Class { return r.classes.Of(dotted(name)) }, r.name)
}

// spellingOf returns the word whose monad or dyad has a name in Table 1, or "".
func spellingOf(name string, dyad bool) string {
	name = strings.NewReplacer("Chain", "ChainItems", "SortUp", "Sort").Replace(name)
	for _, p := range dictionary.Primitives {
		if names := splitNames(p.Names); !dyad && names[0] == name || dyad && names[1] == name {
			return p.Spelling
		}
	}
	return ""
}
