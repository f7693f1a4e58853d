package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"sync/atomic"
	"time"

	"github.com/mattn/go-runewidth"

	"example.org/j90/conformance/report"
	"example.org/j90/interp"
	"example.org/j90/interp/source"
)

// session runs lines on one interpreter, and prints what comes of them.
type session struct {
	in       *interp.Interpreter
	stdin    *source.Reader
	keyboard lineReader
	sketch   bool                           // whether to cut a huge result short
	open     func(string) (*os.File, error) // for )script, which -files confines
	link     int64                          // the first
	depth    int                            // of )script within )script
	ballast  []byte                         // never touched; it spares a small heap from being collected every few milliseconds
	cancel   atomic.Pointer[context.CancelFunc]
}

// columns measures text on a terminal. In every locale, a character of ambiguous width is as narrow as a box's border.
var columns = (&runewidth.Condition{StrictEmojiNeutral: true}).StringWidth

// lineReader gives the next line, or io.EOF.
type lineReader func(context.Context) (string, error)

// newLines returns a lineReader that can be cancelled while it waits. The line
// that it was waiting for then goes to the next call.
func newLines(reader *source.Reader) lineReader {
	type answer struct {
		line string
		err  error
	}
	var pending chan answer
	return func(ctx context.Context) (string, error) {
		if pending == nil {
			if ctx.Done() == nil {
				return reader.Line()
			}
			pending = make(chan answer, 1)
			go func(to chan<- answer) {
				line, err := reader.Line()
				to <- answer{line, err}
			}(pending)
		}
		select {
		case a := <-pending:
			pending = nil
			return a.line, a.err
		case <-ctx.Done():
			return "", ctx.Err()
		}
	}
}

// verbatim returns a Reader for what is no script, and so has no #! line to skip.
func verbatim(r io.Reader) *source.Reader {
	reader := source.NewReader(r)
	reader.KeepFirst = true
	return reader
}

func newSession(o interp.Options) *session {
	s := &session{stdin: verbatim(os.Stdin), sketch: isTerminal(os.Stdout)}
	s.keyboard = newLines(s.stdin)
	o.Screen, o.Keyboard = stdout, func(ctx context.Context) (string, error) { return s.keyboard(ctx) }
	s.in = interp.New(o)
	s.link, s.open = s.in.Link(), os.Open
	if o.Folder != nil {
		s.open = o.Folder.Open
	} else if !o.AnyFile {
		s.open = func(string) (*os.File, error) { return nil, errors.New("access to files is off") }
	}
	memory := o.Limits.Effective().Memory
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memory + memory/4 + 256<<20) // so that garbage cannot double the limit
	}
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		s.ballast = make([]byte, 4<<20)
	}
	if !signal.Ignored(os.Interrupt) {
		interrupts := make(chan os.Signal, 1)
		signal.Notify(interrupts, os.Interrupt)
		go s.obey(interrupts, isTerminal(os.Stdin))
	}
	return s
}

// obey stops the running sentence at each Ctrl-C. Away from a terminal, one that
// finds nothing running, or that follows another closely, ends the program.
func (s *session) obey(interrupts <-chan os.Signal, interactive bool) {
	var last time.Time
	for range interrupts {
		cancel := s.cancel.Load()
		if !interactive && (cancel == nil || time.Since(last) < 500*time.Millisecond) {
			os.Exit(130)
		}
		last = time.Now()
		if cancel != nil {
			(*cancel)()
		}
	}
}

func (s *session) file(open func(string) (*os.File, error), path string) error {
	f, err := open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	return s.lines(path, newLines(source.NewReader(f)), true)
}

// standardInput runs what is typed at the prompt, or else piped in.
func (s *session) standardInput(stopAtError bool) error {
	if isTerminal(os.Stdin) {
		return s.prompt()
	}
	s.stdin.KeepFirst = false
	return s.lines("standard input", s.keyboard, stopAtError)
}

// lines runs each line. A message names the input and the line, if name is set.
func (s *session) lines(name string, next lineReader, stopAtError bool) (failure error) {
	for n := 1; ; n++ {
		line, err := next(context.Background())
		place := ""
		if name != "" {
			place = fmt.Sprintf("%s:%d: ", name, n)
		}
		if err == io.EOF {
			return failure
		} else if err != nil {
			return fmt.Errorf("%s%w", place, err)
		}
		if err := s.line(place, line); stdout.err != nil {
			return stdout.err
		} else if errors.Is(err, errFailed) && !stopAtError {
			failure = err
		} else if errors.Is(err, errOff) && failure != nil {
			return failure
		} else if err != nil {
			return err
		}
	}
}

// line runs a sentence or a command, and reports its error as coming from place.
func (s *session) line(place, line string) error {
	if command, ok := strings.CutPrefix(strings.TrimSpace(line), ")"); ok && isCommand(command) {
		err := s.command(command)
		if err != nil && !errors.Is(err, errOff) && !errors.Is(err, errFailed) {
			fmt.Fprintln(os.Stderr, report.Printable(place+err.Error()))
			return errFailed
		}
		return err
	}
	return s.sentence(place, func(ctx context.Context) (interp.Result, error) { return s.in.Eval(ctx, line) })
}

// sentence prints the result or the error of eval, which Ctrl-C cancels.
func (s *session) sentence(place string, eval func(context.Context) (interp.Result, error)) error {
	ctx, cancel := context.WithCancel(context.Background())
	s.cancel.Store(&cancel)
	defer s.cancel.Store(nil)
	defer cancel()
	text := ""
	r, err := eval(ctx)
	switch {
	case err != nil || r.Quiet:
	case s.sketch:
		text, err = s.in.SketchOn(ctx, columns, r.Value, 200, 400)
	default:
		text, err = s.in.Display(ctx, r.Value)
	}
	switch e, isLanguage := errors.AsType[*interp.Error](err); {
	case stdout.err != nil:
		return stdout.err
	case isLanguage:
		fmt.Fprintln(stdout, e.Class)
		fmt.Fprint(os.Stderr, report.Printable(place+e.Cause+"\n"+e.WhereOn(columns)))
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, report.Printable(place+"interrupted"))
	case err != nil:
		fmt.Fprintln(os.Stderr, place+err.Error())
	case text != "":
		_, err = stdout.WriteString(text)
		return err
	default:
		return nil
	}
	return errFailed
}
