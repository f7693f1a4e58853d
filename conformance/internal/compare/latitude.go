package compare

import (
	"context"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/compare/generate"
	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// rulesOfText returns the rules that a program falls under by its words and features.
func (o *oracle) rulesOfText(phrase *generate.Phrase) (rules []*dialect.Rule) {
	features := phrase.Features()
	for _, sieve := range o.sieves {
		for _, sentence := range phrase.Sentences() {
			rules = append(rules, sieve.AllOfText("", features, sentence, "")...)
		}
	}
	return rules
}

func isCustom(a interp.Application) bool { return strings.Contains(a.Meaning, "u|:n") }

// rulesOfApplication takes a custom verb for its primitive too, which is not reported apart.
func rulesOfApplication(sieve *dialect.Sieve, a interp.Application) []*dialect.Rule {
	rules := sieve.AllOfApplication(a)
	if !isCustom(a) {
		return rules
	}
	a.Meaning, a.Operands = strings.Replace(a.Meaning, "u|:n", a.Operands[0].Source(), 1), nil
	return slices.Concat(rules, sieve.AllOfApplication(a))
}

// latitude returns what else a program may give, by the rules that it falls under,
// or the reason why that cannot be said.
func (o *oracle) latitude(ctx context.Context, ofText []*dialect.Rule, outcome generate.Outcome) (l dialect.Latitude, reason string) {
	r := reachOf(outcome)
	admit := func(allows dialect.Latitude, at int) bool {
		open := r.effect(allows, at)
		l |= open
		return open != 0
	}
	for _, line := range outcome.Lines {
		for i := 0; line.Err != nil && i < len(o.sieves); i++ {
			ofText = append(ofText, o.sieves[i].AllOfText("", nil, "", string(line.Err.Class))...)
		}
	}
	for _, rule := range ofText {
		if !admit(rule.Allows, anywhere) {
			return 0, rule.String()
		}
	}
	for _, sieve := range o.sieves {
		for i, a := range outcome.Applications {
			for _, rule := range rulesOfApplication(sieve, a) {
				if !admit(rule.Allows, i) {
					return 0, rule.String()
				}
			}
		}
	}
	if o.Strict {
		return l, ""
	}
	if needsExactness(outcome.Applications) || slices.ContainsFunc(outcome.Applications[:r.result], cancels) {
		return 0, magnified
	}
	if first := slices.IndexFunc(outcome.Applications, rounds); first >= 0 {
		for i := first + 1; i < len(outcome.Applications); i++ {
			if allows, magnifies := o.nudger.magnifies(ctx, outcome.Applications[i]); magnifies && !admit(allows, i) {
				return 0, magnified
			}
		}
	}
	return l, ""
}

// reach says what becomes of another answer to each application of a program.
type reach struct {
	applications []interp.Application
	errorsShow   bool // whether nothing catches an error, or runs after it
	result       int  // from here on, each application gives the result of the program
	trial        int  // from here up to result, they are a trial on fills, so the result is empty
}

// anywhere stands for the index of an application that is not known.
const anywhere = -1

// handsOn holds the meanings whose result, for one cell, is that of their last operand to run.
var handsOn = strings.Split("u~ y, x u~ y, u@v y, x u@v y, u&v y, x u&v y, m&v y, u&n y, u\"n y, x u\"n y, "+
	"u:.v y, x u:.v y, (u v) y, x (u v) y, (f g h) y, x (f g h) y", ", ")

func reachOf(o generate.Outcome) reach {
	list, last := o.Applications, o.Last()
	r := reach{applications: list, result: len(list)}
	r.errorsShow = len(o.Lines) == 1 && !slices.ContainsFunc(list, func(a interp.Application) bool { return a.Meaning == `x ". y` })
	for r.result > 0 && last.Err == nil && !list[r.result-1].Trial && list[r.result-1].Result.Equal(last.Value) {
		if r.result--; !slices.Contains(handsOn, list[r.result].Meaning) {
			break
		}
	}
	r.trial = r.result
	if r.result < len(list) && r.errorsShow && hasNoCells(list[r.result]) {
		for r.trial > 0 && list[r.trial-1].Trial {
			r.trial--
		}
	}
	return r
}

func hasNoCells(a interp.Application) bool {
	return slices.Contains(a.XFrame, 0) || slices.Contains(a.YFrame, 0)
}

// effect returns what is left open in the result of the program, if the application
// with the given index has some latitude. It returns 0 if that cannot be said.
func (r reach) effect(allows dialect.Latitude, at int) dialect.Latitude {
	if at != anywhere && allows&dialect.AnyError != 0 && hasNoCells(r.applications[at]) {
		allows |= dialect.AnyShape // for the error may fall within a trial
	}
	switch {
	case allows == 0 || allows&dialect.AnyError != 0 && !r.errorsShow:
		return 0
	case r.trial <= at && at < r.result:
		return dialect.AnyError | dialect.AnyShape
	case at != anywhere && r.applications[at].Trial:
		return 0
	case allows == dialect.AnyError || at >= r.result:
		return allows
	}
	return 0
}
