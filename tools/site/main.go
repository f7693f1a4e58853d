// Site builds the web site from spec/ and the source, with the interpreter as
// WebAssembly, and serves it or writes it to a folder. See tools/site.md.
//
// The parts come from these sources:
//   - The manual: each Markdown page that links lead to. A block fenced as j can be edited and run.
//   - The tutorial: spec/tutorial.md, a page for each section. An answer to an exercise block must
//     give the results of the tutorial's own, also on the unseen arguments in exercise.go.
//   - The dictionary: the entries of spec/, the Go functions whose comments name their meanings, and
//     the suite. reading.go parses each phrase, to link a monad apart from a dyad.
//   - Search: the entries, auxiliaries, headings, claims and classes of error, and the tables of the
//     guides from APL and later J. subject.go finds the word that a phrase of those is about.
//   - The parser: the table in spec/grammar.md, and the data of package explain. Opening a verb runs
//     the sentences afresh. steps.go pairs the lines of a definition with its Go.
//   - Results: results.json, a summary of the reports of the real systems. The claims are judged from
//     it as by j90 conform -claims.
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
