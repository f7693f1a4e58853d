package interp_test

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp/internal/verb"
	"example.org/j90/spec"
)

// TestEveryMeaningIsDefined checks that each meaning is in the kernel, stands
// apart or has a definition, and that its entry shows which.
func TestEveryMeaningIsDefined(t *testing.T) {
	kernel := kernelList(t, "The kernel")
	if len(kernel) > 30 || !strings.Contains(spec.Find("kernel")[0].Markdown, fmt.Sprintf("These %d meanings", len(kernel))) {
		t.Errorf("the kernel has %d meanings: it may have 30, and its page must give their number", len(kernel))
	}
	given := slices.Concat(kernel, kernelList(t, "What stands apart"))
	want, got := languageMeanings(t, given), slices.Clone(given)
	for _, b := range readDefinitionBlocks(t) {
		if b.isAuxiliary() {
			continue
		}
		if len(b.only) == 0 || !slices.Contains(got, b.meaning) {
			got = append(got, b.meaning)
		}
		if !strings.Contains(b.heading, "`"+b.meaning+"`") {
			t.Errorf("the definition of %s lies under the heading %s", b.meaning, b.heading)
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
			if entry.Words != nil && isAmongMeanings(given, meaning) && !strings.Contains(section, "](kernel.md") {
				t.Errorf("%s: %s has no definition, and should link to kernel.md", entry.Path, meaning)
			}
		}
	}
}

// TestEveryCutIsDefined checks that each kind of cut has one block for each case.
func TestEveryCutIsDefined(t *testing.T) {
	m, blocks := newPlainMachine(), map[string]int{}
	for _, b := range readDefinitionBlocks(t) {
		for _, kind := range b.only {
			blocks[kind+" "+b.meaning]++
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
	for _, p := range m.Primitives() {
		forms = append(forms, p.Spelling)
	}
	for _, o := range m.Operators() {
		for _, form := range o.Forms {
			forms = append(forms, form.Notation)
		}
	}
	for _, form := range forms {
		if slices.Contains(given, form) {
			meanings = append(meanings, form)
			continue
		}
		ranks := strings.Fields(m.must(t, form).(*verb.Verb).RankText())
		if ranks[0] != "-" {
			meanings = append(meanings, form+" y")
		}
		if ranks[1] != "-" {
			meanings = append(meanings, "x "+form+" y")
		}
	}
	return meanings
}

// isAmongMeanings reports whether a list holds a meaning, or the whole of its form.
func isAmongMeanings(list []string, meaning string) bool {
	return slices.Contains(list, meaning) || slices.Contains(list, formOfMeaning(meaning))
}

// TestLayers checks that no definition depends on itself through others, and
// that spec/kernel.md lists the layers that follow from what each one uses.
func TestLayers(t *testing.T) {
	layers, err := sortIntoLayers(t, readDefinitionBlocks(t))
	if err != nil {
		t.Fatal(err)
	}
	var want strings.Builder
	for i, layer := range layers {
		fmt.Fprintf(&want, "%d. `%s`\n", i+1, strings.Join(layer, "`, `"))
	}
	if !strings.HasSuffix(spec.Find("kernel")[0].Markdown, "\n\n"+want.String()) {
		t.Errorf("spec/kernel.md should end with the layers\n%s", &want)
	}
}

// TestCircularDefinitions shows that the check of the layers can fail.
func TestCircularDefinitions(t *testing.T) {
	for _, c := range []struct{ meaning, text, want string }{
		{"- y", "-y.", "depends on itself"},
		{"- y", "y.->.y.", "depends on itself"},       // through another
		{"- y", "y. (+-) 0", "depends on itself"},     // as an operand
		{"<: y", "1 {:\">: y.", "depends on itself"},  // as an inverse
		{"# y", "0{$fill y.", "depends on itself"},    // through an auxiliary
		{"- y", `".'-y.'`, "runs a string"},           // in a string
		{"- y", "'-y.'::'' y.", "runs a string"},      // in a definition
		{"- y", "negate y.", "has no definition"},     // under another name
		{"- y", "y.-y.+y.", ""},                       // the dyad is another meaning
		{"- y", "$.=.$. if y.<0\n  1+$:y.+1\ny.", ""}, // and $: is allowed
	} {
		blocks := readDefinitionBlocks(t)
		i := slices.IndexFunc(blocks, func(b definitionBlock) bool { return b.meaning == c.meaning })
		blocks[i].lines = strings.Split(c.text, "\n")
		_, err := sortIntoLayers(t, blocks)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s as %s: got %v, want %q", c.meaning, c.text, err, c.want)
		}
	}
}

// sortIntoLayers puts each defined meaning one layer above the highest that it
// uses. An auxiliary counts as part of the definitions that use it.
func sortIntoLayers(t *testing.T, blocks []definitionBlock) (layers [][]string, err error) {
	uses, err := usesOfDefinitions(blocks)
	if err != nil {
		return nil, err
	}
	given := slices.Concat(kernelList(t, "The kernel"), kernelList(t, "What stands apart"))
	heights := map[string]int{}
	var height func(meaning string, path []string) int
	height = func(meaning string, path []string) int {
		h, known := heights[meaning]
		switch {
		case known || err != nil || isAmongMeanings(given, meaning):
			return h
		case slices.Contains(path, meaning):
			err = fmt.Errorf("%s depends on itself: %q", meaning, path[slices.Index(path, meaning):])
		case uses[meaning] == nil:
			err = fmt.Errorf("%s, which %s uses, has no definition", meaning, path[len(path)-1])
		}
		for _, used := range slices.Sorted(maps.Keys(uses[meaning])) {
			h = max(h, height(used, append(path, meaning)))
		}
		if !auxiliaryName.MatchString(formOfMeaning(meaning)) {
			h++
			for len(layers) < h {
				layers = append(layers, nil)
			}
			layers[h-1] = append(layers[h-1], meaning)
		}
		heights[meaning] = h
		return h
	}
	for _, b := range blocks {
		height(b.meaning, nil)
	}
	for _, layer := range layers {
		slices.SortFunc(layer, func(a, b string) int {
			return cmp.Or(cmp.Compare(formOfMeaning(a), formOfMeaning(b)), len(a)-len(b))
		})
	}
	return layers, err
}
