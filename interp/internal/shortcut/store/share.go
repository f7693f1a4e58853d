package store

import (
	"runtime"
	"slices"
	"sync"

	"example.org/j90/interp/internal/fault"
)

const (
	run          = 1 << 14 // the steps of a tight loop from one Tick to the next
	worthSharing = 1 << 17 // the steps from which a second core repays its start
)

// IsWorthSharing reports whether n things, of so many steps each, are work enough for several cores.
func IsWorthSharing(n, steps int) bool { return float64(n)*float64(steps) >= worthSharing }

// Share calls work on parts of i.n that cover it, and reports whether all of them
// succeed. If the n things, of so many steps each, are work enough, the parts run
// on several cores. An error of the language counts as failure. work must call
// Tick, and no other method of s.
func (s *Space) Share(n, steps int, work func(from, to int) bool) bool {
	try := func(from, to int) (ok bool) {
		fault.Catch(func() { ok = work(from, to) })
		return ok
	}
	if !IsWorthSharing(n, steps) {
		return try(0, n)
	}
	parts := min(runtime.GOMAXPROCS(0), n, 8)
	done, panics := make([]bool, parts), make([]any, parts)
	part := func(p int) {
		defer func() { panics[p] = recover() }()
		done[p] = try(n/parts*p+min(p, n%parts), n/parts*(p+1)+min(p+1, n%parts))
	}
	var group sync.WaitGroup
	for p := 1; p < parts; p++ {
		group.Go(func() { part(p) })
	}
	part(0)
	group.Wait()
	for _, p := range panics {
		if p != nil {
			panic(p)
		}
	}
	return !slices.Contains(done, false)
}

// Runs is Share for work on runs of i.n that need no state. If the work has an error,
// it is done again on one core, so that the first error is raised.
func (s *Space) Runs(n, steps int, work func(from, to int)) {
	if float64(n)*float64(steps) < run {
		work(0, n)
		return
	}
	inRuns := func(from, to int) bool {
		for things := max(run/max(steps, 1), 1); from < to; from += things {
			s.Tick()
			work(from, min(from+things, to))
		}
		return true
	}
	if !s.Share(n, steps, inRuns) {
		inRuns(0, n)
	}
}
