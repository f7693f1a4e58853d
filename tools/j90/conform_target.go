package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"example.org/j90/conformance"
)

// target is an implementation to check, as the command line gives it.
type target struct {
	conformance.Target
	name string // of the profile
}

// targetFlags takes the command after -- off args, and defines the flags that say
// how to run it.
func targetFlags(flags *flag.FlagSet, args []string) (*target, []string) {
	t := &target{}
	if i := slices.Index(args, "--"); i >= 0 {
		args, t.Command = args[:i], args[i+1:]
	}
	names := strings.Join(conformance.ProfileNames(), ", ")
	flags.Func("profile", "talk to COMMAND as this `profile` says: "+names+", or a file", func(name string) (err error) {
		t.name = name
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

// rerun returns the shell command that runs one case alone, or all if c is nil.
func (t *target) rerun(c *conformance.Case, paths []string) string {
	if c == nil {
		return t.commandLine("conform", nil, paths)
	} else if slices.Contains(paths, c.Script.Path) {
		paths = []string{c.Script.Path}
	}
	return t.commandLine("conform", []string{"-run", exactly(c.Name)}, paths)
}

// commandLine returns a shell command that checks t, with some more flags.
func (t *target) commandLine(subcommand string, flags, paths []string) string {
	words := []string{ownName(), subcommand}
	if t.Profile != nil {
		words = append(words, "-profile", t.name)
	}
	if t.Strict {
		words = append(words, "-strict")
	}
	if t.AnyError {
		words = append(words, "-any-error")
	}
	if t.Plain {
		words = append(words, "-plain")
	}
	if t.Timeout > 0 {
		words = append(words, "-timeout", t.Timeout.String())
	}
	words = append(words, flags...)
	for _, path := range paths {
		if strings.HasPrefix(path, "-") {
			path = "./" + path
		}
		words = append(words, path)
	}
	if len(t.Command) > 0 {
		words = append(append(words, "--"), t.Command...)
	}
	return shellLine(words)
}

// ownName returns "j90" if a shell would find this program by that name, and else its path.
var ownName = sync.OnceValue(func() string {
	found, _ := exec.LookPath("j90")
	running, _ := os.Executable()
	a, _ := os.Stat(found)
	b, _ := os.Stat(running)
	if os.SameFile(a, b) {
		return "j90"
	}
	return os.Args[0]
})

// shellLine quotes words for a POSIX shell, on one line and in characters that print.
func shellLine(words []string) string {
	quoted := make([]string, len(words))
	for i, w := range words {
		quoted[i] = shellWord(w)
	}
	return strings.Join(quoted, " ")
}

func shellWord(w string) string {
	if w != "" && strings.Trim(w, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./=:") == "" {
		return w
	} else if utf8.ValidString(w) && printable(w) == w && !strings.Contains(w, "\n") {
		return "'" + strings.ReplaceAll(w, "'", `'\''`) + "'"
	}
	// A shell drops the newlines that end what printf prints, so those alone are written out.
	body, format := strings.TrimRight(w, "\n"), ""
	for i, b := range []byte(body) {
		if b < ' ' || b > '~' || strings.IndexByte(`'\%`, b) >= 0 || i == 0 && b == '-' {
			format += fmt.Sprintf(`\%03o`, b)
		} else {
			format += string(rune(b))
		}
	}
	if body != w {
		return `"$(printf '` + format + `')` + w[len(body):] + `"`
	}
	return `"$(printf '` + format + `')"`
}
