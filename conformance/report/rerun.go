package report

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance"
)

// longestPattern is the most that a command to rerun a case spends on the names of others.
const longestPattern = 100

// rerunAfter returns the command that runs c after some earlier cases.
func (run Run) rerunAfter(earlier []*Case, c *Case) string {
	own := c.result.Case
	if len(earlier) == 0 {
		return run.Command.rerun(run.Target, own, "^"+exactly(c.Name)+"$")
	}

	var scripts []*conformance.Script
	names := map[*conformance.Script][]string{}
	for _, other := range append(slices.Clone(earlier), c) {
		s := other.result.Case.Script
		if names[s] == nil {
			scripts = append(scripts, s)
		}
		names[s] = append(names[s], exactly(strings.TrimPrefix(other.Name, s.Name+"/")))
	}
	var patterns []string
	for _, s := range scripts {
		patterns = append(patterns, "^"+exactly(s.Name)+"/("+strings.Join(names[s], "|")+")$")
	}
	pattern := strings.Join(patterns, "|")

	switch {
	case len(earlier) > 1 && len(pattern) > longestPattern:
		return run.rerunAsItWas(c)
	case len(scripts) > 1:
		return run.Command.Line(run.Target, "conform", "-batch", "-run", pattern)
	}
	return run.Command.rerun(run.Target, own, pattern)
}

// rerunAsItWas returns the command that runs c after all that may have shared its interpreter.
func (run Run) rerunAsItWas(c *Case) string {
	flags := run.Choice.flags()
	if run.Target.Batch {
		flags = append(flags, "-batch")
	} else if run.Choice.criteria["run"] == nil {
		flags = append(flags, "-run", "^"+exactly(c.result.Case.Script.Name)+"/")
	}
	return run.Command.Line(run.Target, "conform", flags...)
}

// flags returns the arguments of j90 conform that make ch.
func (ch Choice) flags() (args []string) {
	if ch.Today {
		args = append(args, "-today")
	}
	for _, flag := range slices.Sorted(maps.Keys(ch.criteria)) {
		for _, k := range ch.criteria[flag] {
			name, value, _ := strings.Cut(k.text, " ")
			args = append(args, name, value)
		}
	}
	for _, pattern := range ch.skips {
		args = append(args, "-skip", pattern.String())
	}
	return args
}

// exactly returns the pattern for a name. A pattern must be UTF-8, and matches any other byte by U+FFFD.
func exactly(name string) string { return regexp.QuoteMeta(string([]rune(name))) }
