package main

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

// workload is the same work in both languages.
type workload struct {
	name    string
	j90, j9 task
}

// task is a sentence to time, and the lines that make its arguments.
type task struct{ setup, sentence string }

// sentenceWorkloads returns the rows of sentences.tsv, on arrays of side*side atoms.
// A row that lists types gives a workload for each, with X and Y of that type.
func sentenceWorkloads(side int) (table [][]workload) {
	arrays := append([]string{fmt.Sprint("k=.", side)}, strings.Split(embedded("arrays.txt"), "\n")...)
	for _, row := range rows(embedded("sentences.tsv")) {
		var types []workload
		for kind := range strings.FieldsSeq(row[1]) {
			name, lines := row[0], arrays
			if kind != "-" {
				name, lines = name+"/"+kind, slices.Concat(arrays, []string{"X=." + kind + "X", "Y=." + kind + "Y"})
			}
			setup := needed(lines, row[2])
			types = append(types, workload{name, task{setup, row[2]}, task{setup, row[len(row)-1]}})
		}
		table = append(table, types)
	}
	return table
}

// needed returns those of the assignments that a sentence depends on.
func needed(assignments []string, sentence string) (setup string) {
	for _, line := range slices.Backward(assignments) {
		name, _, assigns := strings.Cut(line, "=.")
		if assigns && regexp.MustCompile(`\b`+name+`\b`).MatchString(setup+sentence) {
			setup = line + "\n" + setup
		}
	}
	return setup
}

// programWorkloads returns the programs. The file of each has a section for j90 and
// one for J 9, and the last line of a section is the sentence to time.
func programWorkloads() (table [][]workload) {
	files, _ := data.ReadDir("programs")
	for _, file := range files {
		sections := txtar.Parse([]byte(embedded(path.Join("programs", file.Name())))).Files
		section := func(i int) task {
			text := strings.TrimSpace(string(sections[i].Data))
			last := strings.LastIndexByte(text, '\n') + 1
			return task{text[:last], text[last:]}
		}
		table = append(table, []workload{{"program/" + strings.TrimSuffix(file.Name(), ".txtar"), section(0), section(1)}})
	}
	return table
}
