package main

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// pty is a program on a pseudo-terminal.
type pty struct {
	*testing.T
	cmd            *exec.Cmd
	keys, terminal *os.File
	unread         string
}

func startOnTerminal(t *testing.T, command ...string) *pty {
	p := &pty{T: t, cmd: exec.CommandContext(t.Context(), command[0], command[1:]...)}
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		t.Skip("no pseudo-terminals:", err)
	}
	p.keys = os.NewFile(uintptr(fd), "keys")
	p.check(unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	p.check(unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Row: 24, Col: 80}))
	number, err := unix.IoctlGetUint32(fd, unix.TIOCGPTN)
	p.check(err)
	p.terminal, err = os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	p.check(err)
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = p.terminal, p.terminal, p.terminal
	p.cmd.Env = append(os.Environ(), "TERM=xterm", "J90_HISTORY=", "HISTFILE=", "PS1=shell>", "LC_ALL=C.UTF-8")
	p.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	p.check(p.cmd.Start())
	t.Cleanup(func() {
		p.keys.Close()
		p.terminal.Close()
		p.cmd.Wait()
	})
	return p
}

func (p *pty) check(err error) {
	if p.Helper(); err != nil {
		p.Fatalf("%v, after %q", err, p.unread)
	}
}

// press types keys, and reads on until the screen has shown want. It returns what came before that.
func (p *pty) press(keys, want string) (before string) {
	p.Helper()
	p.keys.WriteString(keys)
	p.keys.SetReadDeadline(time.Now().Add(20 * time.Second))
	for buffer := make([]byte, 4096); !strings.Contains(p.unread, want); {
		n, err := p.keys.Read(buffer)
		p.check(err)
		p.unread += strings.ReplaceAll(string(buffer[:n]), "\r", "")
	}
	before, p.unread, _ = strings.Cut(p.unread, want)
	return before
}

func (p *pty) await(what string, holds func() bool) {
	p.Helper()
	for start := time.Now(); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Since(start) > 20*time.Second {
			p.Fatal("waited in vain for", what)
		}
	}
}

// awaitEditing waits until the editor reads keys, or else until the terminal is as usual.
func (p *pty) awaitEditing(editing bool) {
	p.Helper()
	const usual = unix.ICANON | unix.ECHO | unix.ISIG
	p.await(fmt.Sprint("editing to be ", editing), func() bool {
		mode, err := unix.IoctlGetTermios(int(p.terminal.Fd()), unix.TCGETS)
		p.check(err)
		return editing && mode.Lflag&usual == 0 || !editing && mode.Lflag&usual == usual
	})
}

func TestEditingWorksAfterSuspending(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	p := startOnTerminal(t, "bash", "--norc", "--noediting", "-i")
	p.press("j90\n", "to leave.\n   ")
	p.press("-.._ ((6*7) (1 X. 2) 2)\r", "42\n") // it never ends
	p.press("\x1a", "shell>")
	p.press("fg\n", "j90\n")
	p.await("j90 to have the terminal", func() bool {
		stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", p.cmd.Process.Pid))
		return strings.Fields(string(stat))[7] != strconv.Itoa(p.cmd.Process.Pid) // the group in the foreground
	})
	p.press("\x03", "interrupted\n   ")
	p.awaitEditing(true)
	p.press("23\x011+\r", "\n24\n") // Ctrl-A goes to the start of the line
}

func TestSignalsLeaveTheTerminalAsItWas(t *testing.T) {
	for _, s := range []syscall.Signal{unix.SIGTERM, unix.SIGHUP} {
		p := startOnTerminal(t, "sh", "-c", `sh -c 'echo $$; exec j90'; echo "status $?"; read line`)
		pid, err := strconv.Atoi(p.press("", "\n"))
		p.check(err)
		p.press("", "to leave.\n   ")
		p.check(unix.Kill(pid, s))
		p.press("", fmt.Sprint("status ", 128+int(s)))
		p.awaitEditing(false)
	}
}

func TestWideCharactersOnATerminal(t *testing.T) {
	p := startOnTerminal(t, "j90", "-e", "'日本';'😀'", "-e", "'日本'+1")
	p.press("", "┌────┬──┐\n│日本│😀│\n└────┴──┘\n")
	p.press("", "    '日本'+1\n          ^\n")
}

func TestTerminalThatCannotEdit(t *testing.T) {
	p := startOnTerminal(t, "env", "TERM=dumb", "j90")
	p.press("", "leave.\n   ")
	if shown := p.press("+/"+strings.Repeat("1 ", 3000)+"\n", "was not run"); strings.Contains(shown, "2047") {
		t.Error("a line that was cut ran")
	}
	p.press("+/"+strings.Repeat("1 ", 1500)+"\x04"+strings.Repeat("1 ", 1500)+"\n", "\n3000\n") // in parts, as an editor sends it
}

func TestHistoryOutlivesBadLines(t *testing.T) {
	path := t.TempDir() + "/history"
	os.WriteFile(path, []byte("'\xff'\n"+strings.Repeat("1 ", 3000)+"\n6*7\n"), 0o600)
	p := startOnTerminal(t, "env", "J90_HISTORY="+path, "j90")
	p.press("", "leave.\n   ")
	p.press("\x1b[A\r", "\n42\n")
}

func TestAmbiguousWidthIsNarrow(t *testing.T) {
	startOnTerminal(t, "env", "LC_ALL=ja_JP.UTF-8", "j90", "-e", "<'αβγ'").press("", "┌───┐")
}

func TestInterruptedRunReports(t *testing.T) {
	folder := t.TempDir()
	os.WriteFile(folder+"/a.txtar", []byte("transcript t\n-- t --\n   1\n1\n   'begun' 1 X. 2 <'"+folder+"/begun'\n   -.._ (1)\n1\n"), 0o666)
	for _, way := range []string{"-v", "-batch"} {
		os.Remove(folder + "/begun")
		p := startOnTerminal(t, "j90", "conform", way, "-timeout", "1m", "-json", "-junit", folder+"/junit.xml", folder+"/a.txtar", "--", "j90")
		p.await("the second case", func() bool { _, err := os.Stat(folder + "/begun"); return err == nil })
		if shown := p.press("\x03", "1 passed, 0 failed, 1 skipped"); !strings.Contains(shown, `"passed": 1`) {
			t.Errorf("%s: no JSON in %q", way, shown)
		}
		if junit, _ := os.ReadFile(folder + "/junit.xml"); !strings.Contains(string(junit), "interrupted") {
			t.Errorf("%s: the JUnit report is %q", way, junit)
		}
	}
}
