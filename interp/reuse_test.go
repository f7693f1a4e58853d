package interp_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"

	"example.org/j90/interp"
)

// reuseLines chain onto arrays and merge into them, and keep them in every way that there is.
// Each N stands for a name, each I for a small number, and K for keeping a value.
var reuseLines = regexp.MustCompile(`\s\s+`).Split(`N=.N,I{N   N=.(I{N),N   N=._1}.N   N=.1}.N   N=.(_1}.N),I{N   N=.(I{N),1}.N   N=.(I{N) I}N
	N=.(I{N) (<,<I I)}N   N=.(2{.N) (I,I)}N   N=:(I{N) I}N   N=:N,I{N   N=.N   N=.N=.N,I{N   N=.34{.N   N=.N,0.5   N=.(I{N) (0 999)}N
	K N   K<"1,:N   v=:N&,   K v I{N   K(N,I{N);N,I{N   K(N=.(I{N) I}N),N   K(_1}.N),I{N   N=.pop N   K(pop N),I{N   N=.alter N
	K(alter,{:)N   K(alter,{:)@(,0&{)N   K(set,get)I   K(set I),get 0   K set"0 i.0   K set"0 (I I)   K".'N=.(I{N) I}N'   N=.(I{N) I}N }: 1 2+1 2 3`, -1)

const reusePrelude = `pop=.'y.=._1}.y.'::''
alter=.('t=.y.';'t=.(3{t) 0}t';'t=.(4{t) 1}t')::''
set=.'a=:((y.+7){a) y.}a'::''
get=.(,'a')::''
kept=.''`

// reuseProgram returns sentences that end with every value that was kept. Its lines run inside one
// definition, with local names or global ones. Either a few of them run in a loop, or many run once,
// each in a way that goes on after an error.
func reuseProgram(r *rand.Rand, isLoop bool) []string {
	pick := func(from ...string) string { return from[r.IntN(len(from))] }
	start, names := pick("i.40", "0.5+i.40", "40$'abcdefghijk'", `<"0 i.40`, "i.36 2"), pick("a", "aaab")
	copula, lines := pick("=.", "=:"), make([]string, 30)
	if isLoop {
		lines = lines[:7]
	}
	for i := range lines {
		line := pick(reuseLines[:3+r.IntN(len(reuseLines)-2)]...)
		if i < 3 { // which leaves a with a buffer of its own
			line = "baa"[i:i+1] + "=." + []string{"-.a", "a,3{a", "a,4{a"}[i]
		} else if i == 3 {
			line = pick(reuseLines...)
		}
		lines[i] = regexp.MustCompile(`[NIK]|=\.`).ReplaceAllStringFunc(line, func(hole string) string {
			return map[string]string{"N": pick(strings.Split(names, "")...), "I": pick("0", "1", "2", "5", "_1"), "K": "kept=:kept,<", "=.": copula}[hole]
		})
		if !isLoop {
			lines[i] = `'0'".` + quoted("0}:"+lines[i])
		}
	}
	if isLoop {
		lines = append(lines, "$.=.>(6>y.=.y.+1){done;again")
		lines[1] = "again) " + lines[1]
	}
	return append(strings.Split(reusePrelude, "\n"), "a=."+start, monadOf(append(lines, "done) kept=:kept,a;<b")...)+" 0", "kept")
}

func TestReuseCannotBeSeen(t *testing.T) {
	programs := uint64(150)
	if os.Getenv("J90_LONG") != "" {
		programs = 1500
	}
	for seed := range programs {
		checkAgainstPlain(t, reuseProgram(rand.New(rand.NewPCG(seed, 0)), seed%3 > 0))
	}
}

func TestReuseSparesAnAtom(t *testing.T) {
	checkAgainstPlain(t, []string{"a=:5 (0)}3", "g=.'(a=:(a+1)(0)}a),y.'::''", "g a", "g a", "g a", "g a", "g a"})
}

func TestReuseSparesTheHost(t *testing.T) {
	const grow = `0}:(('a=:a,7';'a=:9 (0})a';'a=:(_1}.a),8')::'') 0`
	first, second := interp.New(interp.Options{}), interp.New(interp.Options{})
	first.Run(t.Context(), new(strings.Builder), "a=.i.50\n"+grow+"\n"+grow)
	held, _ := first.Get("a")
	second.Set("a", held)
	want, done := held.String(), make(chan error)
	for _, in := range []*interp.Interpreter{first, second} {
		go func() {
			_, err := in.Run(t.Context(), new(strings.Builder), "0}:(('a=:5 (1})a';'a=:(_1}.a),6')::'') 0\n"+grow)
			done <- err
		}()
	}
	if a, b := <-done, <-done; a != nil || b != nil || held.String() != want {
		t.Errorf("a held value went from %s to %s, with the errors %v and %v", want, held, a, b)
	}
}
