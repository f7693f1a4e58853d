package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

// printData prints the dictionary as JSON. A query keeps only what lies in the
// entries or pages that it finds.
func printData(query string) error {
	d, err := definition.Read()
	if err != nil {
		return err
	}
	if query != "" {
		found, err := definition.Find(query)
		if err != nil {
			return err
		}
		outside := func(path string) bool {
			return !slices.ContainsFunc(found, func(e spec.Entry) bool { return path == e.Path || strings.HasPrefix(path, e.Path+"#") })
		}
		d.Entries = slices.DeleteFunc(d.Entries, func(e definition.Entry) bool { return outside(e.Path) })
		d.Auxiliaries = slices.DeleteFunc(d.Auxiliaries, func(a definition.Auxiliary) bool { return outside(a.Path) })
		d.Verbs = slices.DeleteFunc(d.Verbs, func(v definition.Verb) bool { return outside(v.Path) })
		if len(d.Entries)+len(d.Auxiliaries) == 0 {
			return fmt.Errorf("%s is all prose, and has no data", found[0].Path)
		}
	}
	encoder := json.NewEncoder(stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(d)
}
