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
	p.check(startWithSignals(p.cmd))
	t.Cleanup(func() {
		p.keys.Close()
		p.terminal.Close()
		p.cmd.Wait()
	})
	return p
}

func (p *pty) check(err error) {
	p.Helper()
	if err != nil {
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

// TestKeys types each row at the prompt, and expects the string that it makes.
func TestKeys(t *testing.T) {
	p := startOnTerminal(t, "j90")
	p.press("", "leave.\n")
	for _, row := range []struct{ name, keys, want string }{
		{"Alt-Left", "'ab cd'\x1b[1;3DX", "ab Xcd"},
		{"Ctrl-Left", "'ab cd'\x1b[1;5DX", "ab Xcd"},
		{"Ctrl-Shift-Left", "'ab cd'\x1b[1;6DX", "ab Xcd"},
		{"Alt-Left with a second ESC", "'ab cd'\x1b\x1b[DX", "ab Xcd"},
		{"Alt-B", "'ab cd'\x1bbX", "ab Xcd"},
		{"Alt-Right", "'ab cd'\x01\x1b[1;3CX", "abX cd"},
		{"Shift-Left", "'ab'\x1b[1;2DX", "abX"},
		{"Left in application mode", "'ab'\x1bODX", "abX"},
		{"Shift-Home and Ctrl-End", "ab\x1b[1;2H'\x1b[1;5F'", "ab"},
		{"Home and End on a VT220", "ab\x1b[1~'\x1b[4~'", "ab"},
		{"Shift-Delete", "'ab'\x02\x02\x1b[3;2~", "a"},
		{"Alt-Backspace", "'ab cd\x1b\x7f'", "ab "},
		{"keys with no use", "'a\x1bOP\x1b[15;5~\x1b[[A\x1b[5~\x1b[Z\x1b[2$\x1b[27;5;9~\x1b[97;5u\x1bx\x1bé\x07\x1a\x00b'", "ab"},
		{"a tab", "'a\tb'", "a\tb"},
		{"a tab in the history", "\x1b[A", "a\tb"},
		{"Ctrl-K and Ctrl-Y", "'ab'\x02\x02\x0bX\x19", "aXb"},
		{"wide characters", "'日😀'\x02\x02X", "日X😀"},
		{"Ctrl-C", "nothing\x03'ab'", "ab"},
		{"Ctrl-R", "\x12日", "日X😀"},
		{"Ctrl-R, given up", "'ab\x12日\x07'", "ab"},
		{"a long line", "\":+/" + strings.Repeat("1 ", 20000), "20000"},
	} {
		t.Log(row.name)
		p.awaitEditing(true)
		go p.keys.WriteString(row.keys + "\r") // a long line is shown while it is still being sent
		p.press("", "\n"+row.want+"\n")
	}
}

func TestIgnoredSignalsStayIgnored(t *testing.T) {
	script := t.TempDir() + "/a.txtar"
	os.WriteFile(script, []byte("transcript t\n-- t --\n   1\n1\n"), 0o666)
	// The command signals j90, its parent, each time that it starts.
	const command = `trap '' HUP INT; exec j90 conform "$0" -- sh -c 'kill -HUP $PPID; kill -INT $PPID; sleep 0.1; exec j90'`
	output, err := exec.Command("sh", "-c", command, script).CombinedOutput()
	if err != nil || !strings.Contains(string(output), "1 passed") {
		t.Errorf("j90 conform: %v\n%s", err, output)
	}

	p := startOnTerminal(t, "sh", "-c", "trap '' INT; cat | j90")
	p.press("6*7\n", "42\n")
	p.press("\x03", "^C")
	p.press("7*8\n", "56\n")
}
