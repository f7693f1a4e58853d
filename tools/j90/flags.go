package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"time"
)

// parse reads the flags, which may stand among the other arguments, and returns
// those others. For -h it prints the usage.
func parse(flags *flag.FlagSet, usage string, args []string) (rest []string, err error) {
	flags.SetOutput(io.Discard)
	for {
		switch err := flags.Parse(args); {
		case errors.Is(err, flag.ErrHelp):
			fmt.Fprint(stdout, usage, "\nFlags:\n")
			flags.SetOutput(stdout)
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

// parseText is parse for a command whose argument is text of the language, which may
// start with -. Only the name of a flag is a flag. It returns the rest, joined by blanks.
func parseText(flags *flag.FlagSet, usage string, args []string) (string, error) {
	var named, text []string
	for i := 0; i < len(args); i++ {
		name, value, hasValue := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(args[i], "-"), "-"), "=")
		assigns := strings.HasPrefix(value, ".") || strings.HasPrefix(value, ":") // -rank=.3
		switch f := flags.Lookup(name); {
		case args[i] == "--" && text == nil && i+1 < len(args):
			text, i = args[i+1:], len(args)
		case !strings.HasPrefix(args[i], "-") || assigns || f == nil && (hasValue || name != "h" && name != "help"):
			text = append(text, args[i])
		case f == nil || hasValue || isSwitch(f) || i+1 == len(args):
			named = append(named, args[i])
		default:
			named, i = append(named, args[i], args[i+1]), i+1
		}
	}
	_, err := parse(flags, usage, named)
	return strings.TrimSpace(strings.Join(text, " ")), err
}

func isSwitch(f *flag.Flag) bool {
	_, is := f.Value.(interface{ IsBoolFlag() bool })
	return is
}

func countFlag(flags *flag.FlagSet, count *int, name string, most int, usage string) {
	flags.Func(name, usage, func(text string) (err error) {
		*count, err = strconv.Atoi(text)
		if err != nil || *count < 1 || *count > most {
			return fmt.Errorf("it must be from 1 to %d", most)
		}
		return nil
	})
}

func durationFlag(flags *flag.FlagSet, d *time.Duration, name, usage string) {
	flags.Func(name, usage, func(text string) (err error) {
		*d, err = time.ParseDuration(text)
		if err != nil || *d < 0 {
			return errors.New("it must be a duration, such as 500ms or 2s")
		}
		return nil
	})
}

// parseSize reads a number of bytes, with a suffix for a power of 1024.
func parseSize(text string) (int64, error) {
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	unit := 1.0
	if i := strings.IndexAny(text, "KMGT"); i >= 0 && i == len(text)-1 {
		text, unit = text[:i], math.Pow(1024, float64(1+strings.IndexByte("KMGT", text[i])))
	}
	n, err := strconv.ParseFloat(text, 64)
	n *= unit
	if err != nil || !(1<<20 <= n && n <= 1<<50) {
		return 0, errors.New("it must be a size from 1M to 1024T")
	}
	return int64(n), nil
}
