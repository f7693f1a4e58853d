package main

import (
	"context"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"example.org/j90/interp"
)

// gap is where the answer goes in the sentences of an exercise.
const gap = "…"

// exercise is an example with gaps, and an answer that fills them.
type exercise struct {
	Number    int
	Exchanges []exchange
	Answer    string
	Trials    string // as JSON
}

// trial is one argument of an exercise, and what the tutorial's answer makes of it.
type trial struct {
	Sentences []string `json:"sentences"` // the last gives the result
	Output    string   `json:"output"`
	Match     string   `json:"match"` // a sentence that gives the same result
	Shape     []int    `json:"shape"`
	Kind      string   `json:"kind"`
}

// unseen holds more arguments for each exercise, to catch an answer that fits only those
// on the page. None may leave room for two right results, as a tie for the longest word would.
var unseen = map[int][]string{
	1:  {`y=.10 25`, `y=.37 _17.5`, `y=.1 2 3 1000`},
	2:  {`y=.2`, `y=.1`, `y=.12`},
	3:  {`y=._4 4 9 1 0`, `y=.5 5 5 6`, `y=.0.5 _3 100 7 7 1`},
	4:  {`y=.4`, `y=.1`, `y=.9`},
	5:  {`y=.8 6 20 19`, `y=.1 9 7 8 2`, `y=.3 1 10 5 20`, `y=._2 _7 _1`, `y=.9 8 7 6 5 4 3 2`},
	6:  {`y=.4`, `y=.1`, `y=.6`},
	7:  {`y=.4`, `y=.1`, `y=.25`},
	8:  {`y=.2 2$_3 _1 0 _5`, `y=.2 4$1 9 2 3 _8 _7 _9 _6`, `y=.1 3$2 5 4`},
	9:  {`y=.3 2$1 1 1 4 3 1`, `y=.3 3$1 2 7 5 5 10 _1 3 2`, `y=.1 4$1 2 3 4`},
	10: {`y=.0 _3 8 8`, `y=.1 3 4`, `y=.6 6 _4 _7 2 9 100`, `y=.1 3 5`},
	11: {`y=._5 0 _1 _9`, `y=.4 4 4 4 1`, `y=._3 _1 _2`, `y=.1 20 3 40 5 60 7 80`},
	12: {`y=.7 8;1 2 3 4`, `y=.1 2;3 4;5 6;7 8 9`, `y=._1 _2;0.5 0.25`},
	13: {`y=.'brevity is wit'`, `y=.'we think in symbols all day'`, `y=.'zoo animals'`, `y=.'alone'`},
	14: {`y=.0 15 16`, `y=.5 6 1023 1024`, `y=.65535 1000000 0`},
	15: {`y=.48879`, `y=.0`, `y=.65535`, `y=.43981`, `y=.4660`},
	16: {`spread 7 7`, `spread 2 9 4`, `spread _5 _1 _3`, `spread 1.5 8 0.25 3`},
	17: {`palindrome 'label'`, `palindrome 1 2 3 4 2 1`, `palindrome 'rotator'`, `palindrome 'aabb'`},
	18: {`y=.'on'`, `y=.'array'`, `y=.7 7 1 2 9 7 3`},
	19: {`y=.1 0 3 2`, `y=.1 0 3 4 5 2`, `y=.0 1 2`, `y=.1 2 3 0 5 6 7 8 9 4`},
	20: {`1 2 percent 8 5`, `5 percent 2`, `_1 0 percent 3`},
	21: {`fib 0`, `fib 2`, `fib 12`},
	22: {`y=.'committee meeting'`, `y=.'xyzzz'`, `y=.9 2 2 7 2 9 1`, `y=.'banana'`},
}

var (
	exerciseBlock = regexp.MustCompile("(?s)\\*\\*Exercise (\\d+)\\.\\*\\*.*?\n```exercise\n(.*?)```\n")
	answerLine    = regexp.MustCompile("(?m)^(\\d+)\\. `(.*)`$")
)

// exercise finds the number and the answer for the text of an exercise.
func (s *site) exercise(text string) exercise {
	answers := answerLine.FindAllStringSubmatch(s.section(tutorialPath, "Answers"), -1)
	for i, block := range exerciseBlock.FindAllStringSubmatch(s.read(tutorialPath), -1) {
		if block[2] == text && i < len(answers) && answers[i][1] == block[1] && unseen[i+1] != nil {
			e := exercise{Number: i + 1, Exchanges: transcript(text), Answer: answers[i][2]}
			trials, err := json.Marshal(s.trials(e))
			s.check(err)
			e.Trials = string(trials)
			return e
		}
	}
	s.check(fmt.Errorf("%s: this exercise needs an answer of the same number, and unseen arguments:\n%s", tutorialPath, text))
	return exercise{}
}

// trials runs the tutorial's answer on the arguments that the page shows, and then on the others.
func (s *site) trials(e exercise) (trials []trial) {
	var sentences []string
	for _, shown := range e.Exchanges {
		sentences = append(sentences, shown.Sentence)
	}
	for _, sentence := range unseen[e.Number] {
		sentences = append(sentences, sentence)
		if strings.HasPrefix(sentence, "y=.") {
			sentences = append(sentences, gap)
		}
	}
	in, start := interp.New(interp.Options{}), 0
	for i, sentence := range sentences {
		r, err := in.Eval(context.Background(), strings.ReplaceAll(sentence, gap, e.Answer))
		s.check(err)
		if err == nil && !r.Quiet {
			trials = append(trials, trial{sentences[start : i+1], r.String() + "\n", r.Source(), r.Shape(), string(r.Kind())})
			start = i + 1
		}
	}
	return trials
}

// Parts returns the text before, between and after the gaps of the sentence.
func (e exchange) Parts() []string { return strings.Split(e.Sentence, gap) }
