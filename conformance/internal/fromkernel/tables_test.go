package fromkernel

// These tests hold j90 to the tables of the pages, which reach the other side through the export.

import (
	"errors"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
)

// pair is a loaded kernel, and j90.
type pair struct {
	t          *testing.T
	loaded     *kernel
	reference  *interp.Interpreter
	primitives []string
}

func newPair(t *testing.T, o interp.Options) pair {
	d := exported(t)
	p := pair{t: t, loaded: newKernel(t.Context(), d), reference: interp.New(o)}
	load(p.loaded, d.Verbs)
	p.loaded.remember()
	for _, v := range d.Verbs {
		if v.Kind == definition.PrimitiveVerb {
			p.primitives = append(p.primitives, v.Word)
		}
	}
	return p
}

// agree runs a sentence on both, which must print the same. It reports whether there was a value.
func (p pair) agree(sentence string) (hasValue bool) {
	got, err := p.loaded.eval(p.t.Context(), sentence)
	if err != nil {
		got = err.Error()
	}
	want := ""
	r, err := p.reference.Eval(p.t.Context(), sentence)
	if e, ok := errors.AsType[*interp.Error](err); ok {
		want = string(e.Class)
	} else if !r.Quiet {
		want = r.String()
	}
	if strings.TrimSuffix(got, "\n") != want {
		p.t.Errorf("%s gives %q by the pages, and %q in j90", sentence, got, want)
	}
	return err == nil
}

// derived holds a verb of each form, some with an inverse or an identity and some without.
var derived = strings.Fields(`+/ +\ -} 0} >:&- -&| |&- >:@- -@| -@0 0@- 1"0 1"< -"1 |"1 >:"- +"^. *"#. |"- -..*
	>:..2 >:..(1,2) |..2 0..+ >::.- *:.| =|:0 <|:0 -::- (+-) (+*-) +~~ (2&*)"0@(1&+)`)

func TestInversesAndIdentities(t *testing.T) {
	p := newPair(t, interp.Options{})
	verbs := derived
	for _, u := range p.primitives {
		verbs = append(verbs, u, u+"~")
		for _, noun := range []string{"0", "1", "2", "_9", "_10", "0.5", "1j1", "_", "2 0 1", "2 2 1", ",0", "''", "2 2$1", "'a'", "'abc'", "<1"} {
			verbs = append(verbs, "("+noun+")&"+u, u+"&("+noun+")")
		}
	}
	inverses, identities := 0, 0
	for _, u := range verbs {
		if p.agree("f=.(" + u + ").._1") {
			inverses++
			p.agree("f 2 0 1")
			p.agree("f 0.25")
		}
		if p.agree("(" + u + ")/i.0 2") {
			identities++
		}
	}
	if inverses < 150 || identities < 40 {
		t.Errorf("only %d verbs have an inverse, and %d an identity", inverses, identities)
	}
}

func TestChecksOnOperands(t *testing.T) {
	p := newPair(t, interp.Options{})
	operands := []string{"+", "|", "<", "0", "_3", "4", "0.5", "_", "1 2", "1 2 3 4", "''", "1 1$0", "'a'", "<0"}
	for _, left := range operands {
		for adverb := range strings.FieldsSeq(`~ / \ }`) {
			p.agree("f=.(" + left + ")" + adverb)
		}
		for conjunction := range strings.FieldsSeq(`& @ " .. :. |:`) {
			for _, right := range operands {
				p.agree("f=.(" + left + ")" + conjunction + "(" + right + ")")
			}
		}
	}
}

func TestCustomTolerance(t *testing.T) {
	p := newPair(t, interp.Options{Definitions: true}) // the method for x+.y rounds in its own way
	for _, u := range p.primitives {
		if !p.agree("f=." + u + "|:0.1") {
			continue
		}
		for _, y := range []string{"3.9", "4.1", "4 4.1 8"} {
			p.agree("f " + y)
			p.agree("4 f " + y)
			p.agree("(4.1 8) f " + y)
		}
	}
}
