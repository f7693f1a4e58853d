package main

import (
	_ "embed"
	"io/fs"
	"path"
	"strings"
)

// released lists the pages of the last release, to which readers may hold links.
//
//go:embed released.txt
var released string

// formerAnchors holds the anchor that a heading was released with, if it has been renamed.
var formerAnchors = map[string]string{
	"conformance/compare.md#grouping-and-shrinking": "shrinking-and-grouping",
	"conformance/reports.md#how-a-bug-is-found":     "how-the-blame-is-found",
	"conformance/compare.md#random-programs":        "the-programs",
	"CONTRIBUTING.md#further-checks":                "longer-checks",
}

// addReleased keeps the address of each released file of source, to which no page links
// any longer. If the file is gone, its page offers those of the same name nearby.
func (s *site) addReleased() {
	for address := range strings.FieldsSeq(released) {
		name, ok := strings.CutPrefix(strings.TrimSuffix(address, ".html"), "source/")
		if !ok || s.files[address] != nil {
			continue
		}
		if _, err := fs.Stat(s.repository, name); err == nil {
			s.addSource(name)
			continue
		}
		body := listing{Name: name, Gone: true}
		top, _, _ := strings.Cut(name, "/")
		fs.WalkDir(s.repository, top, func(other string, _ fs.DirEntry, err error) error {
			if err == nil && path.Base(other) == path.Base(name) {
				body.Files = append(body.Files, link{Code: other, Address: s.addSource(other)})
			}
			return nil
		})
		s.add(page{Address: "/" + address, Title: name, Part: "Manual", Body: s.render("source.html", body)})
	}
}
