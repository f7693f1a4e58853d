// Package interp evaluates sentences (lines of code) in the J of March 1990, the language of the paper
// "APL\?". It is not today's J: spec/ holds its specification.
//
// A sentence passes through the packages under internal/: word splits it into words, parse evaluates
// them by the parse table, machine applies the verbs that dictionary defines, and display turns the
// result into text. Package array implements the arrays, and shortcut adds fast paths.
package interp

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"sync/atomic"
	"time"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/disk"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut"
	"example.org/j90/interp/internal/word"
	"example.org/j90/spec"
)

// Options configure an interpreter. The zero value has the default limits and
// reaches nothing outside itself.
type Options struct {
	Limits Limits

	Folder   *os.Root                              // if set, X. reaches the files within it
	AnyFile  bool                                  // if set and Folder is not, X. reaches every file
	Keyboard func(context.Context) (string, error) // gives a line to 1 X. 1 (1)
	Screen   io.Writer                             // takes the display of x 1 X. 2 (2)

	ASCII bool // draw boxes with + | -

	// Plain takes no shortcuts. Each verb runs the Go function that spells out its definition,
	// but for the seven that keep a numerical method of their own (spec/kernel.md#seven-methods).
	Plain bool

	// Definitions runs the definitions in the pages of spec/ themselves, on the
	// kernel alone. It is slower still than Plain, and may round differently.
	Definitions bool

	// Redefine runs these texts in place of the meanings and auxiliaries that they
	// name, to try out a change to a definition. The other verbs run as under Plain.
	Redefine []spec.Definition

	// Watch, if set, is told of each verb that a sentence applies, the operands
	// of derived verbs included. It must not use this interpreter.
	Watch func(Application)
}

// Limits bound a sentence. Going past one is a LimitError. A field that is not
// positive takes its default.
type Limits struct {
	Memory  int64         // bytes of arrays alive at once; 2 GiB
	Calls   int           // definitions and ". under way at once; 50,000, and 200,000 at most
	Nesting int           // depth of parentheses, boxes and derived verbs; 10,000, and 100,000 at most
	Rank    int           // axes of an array; 256
	Time    time.Duration // for one call of a method; none
}

// Interpreter holds names and a random link. One goroutine may use it at a
// time, and interpreters share nothing.
type Interpreter struct {
	m    *machine.Machine
	time time.Duration
	ctx  context.Context // of the call under way
}

// New returns an interpreter with no names.
func New(o Options) *Interpreter {
	in := &Interpreter{m: machine.New(o.Limits.space()), time: o.Limits.Time}
	in.m.MaxCalls, in.m.Screen = o.Limits.Effective().Calls, o.Screen
	j := dictionary.New(in.m)
	if o.Definitions || o.Redefine != nil {
		formula.Install(in.m, formula.Choose(o.Redefine, o.Definitions))
	} else if !o.Plain {
		shortcut.Install(in.m, j)
	}
	j.Teach()
	if o.Folder != nil {
		in.m.Files = o.Folder
	} else if o.AnyFile {
		in.m.Files = disk.All{}
	}
	if o.Keyboard != nil {
		in.m.Keyboard = func() (string, error) {
			line, err := o.Keyboard(in.ctx)
			if in.ctx.Err() != nil {
				panic(fault.Interrupt{})
			}
			return line, err
		}
	}
	if o.ASCII {
		in.m.Boxes = display.ASCII
	}
	if o.Watch != nil {
		in.watch(o.Watch)
	}
	return in
}

func (l Limits) space() *array.Space {
	l = l.Effective()
	return &array.Space{MaxMemory: l.Memory, MaxNesting: l.Nesting, MaxRank: l.Rank, Stop: new(atomic.Bool)}
}

// Result is the outcome of a sentence.
type Result struct {
	Value      // the zero Value if the sentence has no words
	Quiet bool // whether it prints nothing, being empty or ending with an assignment
}

