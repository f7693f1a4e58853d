package run

import (
	"cmp"
	"context"
	"os"
	"slices"

	"golang.org/x/sync/errgroup"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/conformance/internal/script"
)

// inFolders calls run for each list of cases, with a folder that holds the files of
// its script. So many run at once, until one fails. No more than one script in a list
// may hold files, and it must come first.
func inFolders(ctx context.Context, lists [][]*script.Case, parallel int, run func(context.Context, driver.Folder, []*script.Case) error) error {
	return InParallel(ctx, len(lists), parallel, func(ctx context.Context, i int) (err error) {
		var folder driver.Folder
		if slices.ContainsFunc(lists[i], func(c *script.Case) bool { return c.Script.UsesFiles() }) {
			folder.Path, err = os.MkdirTemp("", "j90-script")
			if err != nil {
				return err
			}
			defer os.RemoveAll(folder.Path)
			if err := lists[i][0].Script.Unpack(folder.Path); err != nil {
				return err
			}
		}
		return run(ctx, folder, lists[i])
	})
}

// InParallel calls f for each number below n, so many at once, until one call fails.
func InParallel(ctx context.Context, n, parallel int, f func(ctx context.Context, i int) error) error {
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(parallel)
	for i := 0; i < n && inner.Err() == nil; i++ {
		group.Go(func() error { return f(inner, i) })
	}
	return cmp.Or(group.Wait(), ctx.Err())
}
