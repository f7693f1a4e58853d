package conformance

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// runReference runs sentences on a new interpreter that is confined to a folder.
// If watch is set, it is told of each verb applied, and in which sentence; it takes
// no shortcuts then, so a sentence that runs out of time is passed over.
func (t Target) runReference(ctx context.Context, folder string, sentences []string, watch func(int, interp.Application)) (r reply, err error) {
	o := interp.Options{Plain: t.Plain || watch != nil}
	if o.Folder, err = os.OpenRoot(folder); err != nil {
		return r, err
	}
	defer o.Folder.Close()
	var screen strings.Builder
	if o.Screen = &screen; watch != nil {
		o.Watch = func(a interp.Application) { watch(len(r.outputs), a) }
	}
	in := interp.New(o)
	for _, sentence := range sentences {
		timed, cancel := context.WithTimeout(ctx, t.Timeout)
		text := ""
		result, err := in.Eval(timed, sentence)
		if err == nil && !result.Quiet {
			text, err = in.Display(timed, result.Value)
		}
		cancel()
		switch e, isLanguage := errors.AsType[*interp.Error](err); {
		case isLanguage:
			text = string(e.Class) + "\n"
		case err != nil && (ctx.Err() != nil || !errors.Is(err, context.DeadlineExceeded)):
			return r, err
		case err != nil && watch == nil:
			r.problem, r.hung = fmt.Sprint("no answer within ", t.Timeout), true
			return r, nil
		}
		r.outputs = append(r.outputs, dialect.Lines(screen.String()+text))
		screen.Reset()
	}
	return r, nil
}
