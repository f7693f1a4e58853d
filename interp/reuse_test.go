package interp_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"runtime"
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

// writers are the lines that may write over the array a, or free its memory for another. V stands for a new value.
var writers = []string{
	`a=.V (1)}a`, `a=.V (_1)}a`, `a=.(_1}.a),V`, `a=.V,1}.a`, `a=.a,V`, `a=.V,a`, `a=.1+1+a`,
}

// keepers each hold the array a, or some of it, in another way. Each then has a phrase that looks at what it holds.
var keepers = [][2]string{
	{`b=.a`, `b`}, {`c=:a`, `c`}, {`b=.<a`, `b`}, {`b=.0;a`, `b`}, {`b=.a;<0`, `b`}, {`b=.(<@(1&+"_))a`, `b`},
	{`b=.1}.a`, `b`}, {`b=._1}.a`, `b`}, {`b=.,:a`, `b`}, {`b=.0{:a`, `b`}, {`b=.a,5`, `b`}, {`b=.5,a`, `b`}, {`b=.(_33&{.@(,&5"_))a`, `b`},
	{`v=.{&a`, `v 0 1 _1`}, {`v=.a"_`, `v 0`}, {`v=.a&({:~"_)`, `v 0`}, {`b=.a operand`, `b`},
	{`keep a`, `c`}, {`keep"1 a`, `c`}, {`b=.same a`, `b`}, {`".'b=.a'`, `b`}, {`b=.".'a'`, `b`},
	{`b=.(a=.77 (1)}a),a`, `b`}, {`b=.77 (0)}a`, `b`}, {`b=.a+0*y.`, `b`},
	{`b=.$merging"0 i.0`, `b`}, {`b=.$growing"0 i.0`, `b`},
}

const keepersPrelude = `keep=.'c=:y.'::''
same=.(,'y.')::''
operand=.1::'x.'
merging=.('a=:66 (0)}a';'0')::''
growing=.('a=:a,66';'a')::''
a=.i.33
seen=.''`

// TestReuseSparesEveryHolder holds an array in each way, between two lines that write, in a loop with local names and with global ones.
func TestReuseSparesEveryHolder(t *testing.T) {
	for _, keeper := range keepers {
		for _, writer := range writers {
			for _, copula := range []string{"=.", "=:"} {
				line := func(text, value string) string {
					return strings.NewReplacer("V", value, "a=.", "a"+copula).Replace(text)
				}
				loop := monadOf(
					"again) "+line(writer, "(50+y.)"), line(keeper[0], ""), line(writer, "(90+y.)"),
					"seen=:seen,(<a),<"+line(keeper[1], ""), "$.=.(5>y.=.y.+1)#again")
				checkRunsAsPlain(t, interp.Limits{}, append(strings.Split(keepersPrelude, "\n"), loop+" 0", "seen"))
			}
		}
	}
}

// TestReuseOfDeadArrays has loops in which new arrays take the memory of dead ones.
func TestReuseOfDeadArrays(t *testing.T) {
	for _, lines := range [][]string{
		{`again) $.=.0+2 3,30$y.+9`, `b=.$.`, `$.=.4 5`, `seen=:seen,<b,+/1+2+i.32`, `$.=.(5>y.=.y.+1)#again`},
		{`again) 0}:(130$1)>130$0`, `seen=:seen,<'ab' E. 130$'abc'`, `$.=.(5>y.=.y.+1)#again`},
	} {
		checkRunsAsPlain(t, interp.Limits{}, []string{"seen=.''", monadOf(lines...) + " 0", "seen"})
	}
}

// TestReuseKeepsTheLimitOnNesting boxes a list whose deepest box comes and goes.
func TestReuseKeepsTheLimitOnNesting(t *testing.T) {
	for _, write := range []string{`a=.V (_1)}a`, `a=.(_1}.a),V`} {
		line := func(value string) string { return strings.Replace(write, "V", value, 1) }
		loop := monadOf(`a=.<"0 i.64`, "again) "+line("(<<<0)"), `(#@<"_)a`, line("(<0)"), `b=.(0"_@<@<@<"_)a`, `$.=.(4>y.=.y.+1)#again`)
		checkRunsAsPlain(t, interp.Limits{Nesting: 5}, []string{loop + " 0"})
	}
}

// TestReuseForgetsWhatIsCollected chains onto arrays that lie where others once had spare room.
func TestReuseForgetsWhatIsCollected(t *testing.T) {
	in := interp.New(interp.Options{})
	expect(t, in, "0", `0}:('(((y.+i.40),1),2),3'::'')"0 i.2000`)
	runtime.GC()
	expect(t, in, "1", `lists=.i.">1000$65+i.8`, `chained=.(,&_1"_@(43&{.))">lists`, `lists-:i.">1000$65+i.8`)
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
