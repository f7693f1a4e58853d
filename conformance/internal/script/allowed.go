package script

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.org/j90/conformance/internal/dialect"
)

// Allowed is what an implementation may print for a step in place of its Output.
type Allowed struct {
	Outputs            [][]string
	AnyError, Anything bool
	Relative, Absolute float64
	AnyDisplay         bool
}

// Allows reports whether got is one of the answers that step leaves open.
func (step Step) Allows(d *dialect.Dialect, got []string) bool {
	a := step.Allowed
	if a == nil {
		return false
	}
	return a.Anything || a.AnyError && d.Class(got) != "" || a.AnyDisplay && isDisplay(d, got) ||
		slices.ContainsFunc(append([][]string{step.Output}, a.Outputs...), func(want []string) bool {
			return d.Agrees(step.Sentence, want, got) || a.Relative+a.Absolute > 0 && dialect.Near(want, got, a.Relative, a.Absolute)
		})
}

// isDisplay reports whether output shows something, and reports no error.
func isDisplay(d *dialect.Dialect, output []string) bool {
	text := strings.TrimSpace(strings.Join(output, "\n"))
	return text != "" && d.FromError(output) == nil && !dialect.SaysError(text)
}

// String returns the lines that say in a script what is allowed.
func (a *Allowed) String() string {
	if a == nil {
		return ""
	}
	text := ""
	for _, output := range a.Outputs {
		if len(output) == 0 {
			text += "@or nothing\n"
		} else {
			text += "@or\n" + OutputText(output)
		}
	}
	if a.AnyError {
		text += "@or error\n"
	}
	if a.AnyDisplay {
		text += "@or any display\n"
	}
	if a.Anything {
		text += "@or anything\n"
	}
	if number := func(f float64) string { return " " + strconv.FormatFloat(f, 'g', -1, 64) }; a.Absolute > 0 {
		text += "@within" + number(a.Relative) + number(a.Absolute) + "\n"
	} else if a.Relative > 0 {
		text += "@within" + number(a.Relative) + "\n"
	}
	if text == "" {
		return "@only\n"
	}
	return text
}

// allowance reads a line @or, @within or @only, which belongs to the sentence above it.
func (r *reader) allowance(directive string, args []string) error {
	if r.block == nil || len(r.block.Steps) == 0 || r.block.IsSetup() && !r.loose {
		return errors.New(directive + " belongs under a sentence of a case")
	}
	step := &r.block.Steps[len(r.block.Steps)-1]
	if step.Allowed != nil && (directive == "@only" || step.Allowed.String() == "@only\n") {
		return errors.New("@only leaves no other answer to allow")
	} else if step.Allowed == nil {
		step.Allowed = &Allowed{}
	}
	a := step.Allowed
	r.output, r.blanks = nil, nil
	switch line := strings.Join(append([]string{directive}, args...), " "); {
	case line == "@only":
	case line == "@or":
		a.Outputs = append(a.Outputs, []string{})
		r.output, r.owesOutput = &a.Outputs[len(a.Outputs)-1], true
	case line == "@or nothing":
		a.Outputs = append(a.Outputs, []string{})
	case line == "@or error":
		a.AnyError = true
	case line == "@or any display":
		a.AnyDisplay = true
	case line == "@or anything":
		a.Anything = true
	case directive == "@within":
		return a.readTolerance(args)
	default:
		return errors.New("write @or with an output on the lines below it, @or error, @or nothing, @or any display, @or anything, or @only")
	}
	return nil
}

func (a *Allowed) readTolerance(args []string) error {
	wrong := errors.New("write @within RELATIVE [ABSOLUTE] once, such as @within 1e-5; RELATIVE is less than 1, and they are not both 0")
	if len(args) < 1 || len(args) > 2 || a.Relative+a.Absolute > 0 {
		return wrong
	}
	for i, bound := range []*float64{&a.Relative, &a.Absolute}[:len(args)] {
		var err error
		*bound, err = strconv.ParseFloat(strings.ReplaceAll(args[i], "e_", "e-"), 64)
		if err != nil || !(0 <= *bound && *bound < 1e308) {
			return wrong
		}
	}
	if a.Relative >= 1 || a.Relative+a.Absolute == 0 {
		return wrong
	}
	return nil
}
