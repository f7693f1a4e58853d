package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.org/j90/conformance"
)

// readScripts reads the given scripts and folders of scripts, or else the suite for a profile.
// A script is named by its path within the folder, without the extension.
// If faults is set, they are read as drafts, and it collects the errors of those that cannot be.
func readScripts(paths []string, profile *conformance.Profile, faults *[]error) (scripts []*conformance.Script, err error) {
	if len(paths) == 0 {
		return profile.Suite()
	}
	for _, top := range paths {
		before := len(scripts)
		if info, err := os.Stat(top); err == nil && info.IsDir() {
			top += string(filepath.Separator) // so that a link to a folder is followed
		}
		err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || path != top && filepath.Ext(path) != ".txtar" {
				return err
			}
			name := entry.Name()
			if path != top {
				name, _ = filepath.Rel(top, path)
			}
			name = filepath.ToSlash(strings.TrimSuffix(name, filepath.Ext(name)))
			if i := slices.IndexFunc(scripts, func(s *conformance.Script) bool { return s.Name == name }); i >= 0 {
				return fmt.Errorf("%s and %s would both be named %s; give the folder that holds both", scripts[i].Path, path, name)
			}
			f, err := os.Open(path)
			if err != nil {
				return err
			}
			defer f.Close()
			read := conformance.Read
			if faults != nil {
				read = conformance.ReadDraft
			}
			s, err := read(name, path, f)
			if err != nil && faults != nil && path != top {
				*faults = append(*faults, err)
				return nil
			}
			scripts = append(scripts, s)
			return err
		})
		if err != nil {
			return nil, err
		} else if len(scripts) == before && (faults == nil || *faults == nil) {
			return nil, fmt.Errorf("%s holds no .txtar script", top)
		}
	}
	return scripts, nil
}
