package conformance_test

import (
	"context"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/conformance"
)

// saying is an implementation that prints the same for every sentence.
func saying(output string) conformance.Target {
	return conformance.Target{New: func(context.Context, string) (conformance.Eval, error) {
		return func(context.Context, string) (string, error) { return output, nil }, nil
	}}
}

func TestAllowedAnswers(t *testing.T) {
	for _, k := range []struct {
		expected       string
		allowed, wrong []string
	}{
		{"1\n@or error", []string{"limit error", "domain error: so"}, []string{"2", "error", ""}},
		{"1\n@or\n2\n\n3\n@or\nrank error", []string{"2\n\n3", "rank error"}, []string{"2", "2\n3", "limit error"}},
		{"1\n@or nothing", []string{""}, []string{"\n"}},
		{"1\n@or anything", []string{"", "a\nb"}, nil},
		{"1\n@or any display", []string{"- +", "+-+\n|-|\n+-+"}, []string{"", "\n", "syntax error", "TypeError: so"}},
		{"1\n@only", nil, []string{"2", "domain error"}},
		{"100 _2e_9\n@within 1e-3", []string{"100.05 _2.001e_9", "100j0.05 _2e_9"}, []string{"100.2 _2e_9", "100 2e_9", "100 0", "100", "-100 _2e_9", "100 -2e-9", "_ _2e_9"}},
		{"0 _\n@within 0 1e_12", []string{"_1e_13 _"}, []string{"1e_11 _", "0 1e308", "0 __"}},
		{"1\n@or\n5\n@within 0.1", []string{"1.05", "5.4"}, []string{"3"}},
		{"┌─┬─┐\n│1│a│\n└─┴─┘\n@within 0.1", []string{"+----+-+\n|1.05|a|\n+----+-+"}, []string{"+----+-+\n|1.05|b|\n+----+-+", "+---+\n|1 a|\n+---+"}},
	} {
		t.Run(k.expected, func(t *testing.T) {
			cases := transcript(t, "@source ruling\n   9\n"+k.expected).Cases
			step := cases[0].Steps[0]
			for _, output := range k.allowed {
				target := saying(output)
				expectVerdicts(t, target, cases, "passed")
				target.Strict = true
				expectVerdicts(t, target, cases, "failed")
			}
			for _, output := range k.wrong {
				expectVerdicts(t, saying(output), cases, "failed")
			}
			expectVerdicts(t, conformance.Target{}, cases, "failed")
			if again := transcript(t, "   9\n9\n"+step.Allowed.String()).Cases[0].Steps[0]; !cmp.Equal(again.Allowed, step.Allowed) {
				t.Errorf("%+v is written as\n%v", *step.Allowed, step.Allowed)
			}
		})
	}
}
