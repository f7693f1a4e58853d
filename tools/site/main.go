// Site builds the web site from spec/ and the source, with the interpreter as WebAssembly, and serves
// it or writes it to a folder. See tools/site.md.
//
// The parts come from these sources:
//   - The manual: each Markdown page that can be reached by links from the README. A code block marked
//     j can be edited and run.
//   - The tutorial: spec/tutorial.md, a page for each section. A reader's answer to an exercise must
//     give the same results as the tutorial's own answer, both on the arguments shown and on hidden
//     ones in exercise.go.
//   - The dictionary: the entries of spec/, the Go functions whose comments name the primitives that
//     they implement, and the suite. reading.go parses each expression, so that a word links to its
//     monad or its dyad, whichever is used there.
//   - Search: the entries, auxiliary definitions, headings, claims and classes of error, and the tables
//     in the guides for users of APL and later J. subject.go finds which word a row of those tables is
//     about.
//   - The parser: the table in spec/grammar.md, and the data of package explain. When a reader steps
//     into a verb, the sentences run again. steps.go pairs the lines of a definition with its Go.
//   - Results: results.json, a summary of the reports of the real systems. The verdicts on the paper's
//     claims are computed from it, in the same way as by j90 conform -claims.
//   - The interpreter: package engine, which static/worker.js runs.
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

func main() {
	folder := flag.String("o", "", "write the site to this `folder`, and do not serve it")
	port := flag.Int("port", 8090, "serve on this `port` of the loopback address; 0 takes any that is free")
	summarize := flag.Bool("summarize", false, "remake "+summaryPath+" from the reports of conform -json that are named")
	flag.Parse()
	if *summarize != (flag.NArg() > 0) || *summarize && *folder != "" {
		fmt.Fprintln(os.Stderr, "usage: site [-port N], site -o FOLDER, or site -summarize REPORT...")
		os.Exit(2)
	}
	if err := run(*folder, *port, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func run(folder string, port int, reports []string) error {
	root, err := moduleRoot()
	if err != nil {
		return err
	}
	if len(reports) > 0 {
		return writeSummary(filepath.Join(root, summaryPath), reports, os.Stdout)
	}
	built, err := build(root)
	if err != nil {
		return err
	}
	if folder != "" {
		return built.write(folder)
	}
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return fmt.Errorf("%w; choose another port with -port", err)
	}
	fmt.Printf("The site is at http://%s/ until you press Ctrl-C.\n", listener.Addr())
	return (&http.Server{Handler: built, ReadHeaderTimeout: time.Minute}).Serve(listener)
}

// files are the contents of the site, by path.
type files map[string][]byte

func (f files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	contents, ok := f[name]
	if !ok {
		http.NotFound(w, r)
		return
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(contents))
}

// write puts the files in a folder that is new, is empty, or holds an earlier build.
func (f files) write(folder string) error {
	old, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if _, err := os.Stat(filepath.Join(folder, enginePath)); err != nil && len(old) > 0 {
		return fmt.Errorf("%s holds other files; name a new or empty folder", folder)
	}
	for name, contents := range f {
		name = filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(name, contents, 0o666); err != nil {
			return err
		}
	}
	return nil
}
