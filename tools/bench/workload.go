package main

import (
	"fmt"
	"path"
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
	ours := fmt.Sprintf("k=.%d\n", side)
	theirs := ours
	for _, row := range rows(embedded("arrays.tsv")) {
		ours, theirs = ours+row[0]+"\n", theirs+row[len(row)-1]+"\n"
	}
	for _, row := range rows(embedded("sentences.tsv")) {
		var types []workload
		for kind := range strings.FieldsSeq(row[1]) {
			name, arguments := row[0], ""
			if kind != "-" {
				name, arguments = name+"/"+kind, fmt.Sprintf("X=.%sX\nY=.%[1]sY\n", kind)
			}
			types = append(types, workload{name, task{ours + arguments, row[2]}, task{theirs + arguments, row[len(row)-1]}})
		}
		table = append(table, types)
	}
	return table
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
