package definition_test

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
)

func read(t *testing.T) (d definition.Dictionary, meanings map[string]definition.Meaning) {
	d, err := definition.Read()
	if err != nil {
		t.Fatal(err)
	}
	meanings = map[string]definition.Meaning{}
	for _, e := range d.Entries {
		for _, m := range e.Meanings {
			meanings[m.Form] = m
		}
	}
	return d, meanings
}

func TestRead(t *testing.T) {
	d, meanings := read(t)
	for form, want := range map[string]string{
		"x { y":    `From; 1 0 _; kernel; 0; []; []`,
		`x u"n y`:  `Rank; mn ln rn; kernel; 0; []; []`,
		"^ y":      `Exponential; 0 0 0; apart; 0; []; []`,
		"- y":      `Negate; 0 0 0; defined; 1; [x - y]; [{Negate 0 [] [0-y.] [] [0-y.] [0-y.]}]`,
		"x u@v y":  `Atop; mv lv rv; defined; 1; []; [{Atop lv,rv [] [u x. v y.] [] [u x. v y.] [u x. v y.]}]`,
		"x ;. y":   `Link; _ _ _; defined; 1; [< y x , y]; [{Link2 _ _ [] [(<x.),y.] [] [(<x.),y.] [(<x.),y.]}]`,
		"x >: y":   `GtOrEq; 0 0 0; defined; 2; [x < y ~. y]; [{GtOrEq 0 0 [] [~.x.<y.] [] [~.x.<y.] [~.x.<y.]}]`,
		"# y":      `Tally; _ 1 _; defined; 1; [$ y x -: y x { y]; [{Tally _ [] [1   if ''-:$y. 0{$y.] [1   if ''-:$y.] [0{$y.] [$.=.>(''-:$y.){(<1+$.),<0{$. 1 0{$y.]}]`,
		"m X. n y": `External; 0 - -, 1 - -, _ - - or - _ 0; apart; 0; []; []`,
	} {
		m := meanings[form]
		if got := fmt.Sprintf("%s; %s; %s; %d; %v; %v", m.Name, m.Ranks, m.Standing, m.Layer, m.Uses, m.Definitions); got != want {
			t.Errorf("%s is %s\nwant %s", form, got, want)
		}
	}
	if got := fmt.Sprint(meanings["i. y"].Sources); got != `[{i.y (|y)$+\0,(*/|y)$1 *./y>:0 paper D true}]` {
		t.Errorf("the sources of i. y are %s", got)
	}
	if !slices.ContainsFunc(d.Entries, func(e definition.Entry) bool { return slices.Equal(e.Words, []string{"=."}) }) {
		t.Error("there is no entry for =.")
	}
	if text, err := json.Marshal(d); err != nil || strings.Contains(string(text), "null") {
		t.Errorf("the JSON holds a null, or fails: %v", err)
	}
}

// An implementer who goes by layers must never meet a meaning that is yet to come.
func TestMeaningsUseOnlyLowerLayers(t *testing.T) {
	d, meanings := read(t)
	layers := map[string]int{}
	for _, a := range d.Auxiliaries {
		layers[a.Form] = a.Layer
	}
	for form, m := range meanings {
		layers[form] = m.Layer
	}
	for form, m := range meanings {
		if m.Ranks == "" {
			t.Errorf("%s has no ranks", form)
		}
		for _, used := range m.Uses {
			if layer, known := layers[used]; !known || layer >= m.Layer {
				t.Errorf("%s, in layer %d, uses %s, which is not in a lower one", form, m.Layer, used)
			}
		}
	}
}

var nouns = []string{
	"0", "1", "2", "_3", "2.5", "1j2", "1 0", "2 0 1", "0 1 1", "3 1 3 2", "i.2 3", "2 2$2 1 1 3", "i.2 1 2",
	"''", "i.0 2", "'a'", "'abcab'", "2 0;1", "'ab';'c';'ab'",
}

// operands holds values for the names that a derived verb reads, their ranks included.
var operands = []map[string]string{
	{"u": "-", "v": "%", "f": "+", "g": ",", "h": "-", "m": "1", "n": "0", "mu lu ru mv lv rv mf lf rf mh lh rh": "0"},
	{"u": ",", "v": "-.", "f": "{:", "g": ";", "h": ",", "m": "0", "n": "1", "mu lu ru mv lv rv mf lf rf mh lh rh": "_"},
}

// TestScript applies each verb of the script, as a reader would, beside its primitive.
// Both must fail, or give nouns that match. A dyad gets a quarter of its pairs, unless J90_LONG is set.
func TestScript(t *testing.T) {
	_, meanings := read(t)
	script := definition.Script()
	for form, m := range meanings {
		for _, d := range m.Definitions {
			t.Run(form, func(t *testing.T) {
				s := scriptCheck{t: t, in: interp.New(interp.Options{})}
				s.run(script)
				if form == strings.TrimPrefix(form, "x ") {
					s.lefts = []string{"0"}
				} else {
					s.lefts = nouns
				}
				if !strings.ContainsAny(form, "umnf") {
					s.compare(form, d.Verb)
				} else {
					s.compareDerived(form, d)
				}
				if s.values == 0 {
					t.Error("no arguments give a value")
				}
			})
		}
	}
}

type scriptCheck struct {
	t      *testing.T
	in     *interp.Interpreter
	lefts  []string
	values int // how many have been compared
}

func (s *scriptCheck) run(text string) {
	if _, err := s.in.Run(s.t.Context(), nil, text); err != nil {
		s.t.Fatal(err)
	}
}

func (s *scriptCheck) compareDerived(form string, d definition.Definition) {
	verb := d.Verb
	if strings.ContainsAny(d.Ranks, "mlrn") {
		verb = fmt.Sprintf(`(%s"(%s))`, d.Verb, d.Ranks)
	}
	for _, set := range operands {
		for names, value := range set {
			s.run(strings.ReplaceAll(names, " ", "=.") + "=." + value)
		}
		for _, kind := range d.Kinds {
			s.run("m=." + kind)
			s.compare(form, verb)
		}
		if len(d.Kinds) == 0 {
			s.compare(form, verb)
		}
	}
}

func (s *scriptCheck) compare(form, verb string) {
	defined := verb + " y"
	if strings.HasPrefix(form, "x ") {
		defined = "x " + defined
	}
	for i, x := range s.lefts {
		for k, y := range nouns {
			if len(s.lefts) > 1 && (i+k)%4 != 0 && os.Getenv("J90_LONG") == "" {
				continue
			}
			s.run("x=." + x + "\ny=." + y)
			want, wantErr := s.eval("want=." + form)
			got, gotErr := s.eval("got=." + defined)
			if wantErr != nil && gotErr != nil {
				continue
			}
			s.values++
			if same, _ := s.eval("want-:got"); wantErr != nil || gotErr != nil || same.String() != "1" {
				s.t.Errorf("for x=.%s and y=.%s, %s gives %v (%v), and %s gives %v (%v)", x, y, form, want, wantErr, defined, got, gotErr)
			}
		}
	}
}

// eval runs a sentence, always from the same random link.
func (s *scriptCheck) eval(sentence string) (interp.Result, error) {
	if err := s.in.SetLink(16807); err != nil {
		s.t.Fatal(err)
	}
	return s.in.Eval(s.t.Context(), sentence)
}
