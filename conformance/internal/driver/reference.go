package driver

import (
	"context"
	"errors"
	"os"
	"strings"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// Reference returns the driver of j90's own interpreter.
func Reference(plain bool, timeout time.Duration) Driver {
	return Function{
		New: func(ctx context.Context, folder string) (Eval, error) {
			return newReference(ctx, interp.Options{Plain: plain}, folder)
		},
		Dialect: &dialect.Dialect{}, Timeout: timeout,
	}
}

// Watch runs sentences on the reference, and tells watch of each verb applied, and
// in which sentence. It passes over a sentence that outlasts the timeout.
func Watch(ctx context.Context, folder Folder, sentences []string, timeout time.Duration, watch func(int, interp.Application)) error {
	folder.Keep = nil
	_, err := folder.inCopy("", func(scratch string) (Reply, error) {
		life, end := context.WithCancel(ctx)
		defer end()
		i := 0
		o := interp.Options{Limits: interp.Limits{Time: timeout}, Watch: func(a interp.Application) { watch(i, a) }}
		eval, err := newReference(life, o, scratch)
		for ; err == nil && i < len(sentences); i++ {
			eval(life, sentences[i])
			err = ctx.Err()
		}
		return Reply{}, err
	})
	return err
}

// newReference returns an interpreter that is confined to a folder until ctx ends.
// It prints only the class of an error.
func newReference(ctx context.Context, o interp.Options, folder string) (_ Eval, err error) {
	o.Folder, err = os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { o.Folder.Close() })
	var screen strings.Builder
	o.Screen = &screen
	in := interp.New(o)
	return func(ctx context.Context, sentence string) (text string, err error) {
		screen.Reset()
		result, err := in.Eval(ctx, sentence)
		if err == nil && !result.Quiet {
			text, err = in.Display(ctx, result.Value)
		}
		if e, ok := errors.AsType[*interp.Error](err); ok {
			err = e.Class
		}
		return screen.String() + text, err
	}, nil
}
