package interp_test

import (
	"errors"
	"strings"
	"testing"

	"example.org/j90/interp"
)

func TestEvalLosesNoLine(t *testing.T) {
	in := interp.New(interp.Options{})
	for _, sentence := range []string{"1 NB. x\n2", "1 NB. x\r2", "NB. x\r\nNB. y\r\n2"} {
		if r, err := in.Eval(t.Context(), sentence); !errors.Is(err, interp.SyntaxError) {
			t.Errorf("%q gives %v and %v, want a syntax error", sentence, r, err)
		}
	}
	for sentence, want := range map[string]string{"1+\n2": "3", "1 NB. x\n": "1", "1 NB. x\n NB. y": "1", "#'NB.\n2'": "5"} {
		if r, err := in.Eval(t.Context(), sentence); err != nil || r.String() != want {
			t.Errorf("%q gives %v and %v, want %s", sentence, r, err, want)
		}
	}
}

func TestRunTakesEachLineUpToAnError(t *testing.T) {
	in := interp.New(interp.Options{})
	var output strings.Builder
	last, err := in.Run(t.Context(), &output, "1 NB. x\r\na=.2\ra+1\nNB. the end\n")
	if err != nil || output.String() != "1\n3\n" || last.String() != "3" {
		t.Errorf("printed %q, and gave %v and %v", &output, last, err)
	}
	_, err = in.Run(t.Context(), nil, "a=.5\n1 2+1 2 3\na=.6")
	if !errors.Is(err, interp.LengthError) || !strings.HasPrefix(err.Error(), "line 2: ") {
		t.Errorf("got %v, want a length error in line 2", err)
	}
	if r, _ := in.Eval(t.Context(), "a"); r.String() != "5" {
		t.Errorf("a is %v after the error, want 5", r)
	}
}
