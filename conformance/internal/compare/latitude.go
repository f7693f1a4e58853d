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
	a.Meaning = strings.Replace(a.Meaning, "u|:n", a.Operands[0].Source(), 1)
	a.Operands = nil
	return slices.Concat(rules, sieve.AllOfApplication(a))
}

// latitude returns what else a program may give, by the rules that it falls under,
// or the reason why that cannot be said.
func (o *oracle) latitude(ctx context.Context, ofText []*dialect.Rule, outcome generate.Outcome) (open dialect.Latitude, reason string) {
	r := reachOf(outcome)
	for _, l := range o.leeways(ofText, outcome) {
		effect := r.effect(l.rule.Allows, l.at)
		if effect == 0 {
			return 0, l.rule.String()
		}
		open |= effect
	}
	if o.Strict {
		return open, ""
	}

	ofRounding, isKnown := o.latitudeOfRounding(ctx, r)
	if !isKnown {
		return 0, magnified
	}
	return open | ofRounding, ""
}

// leeway is a rule that a program falls under, and the place where it does.
type leeway struct {
	rule *dialect.Rule
	at   int // the index of the application, or anywhere
}

// leeways returns those of a program: by its text, by the errors that it gives, and by what it applies.
func (o *oracle) leeways(ofText []*dialect.Rule, outcome generate.Outcome) (all []leeway) {
	add := func(rules []*dialect.Rule, at int) {
		for _, rule := range rules {
			all = append(all, leeway{rule: rule, at: at})
		}
	}
	add(ofText, anywhere)
	for _, line := range outcome.Lines {
		if line.Err == nil {
			continue
		}
		for _, sieve := range o.sieves {
			add(sieve.AllOfText("", nil, "", string(line.Err.Class)), anywhere)
		}
	}
	for _, sieve := range o.sieves {
		for i, a := range outcome.Applications {
			add(rulesOfApplication(sieve, a), i)
		}
	}
	return all
}

// latitudeOfRounding returns what is left open because some verb magnifies the last
// bits of a rounded number, and whether that can be said.
func (o *oracle) latitudeOfRounding(ctx context.Context, r reach) (open dialect.Latitude, isKnown bool) {
	if needsExactness(r.applications) || slices.ContainsFunc(r.applications[:r.result], cancels) {
		return 0, false
	}
	first := slices.IndexFunc(r.applications, rounds)
	if first < 0 {
		return 0, true
	}
	for i := first + 1; i < len(r.applications); i++ {
		allows, magnifies := o.nudger.magnifies(ctx, r.applications[i])
		if !magnifies {
			continue
		}
		effect := r.effect(allows, i)
		if effect == 0 {
			return 0, false
		}
		open |= effect
	}
	return open, true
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
var handsOn = []string{
	"u~ y", "x u~ y", "u@v y", "x u@v y", "u&v y", "x u&v y", "m&v y", "u&n y", `u"n y`, `x u"n y`,
	"u:.v y", "x u:.v y", "(u v) y", "x (u v) y", "(f g h) y", "x (f g h) y",
}

func reachOf(o generate.Outcome) reach {
	list := o.Applications
	catchesErrors := slices.ContainsFunc(list, func(a interp.Application) bool { return a.Meaning == `x ". y` })
	r := reach{
		applications: list,
		errorsShow:   len(o.Lines) == 1 && !catchesErrors,
		result:       firstWithResult(list, o.Last()),
	}
	r.trial = r.result
	if r.errorsShow && r.result < len(list) && hasNoCells(list[r.result]) {
		for r.trial > 0 && list[r.trial-1].Trial {
			r.trial--
		}
	}
	return r
}

// firstWithResult returns the index from which each application gives the result of the last line.
func firstWithResult(list []interp.Application, last generate.Line) int {
	if last.Err != nil {
		return len(list)
	}
	for i, a := range slices.Backward(list) {
		if a.Trial || !a.Result.Equal(last.Value) {
			return i + 1
		}
		if !slices.Contains(handsOn, a.Meaning) {
			return i
		}
	}
	return 0
}

func hasNoCells(a interp.Application) bool {
	return slices.Contains(a.XFrame, 0) || slices.Contains(a.YFrame, 0)
}

// effect returns what is left open in the result of the program, if the application
// with the given index has some latitude. It returns 0 if that cannot be said.
func (r reach) effect(allows dialect.Latitude, at int) dialect.Latitude {
	allowsError := allows&dialect.AnyError != 0
	if allowsError && at != anywhere && hasNoCells(r.applications[at]) {
		allows |= dialect.AnyShape // for the error may fall within a trial
	}
	switch {
	case allows == 0: // the rule does not say what may come
		return 0
	case allowsError && !r.errorsShow:
		return 0
	case r.trial <= at && at < r.result: // the last trial decides only the shape of an empty result
		return dialect.AnyError | dialect.AnyShape
	case at != anywhere && r.applications[at].Trial: // any other trial decides a shape that is used again
		return 0
	case allows == dialect.AnyError: // an error ends the program, wherever it comes
		return allows
	case at >= r.result:
		return allows
	}
	return 0 // another value goes on to another verb
}
