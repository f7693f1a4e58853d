package spec

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// formsFound returns the headings of the meanings that a query leads to.
func formsFound(query string) (forms []string) {
	for _, e := range Find(query) {
		for _, m := range e.Narrow(query).Meanings() {
			forms = append(forms, m.Form)
		}
	}
	return forms
}

func TestNarrow(t *testing.T) {
	for query, want := range map[string][]string{
		"cut":           {`m"v y`, `x m"v y`},
		"rank":          {`u"n y`, `x u"n y`},
		`u"v`:           {`u"v y`, `x u"v y`},
		`f " g`:         {`u"v y`, `x u"v y`},
		`x u"v y`:       {`x u"v y`},
		"x$y":           {"x $ y"},
		"reshape":       {"x $ y"},
		"compress":      {"x # y"},
		"Reduce":        {"u/ y"},
		"encode":        {"#: y", "x #: y"},
		"inner-product": {"x u..v y"},
		"determinant":   {"u..v y"},
		"table":         {`x u\ y`, "; y", "x ; y"},
		"antibase":      {"#: y", "x #: y"},
		"$":             {"$ y", "x $ y"},
	} {
		if got := formsFound(query); !slices.Equal(got, want) {
			t.Errorf("%s gives %q, want %q", query, got, want)
		}
	}
}

func TestEveryOtherNameFindsItsForm(t *testing.T) {
	for form, names := range otherNames {
		for name := range strings.SplitSeq(names, ", ") {
			isWord := slices.ContainsFunc(Find(name), func(e Entry) bool { return len(e.Meanings()) == 0 && slices.Contains(e.Words, form) })
			if !isWord && !slices.ContainsFunc(formsFound(name), func(found string) bool { return strings.Contains(found, form) }) {
				t.Errorf("%s does not find %s", name, form)
			}
		}
	}
}

func TestEveryRowOfTheSummaryIsFound(t *testing.T) {
	rows := regexp.MustCompile("(?m)^\\| \\[`([^`]+)`.*?\\]\\((.+?)\\) \\|").FindAllStringSubmatch(Find("summary")[0].Markdown, -1)
	for _, row := range rows {
		if !slices.ContainsFunc(Find(strings.ReplaceAll(row[1], `\|`, "|")), func(e Entry) bool { return e.Path == "spec/"+row[2] }) {
			t.Errorf("%s does not find %s", row[1], row[2])
		}
	}
	if len(rows) < 80 {
		t.Errorf("the summary has only %d rows", len(rows))
	}
}

func TestEveryMeaningHasRanks(t *testing.T) {
	ranks := map[string]string{}
	for _, e := range Entries() {
		for _, m := range e.Meanings() {
			ranks[m.Form] = m.Ranks()
			if len(strings.Fields(m.Ranks())) < 3 {
				t.Errorf("%s has the ranks %q", m.Form, m.Ranks())
			}
		}
	}
	for form, want := range map[string]string{"x #: y": "_ 1 0", "| y": "0 0 0", "u|:n y": "mu lu ru", `x m"v y`: "_ 1 _ or _ 2 _"} {
		if ranks[form] != want {
			t.Errorf("%s has the ranks %q, want %q", form, ranks[form], want)
		}
	}
}
