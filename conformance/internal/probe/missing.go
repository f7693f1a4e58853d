package probe

import (
	"context"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/run"
	"example.org/j90/conformance/internal/today"
)

// A trial is what a command made of the uses of a feature.
type trial struct {
	feature
	sent     []string // for each use
	plainest answer   // to the first use, among those of other features
	failures []answer // for each use, alone on a new interpreter; nil if any of them works
}

// tryPlainest sends the plainest use of each feature that the dialect has a way to write.
func (p *prober) tryPlainest(features []feature) (trials []trial) {
	var sentences []string
	for _, f := range features {
		t := trial{feature: feature{name: f.name}}
		for _, use := range f.uses {
			if sent, refusals := p.command.Dialect.Spell([][]string{{use}}); refusals[0] == nil {
				t.uses = append(t.uses, use)
				t.sent = append(t.sent, sent[0][0])
			}
		}
		if t.sent != nil {
			trials = append(trials, t)
			sentences = append(sentences, t.sent[0])
		}
	}
	for i, a := range p.ask(sentences...) {
		trials[i].plainest = a
	}
	return trials
}

func plainestAnswers(trials []trial) (answers []answer) {
	for _, t := range trials {
		answers = append(answers, t.plainest)
	}
	return answers
}

// tryAlone takes each trial whose plainest use failed, and sends its uses one at a time, each
// to a new interpreter, until one works. It returns the trials in which none did.
func (p *prober) tryAlone(trials []trial, fails func(answer) bool) []trial {
	trials = slices.DeleteFunc(slices.Clone(trials), func(t trial) bool { return !fails(t.plainest) })
	if p.err != nil {
		return nil
	}
	p.err = run.InParallel(p.ctx, len(trials), p.parallel, func(ctx context.Context, i int) error {
		var failures []answer
		for _, sentence := range trials[i].sent {
			answers, err := p.send(ctx, sentence)
			if err != nil || !fails(answers[0]) {
				return err
			}
			failures = append(failures, answers[0])
		}
		trials[i].failures = failures
		return nil
	})
	return slices.DeleteFunc(trials, func(t trial) bool { return t.failures == nil })
}

// evidence returns the failures of a trial that no rule so far explains, if there are several.
func (p *prober) evidence(t trial) (failures []answer) {
	whole := dialect.NewSieve(p.command.Dialect)
	for i, use := range t.uses {
		sieve := whole.ForBlocks([][]string{{use}})[0]
		rule := sieve.OfText("", nil, use, "")
		for _, a := range applications(p.ctx, use) {
			rule = dialect.Stronger(rule, sieve.OfApplication(a))
		}
		if rule == nil || !rule.Lacks {
			failures = append(failures, t.failures[i])
		}
	}
	if len(failures) < 2 {
		return nil
	}
	return failures
}

// findData learns which kinds of data the command refuses outright.
func (p *prober) findData() {
	fails := func(a answer) bool {
		if text, isString := strings.CutPrefix(a.sentence, "'"); isString { // one that does not print plainly cannot be a delimiter
			return a.firstLine() != strings.TrimSuffix(text, "'")
		}
		return p.isError(a)
	}
	for _, t := range p.tryAlone(p.tryPlainest(dataKinds), fails) {
		p.write(inProse(t.failures)+".", "without "+t.name)
	}
}

// findMissing writes a rule for each meaning or word of which every plain use is an error.
func (p *prober) findMissing() {
	for _, t := range p.tryAlone(p.meanings, p.isError) {
		p.writeLack(t, p.command.Dialect.Spelling(t.name), "meaning")
	}
	if p.command.Dialect.Today {
		for _, t := range p.tryAlone(p.tryPlainest(laterWords()), p.isError) {
			if name := today.Spelling(t.name); strings.HasSuffix(name, " y") {
				p.writeLack(t, name, "meaning")
			} else {
				p.writeLack(t, name, "word")
			}
		}
	}
	for _, t := range p.tryAlone(p.tryPlainest(otherWords), p.isError) {
		p.writeLack(t, t.name, "word")
	}
}

func (p *prober) writeLack(t trial, name, directive string) {
	failures := p.evidence(t)
	if failures == nil {
		return
	}
	p.write(inProse(failures)+". Delete this rule when that is mended.",
		"lacks "+name,
		"  because Each plain use that was tried, such as "+failures[0].sentence+", is an error.",
		"  "+directive+" "+name)
}

func inProse(answers []answer) string {
	var texts []string
	for _, a := range answers {
		texts = append(texts, a.String())
	}
	return strings.Join(texts, "; ")
}
