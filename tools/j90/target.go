package main

import (
	"errors"
	"flag"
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
	line report.Command
}

// targetFlags takes the command after -- off args, and defines the flags that say
// how to run it.
func targetFlags(flags *flag.FlagSet, args []string) (*target, []string) {
	t := &target{line: report.Command{Program: ownName()}}
	if i := slices.Index(args, "--"); i >= 0 {
		args, t.Command = args[:i], args[i+1:]
	}
	names := strings.Join(conformance.ProfileNames(), ", ")
	flags.Func("profile", "talk to COMMAND as this `profile` says: "+names+", or a file", func(name string) (err error) {
		t.line.Profiles = []string{name}
		if t.Profile, err = conformance.BuiltInProfile(name); err == nil {
			return nil
		}
		f, openErr := os.Open(name)
		if openErr != nil {
			return errors.Join(err, openErr)
		}
		defer f.Close()
		t.Profile, err = conformance.ReadProfile(name, f)
		return err
	})
	flags.BoolVar(&t.Strict, "strict", false, "hold COMMAND to the reference's own choices too, such as its rulings")
	flags.BoolVar(&t.AnyError, "any-error", false, "take a line with the word \"error\" for whichever error is wanted")
	durationFlag(flags, &t.Timeout, "timeout", "wait this `long` at most for each sentence (default 5s, or 1m with -plain)")
	countFlag(flags, &t.Parallel, "parallel", 1000, "run so `many` copies of COMMAND at once (default: one for each processor)")
	return t, args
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
