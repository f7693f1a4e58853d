package run

import (
	"context"
	"slices"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
)

// mostInBatch is how many scripts may share an interpreter.
const mostInBatch = 50

// batches joins the cases of several scripts into lists that can each run on one
// interpreter. A script may follow others if it then still passes on the reference.
// So one that needs a name to have no value, or the first random link, waits for a
// later list. One that holds files comes first in its list.
func (s *Session) batches(ctx context.Context, scripts [][]*script.Case) (batches [][]*script.Case, err error) {
	reference := &Session{Target: Target{Timeout: s.Timeout}, Driver: driver.Reference(false, s.Timeout), IsReference: true}
	for len(scripts) > 0 {
		first := max(slices.IndexFunc(scripts, holdsFiles), 0)
		tried, later := [][]*script.Case{scripts[first]}, [][]*script.Case(nil)
		for i, cases := range scripts {
			if i != first && (holdsFiles(cases) || len(tried) == mostInBatch) {
				later = append(later, cases)
			} else if i != first {
				tried = append(tried, cases)
			}
		}
		upset := map[*script.Script]bool{}
		if err := inFolders(ctx, [][]*script.Case{slices.Concat(tried...)}, 1, func(ctx context.Context, folder driver.Folder, cases []*script.Case) error {
			results, err := reference.check(ctx, folder, script.WithEarlier(cases))
			for c, r := range results {
				upset[c.Script] = upset[c.Script] || r.Status == Failed
			}
			return err
		}); err != nil {
			return nil, err
		}
		batch, moved := slices.Clone(tried[0]), [][]*script.Case(nil)
		for _, cases := range tried[1:] {
			if upset[cases[0].Script] {
				moved = append(moved, cases)
			} else {
				batch = append(batch, cases...)
			}
		}
		batches, scripts = append(batches, batch), append(moved, later...)
	}
	return batches, nil
}

func holdsFiles(cases []*script.Case) bool { return cases[0].Script.HoldsFiles() }
