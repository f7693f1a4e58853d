package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"example.org/j90/conformance"
	"example.org/j90/interp/source"
)

// replaceFile writes a file so that a failure leaves the old one whole. To a stream,
// such as /dev/stdout, it adds.
func replaceFile(path string, text []byte) error {
	if f := standardStream(path); f != nil {
		_, err := f.Write(text)
		return err
	} else if !isStream(path) {
		return writeError(path, source.Save(path, text))
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = f.Write(text)
	return errors.Join(err, f.Close())
}

// standardStream returns standard output or standard error if path names it, or else nil.
func standardStream(path string) *os.File {
	named, _ := os.Stat(path)
	for _, f := range []*os.File{os.Stdout, os.Stderr} {
		if open, _ := f.Stat(); os.SameFile(named, open) {
			return f
		}
	}
	return nil
}

var descriptor = regexp.MustCompile(`^/(dev|proc/\w+)/fd/\d+$`)

// isStream reports whether path names a device, a pipe, or a file that the shell has opened.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir() && (!info.Mode().IsRegular() || descriptor.MatchString(path) || standardStream(path) != nil)
}

// checkOutput returns an error if replaceFile could not write path. It changes nothing.
func checkOutput(path string) error {
	if path == "" || isStream(path) {
		return nil
	}
	if f, err := os.OpenFile(path, os.O_WRONLY, 0); err == nil {
		f.Close()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return writeError(path, err)
	}
	folder, _ := filepath.Split(path)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		folder, _ = filepath.Split(target)
	}
	f, err := os.CreateTemp(folder+".", ".j90")
	if err != nil {
		return writeError(path, err)
	}
	f.Close()
	return os.Remove(f.Name())
}

// checkReport is checkOutput for a report, which may replace no script and none of the inputs.
func checkReport(path string, inputs []string) error {
	if err := checkOutput(path); err != nil || path == "" || isStream(path) {
		return err
	}
	named, _ := os.Stat(path)
	for _, input := range inputs {
		if info, _ := os.Stat(input); os.SameFile(named, info) || filepath.Clean(input) == filepath.Clean(path) {
			return fmt.Errorf("%s is in use by this run, and a report may not replace it", path)
		}
	}
	if text, err := os.ReadFile(path); err == nil {
		if _, err := conformance.Read("", path, bytes.NewReader(text)); err == nil || filepath.Ext(path) == ".txtar" {
			return fmt.Errorf("%s is a script, and a report may not replace it", path)
		}
	}
	return nil
}

// checkReplaceable is checkReport for the script of compare, which may also replace an earlier one of its own.
func checkReplaceable(path string, inputs []string) error {
	if !isStream(path) {
		if text, err := os.ReadFile(path); err == nil && (len(text) == 0 || isGenerated(text)) {
			return checkOutput(path)
		}
	}
	return checkReport(path, inputs)
}

// isGenerated reports whether a script is as compare wrote it: its own comment, and numbered cases with no others.
func isGenerated(text []byte) bool {
	return bytes.HasPrefix(text, []byte("# Generated programs on which")) && !handWritten.Match(text[1:])
}

var handWritten = regexp.MustCompile(`(?m)^(@case [^\d]|@entry|@source|\s*NB\.|# )`)

// writeError names path in an error, in place of any draft of it.
func writeError(path string, err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}
