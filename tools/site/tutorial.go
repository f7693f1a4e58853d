package main

import (
	"fmt"
	"html/template"
	"regexp"
	"slices"
	"strings"
)

const tutorialPath = "spec/tutorial.md"

// gap is where the answer goes in the sentences of an exercise.
const gap = "…"

// exercise is an example with gaps, and an answer that fills them.
type exercise struct {
	Number    int
	Exchanges []exchange
	Answer    string
}

var (
	exerciseBlock = regexp.MustCompile("(?s)\\*\\*Exercise (\\d+)\\.\\*\\*.*?\n```exercise\n(.*?)```\n")
	answerLine    = regexp.MustCompile("(?m)^(\\d+)\\. `(.*)`$")
	codeSpan      = regexp.MustCompile("`([^`\n]+)`")
)

// exercise finds the number and the answer for the text of an exercise.
func (s *site) exercise(text string) exercise {
	answers := answerLine.FindAllStringSubmatch(s.section(tutorialPath, "Answers"), -1)
	for i, block := range exerciseBlock.FindAllStringSubmatch(s.read(tutorialPath), -1) {
		if block[2] == text && i < len(answers) && answers[i][1] == block[1] {
			return exercise{i + 1, transcript(text), answers[i][2]}
		}
	}
	s.check(fmt.Errorf("%s: this exercise has no answer of the same number:\n%s", tutorialPath, text))
	return exercise{}
}

// Parts returns the text before, between and after the gaps of the sentence.
func (e exchange) Parts() []string { return strings.Split(e.Sentence, gap) }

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

func (s *site) addTutorial() {
	d := s.document(tutorialPath)
	contents := []link{{Text: "Before you start", Address: s.addresses[d.path]}}
	for i, part := range d.sections {
		line := link{Text: part.heading, Address: s.addresses[d.path+"#"+anchor(part.heading)]}
		if part.heading != "Answers" {
			line.Code = fmt.Sprint(i + 1)
		}
		contents = append(contents, line)
	}
	for i, part := range slices.Concat([]section{{d.title, d.intro}}, d.sections) {
		l := lesson{Title: part.heading, Text: s.markdown(d.path, part.body)}
		if i == 0 {
			l.Lessons = contents[1:]
		} else {
			l.Previous = &contents[i-1]
		}
		if i < len(d.sections) {
			l.Next = &contents[i+1]
		}
		for _, span := range codeSpan.FindAllStringSubmatch(part.body, -1) {
			if address, ok := s.index.Words[span[1]]; ok && !slices.Contains(l.Words, link{Code: span[1], Address: address}) {
				l.Words = append(l.Words, link{Code: span[1], Address: address})
			}
		}
		s.add(page{
			Address: contents[i].Address, Title: l.Title, Part: "Tutorial", Script: "exercise.js",
			Heading: "Lessons", Contents: contents, Body: s.render("lesson.html", l),
		})
	}
}
