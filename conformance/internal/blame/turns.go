package blame

import (
	"iter"
	"slices"
)

// coroutine is a function that runs only from a call of resume until it calls pause.
// No two run at once, so what they share needs no lock.
type coroutine struct {
	resume func()
	pause  func()
	isDone bool
}

func newCoroutine(f func()) *coroutine {
	c := &coroutine{}
	next, _ := iter.Pull(func(yield func(struct{}) bool) {
		c.pause = func() { yield(struct{}{}) }
		f()
		c.isDone = true
	})
	c.resume = func() { next() }
	return c
}

// each calls task for each number below n. The calls take turns: each runs until it asks
// something new, and when all have, their questions are sent together. A task may call each.
func (l *lab) each(n int, task func(i int)) {
	var tasks []*coroutine
	for i := range n {
		tasks = append(tasks, newCoroutine(func() { task(i) }))
	}

	caller := l.running
	for {
		for _, c := range tasks {
			l.running = c
			c.resume()
		}
		l.running = caller
		tasks = slices.DeleteFunc(tasks, func(c *coroutine) bool { return c.isDone })
		if len(tasks) == 0 {
			return
		}
		l.wait()
	}
}

// wait returns when the pending questions have been sent. A task leaves the sending to the outermost call of each.
func (l *lab) wait() {
	if l.running == nil {
		l.sendPending()
	} else {
		l.running.pause()
	}
}

// all is each, for some different tasks.
func (l *lab) all(tasks ...func()) { l.each(len(tasks), func(i int) { tasks[i]() }) }

// collect is each, for a task that gives a result for each of some items.
func collect[Item, Result any](l *lab, items []Item, task func(Item) Result) []Result {
	results := make([]Result, len(items))
	l.each(len(items), func(i int) { results[i] = task(items[i]) })
	return results
}
