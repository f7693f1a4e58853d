package conformance_test

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"example.org/j90/conformance"
	"example.org/j90/interp"
)

func ExampleTarget_Run() {
	script, _ := conformance.Read("mine", "mine.txtar", strings.NewReader(`transcript cases
-- cases --
@case sum
   +/1 2 3
6
@case scan
   +\1 2 3
6 5 3
`))
	conformance.Target{}.Run(context.Background(), script.Cases, func(r conformance.Result) {
		fmt.Println(r.Case.Name, r.Status, r.Got)
	})
	// Output:
	// mine/sum passed []
	// mine/scan failed [1 3 6]
}

// myJ stands for your own interpreter. This one is j90's, but it reads >. as <.
func myJ(ctx context.Context, folder string) (conformance.Eval, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { root.Close() })
	in := interp.New(interp.Options{Folder: root})
	return func(ctx context.Context, sentence string) (string, error) {
		r, err := in.Eval(ctx, strings.ReplaceAll(sentence, ">.", "<."))
		if err != nil || r.Quiet {
			return "", err
		}
		return in.Display(ctx, r.Value)
	}, nil
}

func ExampleTarget_Compare() {
	target := conformance.Target{New: myJ}
	for _, word := range []string{"<.", ">."} {
		c, err := target.Compare(context.Background(), conformance.Trial{N: 50, Words: []string{word}})
		fmt.Println(word, c.Disagreed > 0, err)
	}
	// Output:
	// <. false <nil>
	// >. true <nil>
}

func ExampleTarget_function() {
	script, _ := conformance.Read("mine", "mine.txtar", strings.NewReader("transcript t\n-- t --\n   2<.3\n2\n   2>.3\n3\n"))
	conformance.Target{New: myJ}.Run(context.Background(), script.Cases, func(r conformance.Result) {
		fmt.Println(r.Case.Steps[0].Sentence, r.Status)
	})
	// Output:
	// 2<.3 passed
	// 2>.3 failed
}

func ExampleTarget_Transcript() {
	params := testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"transcript": conformance.Target{New: myJ}.Transcript},
	}
	testscript.RunT(printer{}, params) // in a test, testscript.Run(t, params)
	// Output: files: ok
}

// printer stands for the *testing.T of a test.
type printer struct{}

func (p printer) Run(name string, f func(testscript.T)) { f(p); fmt.Println(name + ": ok") }
func (printer) Fatal(args ...any)                       { panic(fmt.Sprint(args...)) }
func (printer) Skip(args ...any)                        { panic(fmt.Sprint(args...)) }
func (printer) FailNow()                                { panic("failed") }
func (printer) Log(...any)                              {}
func (printer) Parallel()                               {}
func (printer) Verbose() bool                           { return false }
