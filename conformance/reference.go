package conformance

import (
	"context"
	"errors"
	"os"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// runReference runs sentences on a new interpreter that is confined to a folder,
// and returns the lines that each prints. If watch is set, it is told of each
// verb applied, and in which sentence.
func runReference(ctx context.Context, folder string, o interp.Options, sentences []string, watch func(int, interp.Application)) (outputs [][]string, err error) {
	if o.Folder, err = os.OpenRoot(folder); err != nil {
		return nil, err
	}
	defer o.Folder.Close()
	var screen strings.Builder
	if o.Screen = &screen; watch != nil {
		o.Watch = func(a interp.Application) { watch(len(outputs), a) }
	}
	in := interp.New(o)
	for _, sentence := range sentences {
		text := ""
		r, err := in.Eval(ctx, sentence)
		if err == nil && !r.Quiet {
			text, err = in.Display(ctx, r.Value)
		}
		if e, ok := errors.AsType[*interp.Error](err); ok {
			text = string(e.Class) + "\n"
		} else if err != nil {
			return nil, err
		}
		outputs = append(outputs, dialect.Lines(screen.String()+text))
		screen.Reset()
	}
	return outputs, nil
}
