package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
)

// target is an implementation to check, as the command line gives it.
type target struct {
	conformance.Target
	line    report.Command
	choices [][2]string // the name and the value of each flag that chooses cases
	today   bool        // whether words are given in today's spelling
}

// targetFlags takes the command after -- off args, and defines the flags that say
// how to run it.
func targetFlags(flags *flag.FlagSet, args []string) (*target, []string) {
	t := &target{line: report.Command{Program: ownName()}}
	if i := slices.Index(args, "--"); i >= 0 {
		args, t.Command = args[:i], args[i+1:]
	}
	names := strings.Join(conformance.ProfileNames(), ", ")
	flags.Func("profile", "use this `profile`, which describes COMMAND's prompt, spellings and known differences: "+names+", or a file; if repeated, each extends the one before", func(name string) error {
		p, err := readProfile(name)
		if err == nil && t.Profile != nil {
			fmt.Fprintf(os.Stderr, "j90: the profile %q builds on %q\n", name, t.line.Profiles[len(t.line.Profiles)-1])
			p, err = p.On(t.Profile)
		}
		t.Profile, t.line.Profiles = p, append(t.line.Profiles, name)
		return err
	})
	flags.BoolVar(&t.today, "today", false, "read the words of -word and -have in the spelling of today's J")
	flags.BoolVar(&t.Strict, "strict", false, "require the reference's own answer, even where the language allows others")
	flags.BoolVar(&t.AnyError, "any-error", false, "where an error is expected, accept any first line that has the word \"error\"")
	durationFlag(flags, &t.Timeout, "timeout", "wait at most this `duration` for each sentence (default 5s, or 1m with -plain)")
	countFlag(flags, &t.Parallel, "parallel", 1000, "run this `number` of copies of COMMAND at once (default: one for each processor)")
	return t, args
}

func readProfile(name string) (*conformance.Profile, error) {
	p, err := conformance.BuiltInProfile(name)
	if err == nil {
		return p, nil
	}
	f, openErr := os.Open(name)
	if openErr != nil {
		return nil, errors.Join(err, openErr)
	}
	defer f.Close()
	return conformance.ReadProfile(name, f)
}

// choiceFlag defines a flag that chooses cases. Its values are read once the profile is known.
func (t *target) choiceFlag(flags *flag.FlagSet, name, usage string) {
	flags.Func(name, usage, func(value string) error {
		t.choices = append(t.choices, [2]string{name, value})
		return nil
	})
}

func (t *target) choice() (report.Choice, error) {
	ch := report.Choice{Profile: t.Profile, Today: t.today}
	for _, given := range t.choices {
		if err := ch.Add(given[0], given[1]); err != nil {
			return ch, fmt.Errorf("invalid value %q for flag -%s: %w", given[1], given[0], err)
		}
	}
	for _, text := range slices.Concat(t.Profile.Notes(), ch.Notes()) {
		note(text)
	}
	return ch, nil
}

// ownName returns "j90" if a shell would find this program by that name, and else its path.
func ownName() string {
	found, _ := exec.LookPath("j90")
	running, _ := os.Executable()
	a, _ := os.Stat(found)
	b, _ := os.Stat(running)
	if os.SameFile(a, b) {
		return "j90"
	}
	return os.Args[0]
}
