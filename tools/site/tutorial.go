package main

import (
	"fmt"
	"html/template"
	"regexp"
	"slices"
	"strings"
)

const tutorialPath = "spec/tutorial.md"

// addressLessons gives each section of the tutorial a page of its own.
func (s *site) addressLessons(d document) {
	s.addresses[d.path] = "/tutorial/index.html"
	for _, lesson := range d.sections {
		s.addresses[d.path+"#"+anchor(lesson.heading)] = "/tutorial/" + anchor(lesson.heading) + ".html"
	}
}

// lesson is a page of the tutorial.
type lesson struct {
	Title          string
	Text           template.HTML
	Words          []link // that it mentions
	Lessons        []link // on the first page
	Previous, Next *link
}

var questionAndBox = regexp.MustCompile(`(?s)(<p><strong>Exercise \d+\.</strong>.*?)(<div class="exercise"[^>]*>)`)

// questionsWithin moves each question into the box of its exercise, so that a link to that shows it.
func questionsWithin(text template.HTML) template.HTML {
	return template.HTML(questionAndBox.ReplaceAllString(string(text), "$2$1"))
}

func (s *site) addTutorial() {
	d := s.document(tutorialPath)
	contents := []link{{Text: "Before you start", Address: s.addresses[d.path]}}
	for i, part := range d.sections {
		line := link{Text: part.heading, Address: s.addresses[d.path+"#"+anchor(part.heading)]}
		if part.heading != "Answers" {
			line.Code = fmt.Sprint(i + 1)
		}
		for _, block := range exerciseBlock.FindAllStringSubmatch(part.body, -1) {
			line.Exercises = strings.TrimSpace(line.Exercises + " " + block[1])
		}
		contents = append(contents, line)
	}
	for i, part := range slices.Concat([]section{{d.title, d.intro}}, d.sections) {
		l := lesson{Title: part.heading, Text: questionsWithin(s.markdown(d.path, part.body))}
		if i == 0 {
			l.Lessons = contents[1:]
		} else {
			l.Previous = &contents[i-1]
		}
		if i < len(d.sections) {
			l.Next = &contents[i+1]
		}
		for _, code := range codeIn(part.body) {
			if address, ok := s.index.Words[code]; ok && !slices.Contains(l.Words, link{Code: code, Address: address}) {
				l.Words = append(l.Words, link{Code: code, Address: address})
			}
		}
		s.add(page{
			Address: contents[i].Address, Title: l.Title, Part: "Tutorial", Script: "exercise.js",
			Heading: "Lessons", Contents: contents, Body: s.render("lesson.html", l),
		})
	}
}
