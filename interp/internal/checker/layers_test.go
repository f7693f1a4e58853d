package checker

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/formula"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/spec"
)

// TestEveryMeaningIsDefined checks that each meaning is in the kernel, stands
// apart or has a definition, and that its entry shows which.
func TestEveryMeaningIsDefined(t *testing.T) {
	kernel := listed(t, "The kernel")
	if len(kernel) > 30 || !strings.Contains(spec.Find("kernel")[0].Markdown, fmt.Sprintf("These %d meanings", len(kernel))) {
		t.Errorf("the kernel has %d meanings: it may have 30, and its page must give their number", len(kernel))
	}
	given := slices.Concat(kernel, listed(t, "What stands apart"))
	want, got := languageMeanings(t, given), slices.Clone(given)
	for _, b := range formula.Blocks() {
		if formula.IsAuxiliary(b.Meaning) {
			continue
		}
		if len(b.Kinds) == 0 || !slices.Contains(got, b.Meaning) {
			got = append(got, b.Meaning)
		}
		if b.Auxiliary {
			t.Errorf("the definition of %s lies under the heading of another meaning", b.Meaning)
		}
		for _, line := range b.Lines[b.Checks:] {
			if strings.Contains(line, "If ") {
				t.Errorf("%s has a guard in its formula, and not among its checks", b.Meaning)
			}
		}
	}
	for _, meaning := range want {
		if i := slices.Index(got, meaning); i >= 0 {
			got = slices.Delete(got, i, i+1)
		} else {
			t.Errorf("%s has no definition", meaning)
		}
	}
	for _, meaning := range got {
		t.Errorf("%s is not a meaning, or is accounted for twice", meaning)
	}
	for _, entry := range spec.Entries() {
		for _, section := range strings.Split(entry.Markdown, "\n### `")[1:] {
			meaning, _, _ := strings.Cut(section, "`")
			if entry.Words != nil && formula.IsGiven(meaning) && !strings.Contains(section, "](kernel.md") {
				t.Errorf("%s: %s has no definition, and should link to kernel.md", entry.Path, meaning)
			}
		}
	}
}

// listed returns the meanings in the first column of a table of spec/kernel.md.
func listed(t *testing.T, heading string) (meanings []string) {
	for _, row := range specTable(t, "kernel.md", heading) {
		meanings = append(meanings, codeSpans(row[0])...)
	}
	return meanings
}

// TestEveryCutIsDefined checks that each kind of cut has one block for each case.
func TestEveryCutIsDefined(t *testing.T) {
	m, blocks := newPlainMachine(), map[string]int{}
	for _, b := range formula.Blocks() {
		for _, kind := range b.Kinds {
			blocks[kind+" "+b.Meaning]++
		}
	}
	for kind := range strings.FieldsSeq("_4 _3 _2 _1 0 1 2 3 4") {
		want := 0
		if m.run(kind+`"<`).fault == nil {
			want = 1
		}
		for _, meaning := range []string{`m"v y`, `x m"v y`} {
			if got := blocks[kind+" "+meaning]; got != want {
				t.Errorf("%s has %d blocks for m in %s, want %d", meaning, got, kind, want)
			}
		}
	}
}

// languageMeanings returns each case of each primitive verb, operator form and
// train. A form that is given whole stands for all its cases.
func languageMeanings(t *testing.T, given []string) (meanings []string) {
	m := newPlainMachine()
	m.must(t, "m=.n=.1")
	m.must(t, "f=.g=.h=.u=.v=.+")
	forms := slices.Clone(trainForms)
	for _, p := range dictionary.Primitives {
		forms = append(forms, p.Spelling)
	}
	for _, o := range m.j.Operators() {
		for _, form := range o.Forms {
			forms = append(forms, form.Notation)
		}
	}
	for _, form := range forms {
		if slices.Contains(given, form) {
			meanings = append(meanings, form)
			continue
		}
		ranks := strings.Fields(m.must(t, form).(*machine.Verb).RankText())
		if ranks[0] != "-" {
			meanings = append(meanings, form+" y")
		}
		if ranks[1] != "-" {
			meanings = append(meanings, "x "+form+" y")
		}
	}
	return meanings
}

// TestLayers checks that no definition depends on itself through others.
func TestLayers(t *testing.T) {
	if err := checkLayers(formula.Blocks()); err != nil {
		t.Error(err)
	}
}

// TestCircularDefinitions shows that the check of the layers can fail.
func TestCircularDefinitions(t *testing.T) {
	for _, c := range []struct{ meaning, text, want string }{
		{"- y", "-y.", "depends on itself"},
		{"- y", "y.->.y.", "depends on itself"},      // through another
		{"- y", "y. (+-) 0", "depends on itself"},    // as an operand
		{"<: y", "1 {:\">: y.", "depends on itself"}, // as an inverse
		{"# y", "0{$fill y.", "depends on itself"},   // through an auxiliary
		{"- y", `".'-y.'`, "runs a string"},          // in a string
		{"- y", "'-y.'::'' y.", "runs a string"},     // in a definition
		{"- y", "negate y.", "has no definition"},    // under another name
		{"- y", "y.-y.+y.", ""},                      // the dyad is another meaning
		{"- y", "1+$:y.+1   if y.<0\ny.", ""},        // and $: is allowed
	} {
		blocks := formula.Blocks()
		i := slices.IndexFunc(blocks, func(b formula.Block) bool { return b.Meaning == c.meaning })
		blocks[i].Lines = strings.Split(c.text, "\n")
		err := checkLayers(blocks)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s as %s: got %v, want %q", c.meaning, c.text, err, c.want)
		}
	}
}

func checkLayers(blocks []formula.Block) error {
	uses, err := formula.Uses(blocks)
	if err == nil {
		_, err = formula.Layers(uses)
	}
	return err
}
