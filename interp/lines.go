package interp

import (
	"context"
	"fmt"
	"io"
	"strings"

	"example.org/j90/interp/internal/word"
)

// Run runs each line of text as a sentence, and writes to w what each prints,
// unless w is nil. It returns the result of the last line that has any words.
// A line ends with LF, CRLF or CR.
//
// Run stops at the first error. That wraps the error of Eval or of w, and gives
// the number of the line, from 1.
func (in *Interpreter) Run(ctx context.Context, w io.Writer, text string) (last Result, err error) {
	for i, line := range splitLines(text) {
		r, err := in.Eval(ctx, line)
		if err == nil && !r.Quiet && w != nil {
			var display string
			display, err = in.Display(ctx, r.Value)
			if err == nil {
				_, err = io.WriteString(w, display)
			}
		}
		if err != nil {
			return Result{}, fmt.Errorf("line %d: %w", i+1, err)
		}
		if r.Kind() != "" || i == 0 {
			last = r
		}
	}
	return last, nil
}

func splitLines(text string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
}

// hiddenLine returns an error if the comment of a sentence runs on over a line
// break, and so would hide a later line that has words.
func hiddenLine(sentence string) error {
	if !strings.ContainsAny(sentence, "\r\n") {
		return nil
	}
	for comment := range word.Backward(sentence) {
		if comment.Kind != word.Comment {
			break
		}
		for _, line := range splitLines(comment.Text) {
			line = strings.TrimSpace(line)
			if line != "" && !strings.HasPrefix(line, "NB.") {
				cause := "this comment would hide the lines after it; Eval takes one sentence, and Run takes several lines"
				return &Error{Class: SyntaxError, Cause: cause, Places: []Place{{sentence, comment.Start, -1}}}
			}
		}
	}
	return nil
}
