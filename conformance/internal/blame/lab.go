package blame

import (
	"context"
	"errors"
	"slices"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/conformance/internal/run"
)

// The bounds on a lab.
const (
	mostInBatch = 500 // questions for one interpreter
	mostHangs   = 50
)

// errHangs is the error of experiments that were given up for the time that they cost.
var errHangs = errors.New("too many questions got no answer in time")

// lab sends questions to an implementation, each distinct one once.
type lab struct {
	ctx      context.Context
	session  *run.Session
	standard Standard
	verbs    inspect.Verbs
	isolates bool // whether each question gets an interpreter of its own
	tries    int  // how many times such a question must go wrong, to count as wrong

	questions     map[string]*question
	runs          map[string]*evaluation // by the reference, of single sentences
	plainFailures map[string]*question   // by meaning; nil if it is not missing
	pending       []*question
	running       *coroutine // nil outside any task
	hangs         int
	err           error // why no more are sent
}

func newLab(ctx context.Context, s *run.Session, standard Standard, verbs inspect.Verbs) *lab {
	return &lab{
		ctx:           ctx,
		session:       s,
		standard:      standard,
		verbs:         verbs,
		tries:         1,
		questions:     map[string]*question{},
		runs:          map[string]*evaluation{},
		plainFailures: map[string]*question{},
	}
}

// ask returns when each of the questions has been sent, if it can be.
func (l *lab) ask(questions ...*question) {
	mustWait := false
	for _, q := range questions {
		if q.state == fresh {
			q.state = pending
			l.pending = append(l.pending, q)
		}
		mustWait = mustWait || q.state == pending
	}
	if mustWait {
		l.wait()
	}
}

// sendPending sends the pending questions. Any that it cannot send are withheld.
func (l *lab) sendPending() {
	questions := l.pending
	l.pending = nil
	size := mostInBatch
	if l.isolates {
		size = 1
	}
	batches := slices.Collect(slices.Chunk(questions, size))
	if l.err == nil {
		l.err = run.InParallel(l.ctx, len(batches), l.session.Parallel, func(ctx context.Context, i int) error {
			return l.sendWhileWrong(ctx, batches[i])
		})
	}

	for _, q := range questions {
		if q.state == pending {
			q.state = withheld
		}
		if q.outcome == driver.Hung {
			l.hangs++
		}
	}
	if l.err == nil && l.hangs > mostHangs {
		l.err = errHangs
	}
}

// sendWhileWrong sends a batch up to l.tries times. A batch that is sent more than once holds one question.
func (l *lab) sendWhileWrong(ctx context.Context, batch []*question) error {
	for range l.tries {
		if err := l.send(ctx, batch); err != nil {
			return err
		}
		if !batch[0].isWrong() {
			break
		}
	}
	return nil
}

// send gives some questions to one interpreter, and to a new one after each that gets no answer.
func (l *lab) send(ctx context.Context, questions []*question) error {
	var groups [][]string
	for _, q := range questions {
		groups = append(groups, q.sent)
	}
	hangs := l.hangs
	replies, err := driver.SendGroups(ctx, l.session.Driver, driver.Folder{}, groups, func(failed int, r driver.Reply) []int {
		if r.Outcome == driver.Hung {
			hangs++
		}
		if hangs > mostHangs {
			return nil
		}
		return driver.Indices(failed+1, len(groups))
	})
	for i, reply := range replies {
		if reply != nil {
			questions[i].take(l.session, reply)
		}
	}
	return err
}
