// J90 runs the J of March 1990, explains it, and checks other implementations of
// it. Run j90 -h for its commands.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"golang.org/x/term"

	"example.org/j90/conformance/report"
)

func main() { os.Exit(j90(os.Args[1:])) }

// errFailed ends a command that has already reported a failed sentence or case.
var errFailed = errors.New("failed")

func subcommands() map[string]func([]string) error {
	return map[string]func([]string) error{"conform": conform, "compare": compare, "define": define, "explain": explain}
}

// j90 runs the command line and returns the exit status.
func j90(args []string) int {
	command := run
	if len(args) > 0 {
		if subcommand, ok := subcommands()[args[0]]; ok {
			command, args = subcommand, args[1:]
		}
	}
	err := command(args)
	if stdout.err != nil {
		err = stdout.err
	}
	switch {
	case err == nil || errors.Is(err, flag.ErrHelp):
		return 0
	case errors.Is(err, errFailed):
		return 1
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, "j90: interrupted")
		return 1
	default:
		fmt.Fprintln(os.Stderr, "j90:", report.Printable(err.Error()))
		return 2
	}
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// interruptible returns a context that ends when a signal asks the program to stop.
func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), unignored(os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)...)
}

// unignored leaves out the signals that were ignored at the start, as SIGHUP is under nohup.
// To listen for one would stop it from being ignored. Go keeps only SIGHUP and SIGINT so.
func unignored(signals ...os.Signal) []os.Signal { return slices.DeleteFunc(signals, signal.Ignored) }
