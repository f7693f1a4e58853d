// Package driver sends sentences to an implementation, and collects what it prints. The implementation
// is a Command, a Function, or the Reference.
//
// Some commands, such as "go run .", work only in the user's current folder. A script that uses files
// (through X.) must not write there. So for such a script the command runs in a scratch folder that has
// links to the current folder's files or, if that fails, in a temporary folder inside the current one.
//
// A command that seems to hang is given more time if its earlier sentences were slow. Stopping a
// command kills its process group, or on Windows its job object. On Linux it also kills descendants
// that left the group, unless they cleared their environment.
package driver

import (
	"context"
	"slices"
	"strings"
	"time"
)

// Driver is the way to one implementation.
type Driver interface {
	// Greet finds out whether the implementation answers at all, and returns what
	// is wrong if it does not. It is called once, before Send.
	Greet(ctx context.Context) (problem string, err error)

	// Send runs sentences on a new interpreter, until one gets no answer.
	Send(ctx context.Context, folder Folder, sentences []string) (Reply, error)
}

// Outcome tells whether a sentence got an answer, right or wrong.
type Outcome string

// The outcomes. A driver gives only the first three.
const (
	Answered      Outcome = ""
	Crashed       Outcome = "crashed" // or it ended, or flooded its output
	Hung          Outcome = "hung"
	Unimplemented Outcome = "not implemented"
	NotSent       Outcome = "not sent"
)

// Reply is what an implementation made of a list of sentences.
type Reply struct {
	Outputs [][]string      // of the sentences that it answered
	Times   []time.Duration // that those took
	Stderr  string          // the end of what a command wrote to standard error

	Silence // of the next sentence, if there is a next

	opening []string // what was printed before the first delimiter
}

// Silence tells how a sentence got no answer. The zero Silence says that it got one.
type Silence struct {
	Outcome    Outcome
	Problem    string   // for a reader
	Unfinished []string // what was printed for it
}

// Clip returns about so many bytes from the start of some lines, and shares no memory with the rest. 0 keeps all.
func Clip(lines []string, room int) []string {
	for i := 0; i < len(lines) && room > 0; i++ {
		if len(lines[i])+16 >= room {
			return append(slices.Clone(lines[:i]), strings.ToValidUTF8(lines[i][:min(room, len(lines[i]))], "")+"…")
		}
		room -= len(lines[i]) + 16
	}
	return lines
}

func (r *Reply) add(output []string, room int, since time.Time) {
	r.Outputs = append(r.Outputs, Clip(output, room))
	r.Times = append(r.Times, time.Since(since))
}

// SendGroups sends groups of sentences to one interpreter, and returns the reply
// to each group, or nil for one that was never reached.
//
// When a group gets no answer, resume is told its index and its reply, and returns
// the indices of the groups to send to a new interpreter. A group that is sent again
// keeps its first reply. With an error come the replies that are whole.
func SendGroups(ctx context.Context, d Driver, folder Folder, groups [][]string, resume func(failed int, r Reply) []int) ([]*Reply, error) {
	replies := make([]*Reply, len(groups))
	for next := Indices(0, len(groups)); len(next) > 0; {
		var sentences []string
		for _, i := range next {
			sentences = append(sentences, groups[i]...)
		}
		rest, err := d.Send(ctx, folder, sentences)
		sent := next
		next = nil
		for _, i := range sent {
			r, n := rest, len(groups[i])
			if n <= len(rest.Outputs) {
				r = Reply{Outputs: rest.Outputs[:n], Times: rest.Times[:n], Stderr: rest.Stderr}
				rest.Outputs, rest.Times = rest.Outputs[n:], rest.Times[n:]
			} else if err != nil {
				break
			}
			if replies[i] == nil {
				replies[i] = &r
			}
			if r.Outcome != Answered {
				next = resume(i, r)
				break
			}
		}
		if err != nil {
			return replies, err
		}
	}
	return replies, nil
}

// Indices returns the numbers from first up to, but not including, end.
func Indices(first, end int) (indices []int) {
	for i := first; i < end; i++ {
		indices = append(indices, i)
	}
	return indices
}
