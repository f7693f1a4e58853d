// Package host gives a custom testscript command three things that testscript offers only to its
// built-in commands: the script's environment variables, the position of a section in the script file,
// and a way to update that section.
package host

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/rogpeppe/go-internal/testscript"
)

// Script is a script that testscript is running. Its methods fail the script on an error.
type Script struct {
	ts         *testscript.TestScript
	path       string
	env        []string
	isUpdating bool // as Params.UpdateScripts says
}

// Of returns the script that ts runs. testscript has no method that tells its path, its
// variables or its Params, so these are read from private fields, and never written.
// If a later version lacks one, the log says what is lost.
func Of(ts *testscript.TestScript) Script {
	s := Script{ts: ts}
	fields := reflect.ValueOf(ts).Elem()
	path, env, params := fields.FieldByName("file"), fields.FieldByName("env"), fields.FieldByName("params")
	if !is[string](path) || !is[[]string](env) || !is[testscript.Params](params) {
		ts.Logf("with this version of testscript, transcript cannot see the script's variables, line numbers or UpdateScripts")
		return s
	}
	s.path = path.String()
	s.isUpdating = params.FieldByName("UpdateScripts").Bool()
	for _, variable := range env.Seq2() {
		s.env = append(s.env, variable.String())
	}
	return s
}

func is[T any](v reflect.Value) bool { return v.IsValid() && v.Type() == reflect.TypeFor[T]() }

// Env returns the script's variables, each as NAME=value. It leaves out those with which testscript
// isolates a script, since j90 conform runs a command with the user's own. "go run" needs a home, for one.
func (s Script) Env() []string {
	temporary := filepath.Join(s.ts.Getenv("WORK"), ".tmp")
	env := slices.Clone(s.env)
	for _, isolating := range []string{"HOME=/no-home", "USERPROFILE=/no-home", "TMPDIR=" + temporary, "TMP=" + temporary, "GOTRACEBACK=system"} {
		if i := slices.Index(env, isolating); i >= 0 { // a later one is the script's own
			env = slices.Delete(env, i, i+1)
		}
	}
	return env
}

// LookPath returns a command whose program has been looked for in the script's PATH, if it has changed that.
func (s Script) LookPath(command []string) []string {
	path := s.ts.Getenv("PATH")
	if len(command) == 0 || filepath.Base(command[0]) != command[0] || path == os.Getenv("PATH") {
		return command
	}
	for _, folder := range filepath.SplitList(path) {
		if program, err := exec.LookPath(filepath.Join(s.ts.MkAbs(folder), command[0])); err == nil {
			return append([]string{program}, command[1:]...)
		}
	}
	return command
}
