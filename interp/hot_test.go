package interp_test

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"example.org/j90/interp"
)

func quoted(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

// monadOf returns the phrase that defines a monad with the given lines.
func monadOf(lines ...string) string {
	list := "(,'0')"
	for _, line := range lines {
		list += ";" + quoted(line)
	}
	return "((" + list + ")::'')"
}

// checkAgainstPlain runs sentences with the shortcuts and without. Each must give the same value
// both ways, or an error of the same class at the same places.
func checkAgainstPlain(t *testing.T, program []string) { checkWithin(t, interp.Limits{}, program) }

// checkRunsAsPlain is checkAgainstPlain for a program that must have no error.
func checkRunsAsPlain(t *testing.T, limits interp.Limits, program []string) {
	if err := checkWithin(t, limits, program); err != nil {
		t.Fatalf("%v in\n%s", err, strings.Join(program, "\n"))
	}
}

// checkWithin is checkAgainstPlain under some limits. It returns the errors on which the two agree.
func checkWithin(t *testing.T, limits interp.Limits, program []string) (errs error) {
	quick, plain := interp.New(interp.Options{Limits: limits}), interp.New(interp.Options{Limits: limits, Plain: true})
	for _, sentence := range program {
		got, gotErr := quick.Eval(t.Context(), sentence)
		want, wantErr := plain.Eval(t.Context(), sentence)
		a, _ := errors.AsType[*interp.Error](gotErr)
		b, _ := errors.AsType[*interp.Error](wantErr)
		if (a == nil) != (b == nil) || a != nil && (a.Class != b.Class || !reflect.DeepEqual(a.Places, b.Places)) || got.Value.Source() != want.Value.Source() {
			t.Fatalf("%s\ngives %v, %v\nbut without shortcuts %v, %v\nin\n%s", sentence, got.Value, gotErr, want.Value, wantErr, strings.Join(program, "\n"))
		}
		errs = errors.Join(errs, wantErr)
	}
	return errs
}

// hotLines change what a line meets from one turn of a loop to the next: the class of a name, the type
// of a number, or the value of a label. Each N stands for a name, V for a verb, and T for a late turn.
var hotLines = regexp.MustCompile(`\s\s+`).Split(`N=.N V N   N=.(N V y.) V N V 3   N=:N V 2   N=.f N   N=.N f N   N=.N f/ N,N   N=.(f V f) N   N=.N&V N
	N=.(y.>T){N,0.5   N=.(y.>T){N,4611686018427387904   N=.>(y.>T){N;1 2 3   N=.>(y.=T){N;'c'   N=.0{N<N,1   N=.(y.-T){5 6 7 8 9   N=.t+t=.N V 1
	".(y.=T)#'f=.V'   ".(y.=T)#'f=.7'   ".(y.=T)#'N=.V'   ".(y.=T)#'f=:f=.-'   N=.(0}:".(y.=T)#'f=.2') f N   N=.g g   N=.N+(0}:".(y.=T)#'g=.-')   N=.g+N
	".(y.=T)#'again=.last'   ".(y.=T)#'done=.again'   $.=.>(2|y.){last;$.   $.=.>(y.-3){last;last   $.=.>(_2|y.){last;done   N=.#$.   N=.#>(y.>T){done;again   N=.(y.>T){done;again
	N=.N (3|y.)}1 2 3   N=.(y.>T)}N,:N   N=.N (h=.0}) 1 2   N=.N V|:0.25 N   N=.+/V"0 i.0*N   N=.(y.<T)".'N V 1'   N=.N V unset   N=.((N V 1)   N=.N (V&N) N
	N=.(('y.';'y.+1')::'') N   N=.a+(a+(a+(a+(a+(a+(a+(a+(a+b)+b)+b)+b)+b)+b)+b)+b)+b
	N=.(((((((((((((((((a+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b)+b   N=.N+(y.>T) either 2   N=.(y.>T)either V N   N=.- f/ (y.=T) either N
	N=.(y.-T){N,N   N=.(<(y.-T),N){i.3 3   N=.N (<(T-y.),1)}i.2 2   N=.#<N,N   N=.N,N*4294967296   N=.-N   N=.%N   N=.>:N   N=.~.N   N=.(y.-T){'abc'
	(4 X. 55)(y.=T)#<'N'   (4 X. 55)(y.=T)#<'last'   $.=.(y.=T){$.,:#$.   N=.#>(0}:".(y.=T)#'done=.1 2 3'){done;done   N=.#(>0{done;0),0}:".(y.=T)#'done=.1 2 3'`, -1)

// TestTreesCannotBeSeen runs lines often enough that the parser is spared them.
func TestTreesCannotBeSeen(t *testing.T) {
	for seed := range uint64(1000) {
		r := rand.New(rand.NewPCG(seed, 0))
		choices := map[string]string{"N": "a b", "V": "+ - * + <. >. | < = >: *. +. % ,", "T": "3 4 5"}
		lines := []string{"again) y.=.y.+1"}
		for range 3 {
			lines = append(lines, regexp.MustCompile(`[NVT]`).ReplaceAllStringFunc(hotLines[r.IntN(len(hotLines))], func(hole string) string {
				from := strings.Fields(choices[hole])
				return from[r.IntN(len(from))]
			}))
		}
		lines = append(lines, "last) log=:log,<y.;a;<b", "$.=.(20>#log)#$.", "$.=.>(y.<7){done;again", "done) 0")
		checkAgainstPlain(t, []string{"log=.''", "a=.3", "b=.1", "f=.+", "g=.4", "either=.1::('$.=.1+x.';'+';'7')", monadOf(lines...) + " 0", "log"})
	}
}
