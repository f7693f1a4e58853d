package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp/source"
)

func listCases(cases []*conformance.Case) error {
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	for _, c := range cases {
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\n", report.Printable(c.Name), report.Printable(c.Entry), report.Printable(report.Grounds(c)), strings.Join(c.Features, " "))
	}
	return w.Flush()
}

// exportLines prints each case as a line of JSON, with all that it needs to run alone.
func exportLines(cases []*conformance.Case) error {
	type step struct {
		Sentence string               `json:"sentence"`
		Output   []string             `json:"output"`
		Line     int                  `json:"line"`
		Allowed  *conformance.Allowed `json:"allowed,omitempty"`
	}
	type line struct {
		Name          string            `json:"name"`
		Entry         string            `json:"entry"`
		Source        string            `json:"source"`
		Features      []string          `json:"features,omitempty"`
		ReferenceOnly bool              `json:"referenceOnly"`
		Files         map[string]string `json:"files,omitempty"`
		Before        []string          `json:"before,omitempty"`
		Steps         []step            `json:"steps"`
		File          string            `json:"file"`
		Line          int               `json:"line"`
		FilesBase64   map[string][]byte `json:"filesBase64,omitempty"` // of those that a JSON string cannot hold
	}
	w := bufio.NewWriter(os.Stdout)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	for _, c := range cases {
		l := line{c.Name, c.Entry, c.Source, c.Features, c.ReferenceOnly(), c.Script.Files(), c.Before(), nil, c.Script.Path, c.Steps[0].Line, map[string][]byte{}}
		for name, text := range l.Files {
			if !utf8.ValidString(text) {
				l.FilesBase64[name] = []byte(text)
			}
		}
		for _, s := range c.Steps {
			l.Steps = append(l.Steps, step{s.Sentence, append([]string{}, s.Output...), s.Line, s.Allowed})
		}
		if err := encoder.Encode(l); err != nil {
			return err
		}
	}
	return w.Flush()
}

// exportScripts writes the script of each case, whole. It overwrites nothing.
func exportScripts(folder string, cases []*conformance.Case) error {
	texts := map[string][]byte{}
	for _, c := range cases {
		path := filepath.Join(folder, c.Script.Name+".txtar")
		if texts[path] != nil {
			continue
		}
		texts[path] = c.Script.Text()
		if old, err := os.ReadFile(path); !errors.Is(err, fs.ErrNotExist) && !bytes.Equal(old, texts[path]) {
			return fmt.Errorf("%s is in the way; nothing was written", path)
		}
	}
	for path, text := range texts {
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, text, 0o666)); err != nil {
			return err
		}
	}
	fmt.Fprintf(stdout, "wrote %s in %s\n", count(len(texts), "script"), report.Printable(folder))
	return nil
}

// record prints a script that expects what the reference gives for the sentences in a file.
func record(target conformance.Target, path string) (err error) {
	f := os.Stdin
	if path != "-" {
		f, err = os.Open(path)
		if err != nil {
			return err
		}
		defer f.Close()
	}
	sentences, err := source.Lines(f)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	ctx, stop := interruptible()
	defer stop()
	script, err := target.Record(ctx, "recorded", sentences)
	if err == nil {
		_, err = os.Stdout.Write(script.Text())
	}
	return err
}

// count writes a number and a noun that agrees with it.
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
