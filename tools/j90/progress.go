package main

import (
	"fmt"
	"os"
	"time"
)

// progress is a line on a terminal that is rewritten as work goes on. Elsewhere,
// it is a new line now and then: after 5 seconds, and then less and less often.
type progress struct {
	onTerminal bool
	last       time.Time
	pause      time.Duration
}

func newProgress() *progress {
	if isTerminal(os.Stderr) {
		return &progress{onTerminal: true, pause: 100 * time.Millisecond}
	}
	return &progress{last: time.Now(), pause: 5 * time.Second}
}

func (p *progress) show(format string, counts ...any) {
	if time.Since(p.last) < p.pause {
		return
	}
	p.last = time.Now()
	if p.onTerminal {
		fmt.Fprintf(os.Stderr, "\r"+format+"\x1b[K", counts...)
	} else {
		fmt.Fprintf(os.Stderr, format+"\n", counts...)
		p.pause = min(2*p.pause, time.Minute)
	}
}

func (p *progress) clear() {
	if p.onTerminal {
		fmt.Fprint(os.Stderr, "\r\x1b[K")
	}
}
