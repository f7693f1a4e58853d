// Package child runs a command that may crash, hang or flood, and leaves none of
// its processes behind.
package child

import (
	"bufio"
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

// Resolve makes a command able to run in another folder: the program, and each
// argument that names a file or a folder, gets its whole path.
func Resolve(command []string) ([]string, error) {
	program, err := exec.LookPath(command[0])
	if err != nil {
		return nil, fmt.Errorf("cannot start the command: %w%s", err, remedy(command[0], err))
	}
	command = append([]string{program}, command[1:]...)
	for i, arg := range command {
		if _, err := os.Stat(arg); err == nil {
			if command[i], err = filepath.Abs(arg); err != nil {
				return nil, err
			}
		}
	}
	return command, nil
}

// remedy returns a line that says what to do about a program that was not found, or "".
func remedy(program string, err error) string {
	switch info, statErr := os.Stat(program); {
	case statErr != nil && strings.Contains(program, " "):
		return "\nGive the command and its arguments as separate words, with no quotes round the whole."
	case statErr != nil || info.IsDir():
		return ""
	case errors.Is(err, os.ErrPermission):
		return "\nMake the file executable, or put the program that runs it first, such as python3."
	}
	return "\nTo run the file in this folder, put ./ before its name, or the program that runs it, such as python3."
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

// Start runs a command in a folder, sends it all its input, and closes that. If
// merge is set, its standard error is part of its output.
func Start(ctx context.Context, command []string, folder, input string, merge bool) (*Process, error) {
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer w.Close()
	p := &Process{cmd: exec.Command(command[0], command[1:]...), pipe: r, lines: bufio.NewScanner(r), exited: make(chan struct{})}
	p.lines.Buffer(nil, 1<<30)
	p.lines.Split(p.split)
	tag := "J90_CHILD=" + rand.Text()
	p.cmd.Dir, p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = folder, strings.NewReader(input), w, &p.errors
	p.cmd.Env, p.cmd.SysProcAttr, p.cmd.WaitDelay = append(p.cmd.Environ(), tag), ownGroup(), 100*time.Millisecond
	if merge {
		p.cmd.Stderr = w
	}
	if err := p.cmd.Start(); err != nil {
		r.Close()
		return nil, fmt.Errorf("cannot start the command: %w", err)
	}
	killAll := killer(p.cmd.Process, tag)
	p.kill = sync.OnceFunc(func() {
		killAll()
		r.Close()
	})
	p.release = context.AfterFunc(ctx, p.kill)
	p.timer = time.AfterFunc(time.Hour, func() {
		p.expired.Store(true)
		p.kill()
	})
	go func() {
		p.cmd.Wait()
		close(p.exited)
	}()
	return p, nil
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
	switch p.scanned = 0; {
	case p.room < 0 || end < from && len(data) > p.room:
		return 0, nil, errFlood
	case end >= from:
		p.afterCR, p.room = data[end] == '\r', p.room-16-end // even a blank line takes memory to keep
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
	<-p.exited                                                                                  // or the timer kills it
	if state := p.cmd.ProcessState; p.expired.Load() && (wasKilled(state) || state.Success()) { // or it failed, and a child of its kept the output open
		return "", fmt.Errorf("no answer within %v%s", p.wait, p.errors.note())
	}
	return "", fmt.Errorf("it ended without answering (%v)%s", p.cmd.ProcessState, p.errors.note())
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
