package conformance

import (
	"context"
	"slices"

	"example.org/j90/conformance/internal/driver"
)

// mostInBatch is how many scripts may share an interpreter.
const mostInBatch = 50

// batches joins the cases of several scripts into lists that can each run on one
// interpreter. A script may follow others if it then still passes on the reference.
// So one that needs a name to have no value, or the first random link, waits for a
// later list. One that holds files comes first in its list.
func (s *session) batches(ctx context.Context, scripts [][]*Case) (batches [][]*Case, err error) {
	reference := &session{Target: Target{Timeout: s.Timeout}, driver: driver.Reference(false, s.Timeout), isReference: true}
	for len(scripts) > 0 {
		first := max(slices.IndexFunc(scripts, holdsFiles), 0)
		tried, later := [][]*Case{scripts[first]}, [][]*Case(nil)
		for i, cases := range scripts {
			if i != first && (holdsFiles(cases) || len(tried) == mostInBatch) {
				later = append(later, cases)
			} else if i != first {
				tried = append(tried, cases)
			}
		}
		upset := map[*Script]bool{}
		if err := inFolders(ctx, [][]*Case{slices.Concat(tried...)}, 1, func(ctx context.Context, folder driver.Folder, cases []*Case) error {
			results, err := reference.check(ctx, folder, withNeeds(cases))
			for c, r := range results {
				upset[c.Script] = upset[c.Script] || r.Status == Failed
			}
			return err
		}); err != nil {
			return nil, err
		}
		batch, moved := slices.Clone(tried[0]), [][]*Case(nil)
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

func holdsFiles(cases []*Case) bool { return len(cases[0].Script.archive.Files) > 1 }