// Eval runs one sentence. Its error is an *Error if the language raised it, and
// that of ctx if ctx ended it. Either way no name is lost, and any
// assignment that the sentence had already made stands.
//
// A line break in the sentence is a blank, and a comment that would hide a later
// line is a SyntaxError. Run takes several lines.
func (in *Interpreter) Eval(ctx context.Context, sentence string) (r Result, err error) {
	if err := hiddenLine(sentence); err != nil {
		return r, err
	}
	err = in.do(ctx, func() {
		value, assigned := in.m.Parse(in.m.Sentence(sentence))
		r = Result{in.value(value), assigned || value == nil}
	})
	return r, err
}

// Display returns v as it is printed, with a newline after each line.
func (in *Interpreter) Display(ctx context.Context, v Value) (text string, err error) {
	if v.v != nil {
		err = in.do(ctx, func() { text = string(in.m.Display(v.v)) })
	}
	return text, err
}

// Sketch is Display, cut down to so many lines and columns. If anything is left
// out, a further line says so and gives the shape.
func (in *Interpreter) Sketch(ctx context.Context, v Value, lines, columns int) (text string, err error) {
	if v.v != nil {
		err = in.do(ctx, func() { text = display.Sketch(in.m.Space, in.m.Style(), v.v, max(lines, 1), max(columns, 1)) })
	}
	return text, err
}

// do runs f until it ends or ctx does, and turns its failure into an error.
func (in *Interpreter) do(ctx context.Context, f func()) (err error) {
	if err := ctx.Err(); err != nil {
		return err
	}
	in.ctx = ctx
	if in.time > 0 {
		var cancel context.CancelFunc
		in.ctx, cancel = context.WithTimeout(ctx, in.time)
		defer cancel()
	}
	if in.ctx.Done() != nil {
		stop := new(atomic.Bool) // of this call alone, so that a late signal cannot stop the next
		in.m.Stop = stop
		release := context.AfterFunc(in.ctx, func() { stop.Store(true) })
		defer func() {
			release()
			in.m.Stop = new(atomic.Bool)
		}()
	}
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("a bug in j90, not an error of the language: %v\n%s", r, debug.Stack())
		}
	}()
	failure := in.m.Try(f)
	switch {
	case failure == nil:
		return nil
	case failure.Fault == nil && ctx.Err() != nil:
		return ctx.Err()
	case failure.Fault == nil:
		failure.Fault = fault.Limit.Because("this took longer than the limit of %v", in.time)
		e := newError(failure.Fault, failure.Places)
		e.TimedOut = true
		return e
	}
	return newError(failure.Fault, failure.Places)
}

// Get returns the value of a name, and whether it has one.
func (in *Interpreter) Get(name string) (Value, bool) {
	v := in.m.Find(name)
	return in.value(v), v != nil
}

// Set gives a name a value, or erases it if v is the zero Value. A noun may come
// from anywhere, but any other value only from this interpreter.
func (in *Interpreter) Set(name string, v Value) error {
	switch {
	case !word.IsName(name):
		return newError(fault.Spelling.Because("%q is not a name", fault.Brief(name)), nil)
	case v.owner != nil && v.owner != in:
		return newError(fault.Domain.Because("this %v belongs to another interpreter", v.Kind()), nil)
	}
	in.m.Assign(name, v.v, true)
	return nil
}

// Names returns the names that have values, in order.
func (in *Interpreter) Names() []string { return in.m.Names() }

// Link returns the random link, which decides what ? gives next.
func (in *Interpreter) Link() int64 { return in.m.RandomLink }

// SetLink sets the random link, which runs from 1 to 2147483646.
func (in *Interpreter) SetLink(link int64) error {
	if link < 1 || link >= dictionary.Modulus {
		return newError(fault.Domain.Because("the random link runs from 1 to %d", dictionary.Modulus-1), nil)
	}
	in.m.RandomLink = link
	return nil
}
