package driver

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Folder holds the files that sentences start with. They work on a copy of it.
// The zero Folder is for sentences that use no files.
type Folder struct {
	Path string
	Keep func(scratch string) error // if set, is shown the copy once every sentence has been answered
}

// inCopy calls run with a new copy of f, made within parent, or else in the
// system's place for temporary files.
func (f Folder) inCopy(parent string, run func(scratch string) (Reply, error)) (Reply, error) {
	scratch, err := os.MkdirTemp(parent, ".j90-scratch")
	if err != nil {
		return Reply{}, err
	}
	defer os.RemoveAll(scratch)
	if f.Path != "" {
		if err := os.CopyFS(scratch, os.DirFS(f.Path)); err != nil {
			return Reply{}, err
		}
	}
	r, err := run(scratch)
	if err == nil && r.Outcome == Answered && f.Keep != nil {
		err = f.Keep(scratch)
	}
	return r, err
}

// CopyBack makes the regular files of a folder the same as those of its copy.
func CopyBack(scratch, folder string) error {
	eachFile := func(top string, visit func(name string) error) error {
		return fs.WalkDir(os.DirFS(top), ".", func(name string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.Type().IsRegular() {
				return err
			}
			return visit(name)
		})
	}
	return errors.Join(eachFile(folder, func(name string) error {
		if _, err := os.Lstat(filepath.Join(scratch, name)); errors.Is(err, fs.ErrNotExist) {
			return os.Remove(filepath.Join(folder, name))
		}
		return nil
	}), eachFile(scratch, func(name string) error {
		text, err := os.ReadFile(filepath.Join(scratch, name))
		path := filepath.Join(folder, name)
		if old, oldErr := os.ReadFile(path); err != nil || oldErr == nil && slices.Equal(old, text) {
			return err
		}
		return errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, text, 0o666))
	}))
}
