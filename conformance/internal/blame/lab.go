package blame

import (
	"context"
	"errors"
	"iter"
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

// ErrHangs is the error of experiments that were given up for the time that they cost.
var ErrHangs = errors.New("too many questions got no answer in time")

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
	wait          func() // returns when the pending questions have been sent
	hangs         int
	err           error // why no more are sent
}

func newLab(ctx context.Context, s *run.Session, standard Standard, verbs inspect.Verbs) *lab {
	l := &lab{
		ctx:           ctx,
		session:       s,
		standard:      standard,
		verbs:         verbs,
		tries:         1,
		questions:     map[string]*question{},
		runs:          map[string]*evaluation{},
		plainFailures: map[string]*question{},
	}
	l.wait = l.sendPending
	return l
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

// each calls task for each number below n. The calls are coroutines: each runs until it asks
// something new, and when all have, their questions are sent together. A task may call each.
func (l *lab) each(n int, task func(i int)) {
	wait := l.wait
	var waiting []func() (struct{}, bool)
	for i := range n {
		resume, _ := iter.Pull(func(yield func(struct{}) bool) {
			var pause func()
			pause = func() {
				yield(struct{}{})
				l.wait = pause
			}
			l.wait = pause
			task(i)
		})
		waiting = append(waiting, resume)
	}

	for len(waiting) > 0 {
		var unfinished []func() (struct{}, bool)
		for _, resume := range waiting {
			if _, isPaused := resume(); isPaused {
				unfinished = append(unfinished, resume)
			}
		}
		waiting = unfinished
		if len(waiting) > 0 {
			wait()
		}
	}
	l.wait = wait
}

// all is each, for some different tasks.
func (l *lab) all(tasks ...func()) { l.each(len(tasks), func(i int) { tasks[i]() }) }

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
			err := l.send(ctx, batches[i])
			for n := 1; n < l.tries && err == nil && batches[i][0].isWrong(); n++ {
				err = l.send(ctx, batches[i])
			}
			return err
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
		l.err = ErrHangs
	}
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
