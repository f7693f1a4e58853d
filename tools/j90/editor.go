package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/nyaosorg/go-readline-ny"
	"github.com/nyaosorg/go-readline-ny/keys"
	"github.com/nyaosorg/go-readline-ny/moji"

	"example.org/j90/conformance/report"
)

// editor reads lines from a terminal, with editing keys if the terminal allows them.
type editor struct {
	line     readline.Editor
	terminal terminal
	canEdit  bool
	plain    lineReader // for when it cannot
	release  func()
}

func newEditor(plain lineReader, h *history) *editor {
	moji.SurrogatePairOk = true // or an emoji is shown as its number
	e := &editor{plain: plain}
	e.terminal.input = bufio.NewReader(os.Stdin)
	e.terminal.isBound = e.isBound
	e.release, e.canEdit = e.terminal.prepare()

	e.line.Tty = &e.terminal
	e.line.Writer = stdout
	e.line.History = h
	e.line.LineFeedWriter = func(readline.Result, io.Writer) (int, error) { return 0, nil } // edit ends the line
	e.line.BindKey(keys.CtrlR, readline.AnonymousCommand(e.search))
	for _, key := range []keys.Code{keys.Escape, keys.CtrlG, keys.CtrlS} { // these count only in a search
		e.line.BindKey(key, readline.AnonymousCommand(doNothing))
	}
	e.line.BindKey(keys.CtrlZ, readline.AnonymousCommand(doNothing)) // it would undo, which nobody expects
	return e
}

func (e *editor) isBound(key string) bool {
	_, isInserted := e.line.LookupCommand(key).(readline.SelfInserter)
	return !isInserted
}

func doNothing(context.Context, *readline.Buffer) readline.Result { return readline.CONTINUE }

// search is Ctrl-R as in a shell, where Enter runs the line that was found and Ctrl-C abandons it.
func (e *editor) search(ctx context.Context, b *readline.Buffer) readline.Result {
	readline.CmdISearchBackward.Call(ctx, b)
	switch editorKey(e.terminal.lastKey) {
	case keys.Enter:
		return readline.ENTER
	case keys.CtrlC:
		return readline.INTR
	}
	return readline.CONTINUE
}

// leastWidth is that of the narrowest terminal on which a line is edited.
const leastWidth = 13

// mostUnedited is the length to which Linux cuts a line, in silence, if the terminal does the editing.
const mostUnedited = 4095

var errCutLine = fmt.Errorf("this terminal cuts a line at %d bytes, so that one was not run; put it in a file, and use )script", mostUnedited)

// read shows a prompt, and returns the next line. After Ctrl-C, the error is readline.CtrlC.
func (e *editor) read(prompt string) (line string, err error) {
	width, _, _ := e.terminal.Size()
	isUnedited := !e.canEdit || width < leastWidth
	if isUnedited {
		fmt.Fprint(stdout, prompt)
		line, err = e.plain(context.Background())
	} else {
		line, err = e.edit(prompt, width)
		isUnedited = e.terminal.lastKey == keys.CtrlJ // it was typed during a computation
	}
	if isUnedited && len(line) == mostUnedited {
		return "", errCutLine
	}
	return line, err
}

func (e *editor) edit(prompt string, width int) (string, error) {
	e.line.PromptWriter = func(w io.Writer) (int, error) { return io.WriteString(w, prompt) }
	line, err := e.line.ReadLine(context.Background())
	switch {
	case err == readline.CtrlC:
		fmt.Fprintln(stdout, "^C")
	case err != nil:
	case columns(prompt+line) > width-int(readline.ScrollMargin): // it has scrolled sideways, so show it whole
		fmt.Fprintf(stdout, "\r\x1b[K%s%s\n", prompt, report.Printable(strings.ReplaceAll(line, "\t", " ")))
	default:
		fmt.Fprintln(stdout)
	}
	return line, err
}
