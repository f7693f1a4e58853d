package definition_test

import (
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
)

// TestScriptNeedsOnlyTheKernel watches the script as it loads, and as each of its verbs runs.
func TestScriptNeedsOnlyTheKernel(t *testing.T) {
	_, meanings := read(t)
	applied := map[string]bool{}
	in := interp.New(interp.Options{Watch: func(a interp.Application) { applied[a.Meaning] = true }})
	if _, err := in.Run(t.Context(), nil, definition.Script()+"f=.g=.h=.u=.v=.$::,\nn=.0"); err != nil {
		t.Fatal(err)
	}
	for _, m := range meanings {
		for _, d := range m.Definitions {
			in.Eval(t.Context(), "m=."+append(d.Kinds, "0")[0])
			for _, y := range []string{"2", "_1.5", "1j1", "1 0", "2 2$1 0 0 1", "''", "(<0),<1"} {
				x := ""
				if m.Valence == 2 {
					x = "(" + y + ")"
				}
				in.Eval(t.Context(), x+d.Verb+" "+y) // an error is as good as a value
			}
		}
	}
	for form := range applied {
		if meanings[form].Standing == definition.Defined {
			t.Errorf("the script applies %s", form)
		}
	}
	if !applied["x { y"] || !applied["x m..v y"] {
		t.Errorf("only these were seen: %v", applied)
	}
}

func TestScriptIsNotDisturbedByItsNames(t *testing.T) {
	var output strings.Builder
	sentences := "count=.3\nTally=.4\n1 0 2 Copy 'abc'"
	if _, err := interp.New(interp.Options{}).Run(t.Context(), &output, definition.Script()+sentences); err != nil {
		t.Fatal(err)
	}
	if output.String() != "acc\n" {
		t.Errorf("got %q", &output)
	}
}
