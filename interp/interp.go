// Package interp evaluates sentences of the J of March 1990, the language of the
// paper "APL\?". It is not today's J: spec/ is its dictionary.
//
// A sentence travels through the packages under internal/: word cuts it into
// words, parse runs them by the parse table, verb builds and applies the verb
// tree, array holds the nouns, and display turns the result into text.
package interp

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"sync/atomic"
	"time"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/disk"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/verb"
	"example.org/j90/interp/internal/word"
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
	Plain bool // take no shortcuts: run the definitions alone

	// Watch, if set, is told of each verb that a sentence applies, the operands
	// of derived verbs included, though only Plain shows every one of those. It
	// must not use this interpreter.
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
	j    *verb.J
	time time.Duration
	ctx  context.Context // of the call under way
}

// New returns an interpreter with no names.
func New(o Options) *Interpreter {
	in := &Interpreter{j: verb.New(o.Limits.space(), o.Plain), time: o.Limits.Time}
	in.j.MaxCalls, in.j.Screen = min(cmp.Or(max(o.Limits.Calls, 0), 50_000), 200_000), o.Screen
	if o.Folder != nil {
		in.j.Files = o.Folder
	} else if o.AnyFile {
		in.j.Files = disk.All{}
	}
	if o.Keyboard != nil {
		in.j.Keyboard = func() (string, error) {
			line, err := o.Keyboard(in.ctx)
			if in.ctx.Err() != nil {
				panic(fault.Interrupt{})
			}
			return line, err
		}
	}
	if o.ASCII {
		in.j.Boxes = display.ASCII
	}
	if o.Watch != nil {
		in.j.Watch = func(a verb.Application) { o.Watch(in.application(a)) }
	}
	return in
}

func (l Limits) space() *array.Space {
	return &array.Space{
		MaxMemory:  cmp.Or(max(l.Memory, 0), 2<<30),
		MaxNesting: min(cmp.Or(max(l.Nesting, 0), 10_000), 100_000),
		MaxRank:    cmp.Or(max(l.Rank, 0), 256),
		Stop:       new(atomic.Bool),
	}
}

// Result is the outcome of a sentence.
type Result struct {
	Value      // the zero Value if the sentence has no words
	Quiet bool // whether it prints nothing, being empty or ending with an assignment
}

// Eval runs one sentence. Its error is an *Error if the language raised it, and
// that of ctx if ctx ended it. Either way no name is lost, and any
// assignment that the sentence had already made stands.
func (in *Interpreter) Eval(ctx context.Context, sentence string) (r Result, err error) {
	err = in.do(ctx, func() {
		value, assigned := in.j.Parser.Run(in.j.Sentence(sentence))
		r = Result{in.value(value), assigned || value == nil}
	})
	return r, err
}

// Display returns v as it is printed, with a newline after each line.
func (in *Interpreter) Display(ctx context.Context, v Value) (text string, err error) {
	if v.v != nil {
		err = in.do(ctx, func() { text = string(in.j.Display(v.v)) })
	}
	return text, err
}

// Sketch is Display, cut down to so many lines and columns. If anything is left
// out, a further line says so and gives the shape.
func (in *Interpreter) Sketch(ctx context.Context, v Value, lines, columns int) (text string, err error) {
	if v.v != nil {
		err = in.do(ctx, func() { text = display.Sketch(in.j.Space, in.j.Style(), v.v, max(lines, 1), max(columns, 1)) })
	}
	return text, err
}

// do runs f until it ends or ctx does, and turns its failure into an error.
func (in *Interpreter) do(ctx context.Context, f func()) (err error) {
	if err := ctx.Err(); err != nil {
		return err
	}
	if in.ctx = ctx; in.time > 0 {
		var cancel context.CancelFunc
		in.ctx, cancel = context.WithTimeout(ctx, in.time)
		defer cancel()
	}
	if in.ctx.Done() != nil {
		stop := new(atomic.Bool) // of this call alone, so that a late signal cannot stop the next
		in.j.Stop = stop
		release := context.AfterFunc(in.ctx, func() { stop.Store(true) })
		defer func() {
			release()
			in.j.Stop = new(atomic.Bool)
		}()
	}
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("a bug in j90, not an error of the language: %v\n%s", r, debug.Stack())
		}
	}()
	failure := in.j.Try(f)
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
	v := in.j.Find(name)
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
	in.j.Assign(name, v.v, true)
	return nil
}

// Names returns the names that have values, in order.
func (in *Interpreter) Names() []string { return in.j.Names() }

// Link returns the random link, which decides what ? gives next.
func (in *Interpreter) Link() int64 { return in.j.Link }

// SetLink sets the random link, which runs from 1 to 2147483646.
func (in *Interpreter) SetLink(link int64) error {
	if link < 1 || link >= verb.Modulus {
		return newError(fault.Domain.Because("the random link runs from 1 to %d", verb.Modulus-1), nil)
	}
	in.j.Link = link
	return nil
}
