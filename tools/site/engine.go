package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// enginePath is the interpreter. It is compressed here, because many static hosts
// send WebAssembly as it is.
const enginePath = "static/engine.wasm.gz"

// starterPath is the script that Go needs to start it.
const starterPath = "static/wasm_exec.js"

// goCommand runs the go command in a folder, for the browser, and returns what it prints.
func goCommand(folder string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("go %s: %s", args[0], bytes.TrimSpace(exit.Stderr))
	}
	return strings.TrimSpace(string(output)), err
}

// moduleRoot returns the top folder of the clone.
func moduleRoot() (string, error) {
	return goCommand(".", "list", "-m", "-f", "{{.Dir}}", "example.org/j90")
}

// buildEngine returns the interpreter as WebAssembly, and its starter.
func buildEngine(root string) (files, error) {
	scratch, err := os.MkdirTemp("", "j90-site")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	binary := filepath.Join(scratch, "engine.wasm")
	if _, err := goCommand(root, "build", "-buildvcs=false", "-trimpath", "-ldflags=-s -w", "-o", binary, "./interp/internal/engine"); err != nil {
		return nil, err
	}
	wasm, err := os.ReadFile(binary)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(wasm) // a buffer takes any write
	w.Close()
	goRoot, err := goCommand(root, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	starter, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	return files{enginePath: packed.Bytes(), starterPath: starter}, err
}
