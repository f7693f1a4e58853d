package blame

import (
	"strings"
	"testing"

	"example.org/j90/interp"
)

func TestEachStyleWritesTheSameNoun(t *testing.T) {
	in := interp.New(interp.Options{})
	for _, sentence := range []string{
		"5", ",5", "1 1$5", "_1 2.5 1e_20", "3j_4 1", "_ 1 __", "i.2 3 2", "i.0", "i.2 0",
		"'a'", "2 2$'it''s'", "<1", ",<1", "1;<<2", "2 2$1;'ab';(i.0);<<3",
		strings.Repeat("<", 60) + "1", // which would never end, if a style wrote any box twice
	} {
		want, err := in.Eval(t.Context(), sentence)
		if err != nil {
			t.Fatal(err)
		}
		phrases := spellings(want.Value)
		if len(phrases) < 2 {
			t.Errorf("%s has no control: %q", sentence, phrases)
		}
		for _, phrase := range phrases {
			got, err := in.Eval(t.Context(), phrase)
			if err != nil || !isNear(&evaluation{Result: got}, want.Value) {
				t.Errorf("%s is written %s, which gives %v, %v", sentence, phrase, got, err)
			}
		}
	}
}
