// J90 runs the J of March 1990, explains it, and checks other implementations of
// it. Run j90 -h for its commands.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
)

func main() { os.Exit(j90(os.Args[1:])) }

// errFailed ends a command that has already reported a failed sentence or case.
var errFailed = errors.New("failed")

// j90 runs the command line and returns the exit status.
func j90(args []string) int {
	command := run
	if len(args) > 0 {
		subcommands := map[string]func([]string) error{"conform": conform, "compare": compare, "define": define, "explain": explain}
		if subcommand, ok := subcommands[args[0]]; ok {
			command, args = subcommand, args[1:]
		}
	}
	switch err := command(args); {
	case err == nil || errors.Is(err, flag.ErrHelp):
		return 0
	case errors.Is(err, errFailed):
		return 1
	default:
		fmt.Fprintln(os.Stderr, "j90:", printable(err.Error()))
		return 2
	}
}

// parse reads the flags, which may stand among the other arguments, and returns
// those others. For -h it prints the usage.
func parse(flags *flag.FlagSet, usage string, args []string) (rest []string, err error) {
	flags.SetOutput(io.Discard)
	for {
		switch err := flags.Parse(args); {
		case errors.Is(err, flag.ErrHelp):
			fmt.Print(usage, "\nFlags:\n")
			flags.SetOutput(os.Stdout)
			flags.PrintDefaults()
			return nil, err
		case err != nil:
			return nil, fmt.Errorf("%w; see %s -h", err, flags.Name())
		case flags.NArg() == 0 || flags.NArg() < len(args) && args[len(args)-flags.NArg()-1] == "--":
			return append(rest, flags.Args()...), nil
		}
		rest, args = append(rest, flags.Arg(0)), flags.Args()[1:]
	}
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// printable escapes what a terminal would obey or hide.
func printable(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsPrint(r) || r == '\n' {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(fmt.Sprintf("%q", r), "'"))
		}
	}
	return b.String()
}
