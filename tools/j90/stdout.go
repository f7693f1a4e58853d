package main

import "os"

// stdout is standard output. It remembers a write that failed, so that no command
// can lose its output to a full disk and still exit with the status 0.
var stdout = new(output)

type output struct{ err error }

func (o *output) Write(p []byte) (n int, err error) {
	if o.err == nil {
		n, o.err = os.Stdout.Write(p)
	}
	return n, o.err
}

func (o *output) WriteString(s string) (n int, err error) {
	if o.err == nil {
		n, o.err = os.Stdout.WriteString(s)
	}
	return n, o.err
}
