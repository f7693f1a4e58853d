package driver

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"time"

	"example.org/j90/conformance/internal/child"
)

// way is a way to start a command.
type way struct {
	args  []string
	place place
	start time.Duration // the longest wait for the first delimiter
	lag   time.Duration // added to each wait, for earlier answers that are still in a buffer
}

// place is where a command runs. All but here hold the files of the script.
type place int

const (
	scratch   place = iota // an empty folder
	here                   // the current folder, where "go run ." and "make run" find their project
	mirror                 // a folder of links to what is here
	subfolder              // a new folder within this one, for a tool that looks upwards
)

// in calls run with the folder in which the command is to read its input.
func (w way) in(folder Folder, input string, run func(dir string) (Reply, error)) (Reply, error) {
	switch w.place {
	case here:
		return run("")
	case subfolder:
		parent, err := os.Getwd()
		if err != nil {
			return Reply{}, err
		}
		return folder.inCopy(parent, run)
	}
	return folder.inCopy("", func(dir string) (Reply, error) {
		if w.place == mirror {
			linkProject(dir, input)
		}
		return run(dir)
	})
}

// linkProject gives dir a link to each entry of the current folder, but for those
// that the input names, so that no sentence writes through a link. Where a link
// cannot be made, the command fails its greeting, and another way is tried.
func linkProject(dir, input string) {
	project, _ := os.Getwd()
	entries, _ := os.ReadDir(project)
	for _, e := range entries {
		if name := e.Name(); !strings.Contains(input, "'"+name+"'") && !strings.Contains(input, "'"+name+"/") {
			os.Symlink(filepath.Join(project, name), filepath.Join(dir, name))
		}
	}
}

// wayFor returns the way to start the command for sentences that start with the
// files of folder. A script's files are never put in the current folder.
func (c *Command) wayFor(ctx context.Context, folder Folder) (_ way, problem string, err error) {
	if folder.Path == "" || c.usual.place != here {
		return c.usual, "", nil
	}
	found := &c.withFiles
	found.Do(func() {
		resolved, _ := child.Resolve(c.Args) // Greet has checked it
		for _, w := range []way{{args: c.Args, place: mirror}, {args: resolved, place: subfolder}} {
			var r Reply
			found.way, r, found.err = c.try(ctx, w)
			if found.err == nil && r.Outcome == Answered {
				return
			}
		}
		found.problem = "the command starts only in the current folder, and a script that uses X. needs one of its own"
		found.err = ctx.Err()
	})
	return found.way, found.problem, found.err
}
