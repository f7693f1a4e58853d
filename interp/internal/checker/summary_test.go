package checker

// These tests hold spec/summary.md to the tables in the code.

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/machine"
)

// entryLink returns the end of the link by which the summary leads to the entry for a word.
func entryLink(t *testing.T, spelling string) string {
	t.Helper()
	return "](" + strings.TrimPrefix(entryFor(t, spelling).Path, "spec/") + ")"
}

func TestSummaryOfVerbs(t *testing.T) {
	var want [][]string
	j := newPlainMachine()
	for _, p := range dictionary.Primitives {
		names := splitNames(p.Names)
		if i := slices.Index(names, ""); i >= 0 {
			names[i] = "-"
		}
		ranks := valueIn(t, j, p.Spelling).(*machine.Verb).RankText()
		want = append(want, []string{"[`" + p.Spelling + "`" + entryLink(t, p.Spelling), names[0], names[1], "`" + ranks + "`"})
	}
	if diff := cmp.Diff(want, specTable(t, "summary.md", "Verbs")); diff != "" {
		t.Errorf("(-code +summary.md):\n%s", diff)
	}
}

// ranksBy returns the value of a formula for ranks, such as "lu>.ru ru lu".
func ranksBy(t *testing.T, j plainMachine, formula string) string {
	t.Helper()
	ranks := strings.Fields(formula)
	for i, r := range ranks {
		if r != "-" {
			ranks[i] = array.NumberAt(valueIn(t, j, r).(array.Array), 0).String()
		}
	}
	return strings.Join(ranks, " ")
}

func TestSummaryOfDerivedVerbs(t *testing.T) {
	forms, names := map[string][]string{}, map[string][]string{}
	for _, row := range specTable(t, "summary.md", "Adverbs, conjunctions and trains") {
		form, formulas, spelling := codeSpans(row[0])[0], codeSpans(row[2]), ""
		unused := slices.Clone(formulas)
		deriveSamples(t, form, func(j plainMachine, u *machine.Verb) {
			spelling = u.Spelling
			if spelling == "" {
				spelling = u.Form
			}
			forms[spelling] = sortedSet(append(forms[spelling], u.Form))
			fits := func(formula string) bool { return ranksBy(t, j, formula) == u.RankText() }
			unused = slices.DeleteFunc(unused, fits)
			if !slices.ContainsFunc(formulas, fits) {
				t.Errorf("%s: %s has the ranks %s, not %s", form, strings.TrimSpace(string(j.Display(u))), u.RankText(), row[2])
			}
		})
		if len(unused) > 0 {
			t.Errorf("%s: no sample has the ranks %q", form, unused)
		}
		if want := entryLink(t, spelling); !strings.HasSuffix(row[0], want) {
			t.Errorf("%s: the link is %s, not %s", form, row[0], want)
		}
		names[spelling] = sortedSet(append(names[spelling], splitNames(row[1])...))
	}
	want := formsBySpelling()
	for _, list := range want {
		slices.Sort(list)
	}
	if diff := cmp.Diff(want, forms); diff != "" {
		t.Errorf("forms (-code +summary.md):\n%s", diff)
	}
	for _, o := range newPlainMachine().j.Operators() {
		if diff := cmp.Diff(sortedSet(splitNames(o.Names)), names[o.Spelling]); diff != "" {
			t.Errorf("names of %s (-code +summary.md):\n%s", o.Spelling, diff)
		}
	}
}

func TestSummaryOfOtherWords(t *testing.T) {
	want, got := map[string]string{}, map[string]string{}
	for _, spelling := range otherWords() {
		want[spelling] = entryLink(t, spelling)
	}
	for _, row := range specTable(t, "summary.md", "Other words") {
		for _, spelling := range codeSpans(row[0]) {
			got[spelling] = row[0][strings.LastIndex(row[0], "]("):]
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-code +summary.md):\n%s", diff)
	}
}
