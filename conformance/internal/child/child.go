// Package child runs a command that may crash, hang or print without end. It leaves none of the
// command's processes behind, even if this process is killed.
package child

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

// Command is a program, and how to run it.
type Command struct {
	Args        []string // the program comes first
	Folder      string   // if "", the current one
	Env         []string // each NAME=value, to add to the environment of this process
	Input       string
	MergeStderr bool // whether its standard error is part of its output
}

// Process is a running command.
type Process struct {
	cmd     *exec.Cmd
	pipe    *os.File // its output
	lines   *bufio.Scanner
	errors  tail
	kill    func() // every process of the command, once
	release func() bool
	exited  chan struct{}

	timer   *time.Timer
	wait    time.Duration
	room    int
	expired atomic.Bool
	afterCR bool
	scanned int // bytes known to hold no end of line
}

// Start runs a command, sends it all its input, and closes that.
func Start(ctx context.Context, c Command) (*Process, error) {
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer w.Close()
	p := &Process{pipe: r, lines: bufio.NewScanner(r), exited: make(chan struct{})}
	p.lines.Buffer(nil, 1<<30)
	p.lines.Split(p.split)

	p.cmd = exec.Command(c.Args[0], c.Args[1:]...)
	p.cmd.Dir = c.Folder
	p.cmd.Env = append(p.cmd.Environ(), c.Env...)
	p.cmd.Stdin = strings.NewReader(c.Input)
	p.cmd.Stdout = w
	p.cmd.Stderr = &p.errors
	if c.MergeStderr {
		p.cmd.Stderr = w
	}
	p.cmd.WaitDelay = 100 * time.Millisecond

	started := make(chan error)
	go p.run(started)
	if err := <-started; err != nil {
		r.Close()
		return nil, fmt.Errorf("cannot start the command: %w", err)
	}
	p.release = context.AfterFunc(ctx, p.kill)
	p.timer = time.AfterFunc(time.Hour, func() {
		p.expired.Store(true)
		p.kill()
	})
	return p, nil
}

// run starts the command, and waits for it. It keeps its thread meanwhile,
// since on Linux the command dies with the thread that started it.
func (p *Process) run(started chan<- error) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	family, err := startFamily(p.cmd)
	if err != nil {
		started <- err
		return
	}
	p.kill = sync.OnceFunc(func() {
		family.kill()
		p.pipe.Close()
	})
	started <- nil
	p.cmd.Wait()
	close(p.exited)
}

// Allow gives the process so much more time, and room for so many more bytes.
func (p *Process) Allow(wait time.Duration, room int) {
	p.wait, p.room = wait, room
	p.timer.Reset(wait)
}

var errFlood = errors.New("a flood of output")

// split cuts lines at LF, CRLF or CR.
func (p *Process) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	start := 0
	if p.afterCR && len(data) > 0 && data[0] == '\n' {
		start = 1
	}
	from := max(start, p.scanned)
	end := from + bytes.IndexAny(data[from:], "\r\n")
	p.scanned = 0
	switch {
	case p.room < 0 || end < from && len(data) > p.room:
		return 0, nil, errFlood
	case end >= from:
		p.afterCR = data[end] == '\r'
		p.room -= end + 16 // even a blank line takes memory to keep
		return end + 1, data[start:end], nil
	case atEOF && len(data) > start:
		return len(data), data[start:], nil
	}
	p.scanned = len(data)
	return 0, nil, nil
}

// Line returns the next line of output. An error says why there is none.
func (p *Process) Line() (string, error) {
	if p.lines.Scan() {
		return p.lines.Text(), nil
	}
	if p.lines.Err() == errFlood {
		return "", errFlood
	}
	<-p.exited // or the timer kills it
	state := p.cmd.ProcessState
	failedByItself := !wasKilled(state) && !state.Success() // though a child of its may have kept the output open
	if p.expired.Load() && !failedByItself {
		return "", fmt.Errorf("no answer within %v%s", p.wait, p.errors.note())
	}
	return "", fmt.Errorf("it ended without answering (%v)%s", state, p.errors.note())
}

// Expired reports whether the process was killed for taking too long.
func (p *Process) Expired() bool { return p.expired.Load() }

// Stop gives the command a moment to end by itself, and then kills whatever is left.
// It returns the end of the command's standard error.
func (p *Process) Stop() string {
	p.timer.Reset(200 * time.Millisecond)
	go io.Copy(io.Discard, p.pipe)
	<-p.exited
	p.timer.Stop()
	p.release()
	p.kill()
	return string(p.errors.text)
}
