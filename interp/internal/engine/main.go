//go:build js && wasm

// Engine is the interpreter of the web site, built as WebAssembly by tools/site.
// It gives JavaScript one function, j90, which takes a request and returns a
// reply, both as JSON. It has no way to reach a file.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"slices"
	"strings"
	"syscall/js"

	"example.org/j90/interp"
	"example.org/j90/interp/internal/explain"
)

// limits suit a phone, and the stack of a browser. The page keeps the time.
var limits = interp.Limits{Memory: 256 << 20}

// These bound what one sentence shows.
const (
	mostLines   = 500
	mostColumns = 500
	mostScreen  = 1 << 18 // bytes written by 1 X. 2
)

type request struct {
	Sentence string  `json:"sentence"`
	Clear    bool    `json:"clear"`   // first forget all names
	Explain  bool    `json:"explain"` // tell the story of the parse too
	Open     [][]int `json:"open"`    // the paths of the applications to open in that story
	Match    string  `json:"match"`   // a sentence whose value the result is to be matched with
}

type reply struct {
	Output  string `json:"output"`
	Error   string `json:"error,omitempty"` // its class
	Cause   string `json:"cause,omitempty"`
	Where   string `json:"where,omitempty"`
	Changed bool   `json:"changed"` // whether a name or the random link has a new value
	Digest  uint32 `json:"digest"`  // of the output, the error and the new values, to tell if a repeat goes alike

	Story *explain.Story `json:"story,omitempty"`

	// For a request to match:
	Matches bool        `json:"matches,omitempty"`
	Shape   []int       `json:"shape,omitempty"`
	Kind    interp.Kind `json:"kind,omitempty"`
}

// listener keeps the story that Explain tells it.
type listener struct {
	io.Writer
	story *explain.Story
	open  [][]int
}

func (l *listener) Listen(story explain.Story) { l.story = &story }

func (l *listener) Opens(path []int) bool {
	return slices.ContainsFunc(l.open, func(open []int) bool { return slices.Equal(open, path) })
}

// screen keeps the start of what a sentence writes.
type screen struct{ strings.Builder }

func (s *screen) Write(text []byte) (int, error) {
	if room := mostScreen - s.Len(); len(text) < room {
		s.Builder.Write(text)
	} else if room > 0 {
		s.Builder.Write(text[:room])
		s.Builder.WriteString("\n(the rest is left out)\n")
	}
	return len(text), nil
}

func (s *screen) WriteString(text string) (int, error) { return s.Write([]byte(text)) }

type session struct {
	in     *interp.Interpreter
	screen screen
}

// names returns every name that has a value. Outside a definition, x. y. and $. are names like any other.
func (s *session) names() map[string]interp.Value {
	values := map[string]interp.Value{}
	for _, name := range append(s.in.Names(), "x.", "y.", "$.") {
		if value, ok := s.in.Get(name); ok {
			values[name] = value
		}
	}
	return values
}

// digest sums up a reply, and the values that are not as they were before it.
func (s *session) digest(ctx context.Context, r reply, before, after map[string]interp.Value) uint32 {
	sum := crc32.NewIEEE()
	fmt.Fprintln(sum, r.Output, r.Error)
	for _, name := range slices.Sorted(maps.Keys(after)) {
		if after[name] != before[name] {
			fmt.Fprintln(sum, name, s.sample(ctx, after[name]))
		}
	}
	return sum.Sum32()
}

// sample returns every digit of a short list of numbers, and the start of any other value.
func (s *session) sample(ctx context.Context, v interp.Value) string {
	if shape := v.Shape(); v.Kind() == interp.Numbers && len(shape) <= 1 && slices.Max(append(shape, 1)) <= mostColumns {
		return v.Source()
	}
	text, _ := s.in.Sketch(ctx, v, 10, 80) // What is too large to show has no sample.
	return text
}

func (s *session) run(q request) (r reply) {
	if q.Clear || s.in == nil {
		s.in = interp.New(interp.Options{Limits: limits, Screen: &s.screen})
	}
	s.screen.Reset()
	ctx, before, link := context.Background(), s.names(), s.in.Link()
	var result interp.Result
	var err error
	if q.Explain {
		l := listener{Writer: io.Discard, open: q.Open}
		result, err = s.in.Explain(ctx, &l, q.Sentence)
		r.Story = l.story
	} else {
		result, err = s.in.Eval(ctx, q.Sentence)
	}
	if err == nil && (!result.Quiet || q.Match != "") { // What is judged is shown, even if it was assigned.
		r.Output, err = s.in.Sketch(ctx, result.Value, mostLines, mostColumns)
	}
	if err == nil && q.Match != "" {
		r.Matches, r.Shape, r.Kind = matches(ctx, result.Value, q.Match), result.Shape(), result.Kind()
	}
	if e, ok := errors.AsType[*interp.Error](err); ok {
		r.Error, r.Cause, r.Where = string(e.Class), e.Cause, e.Where()
	} else if err != nil {
		r.Error, r.Cause = "failure", err.Error()
	}
	r.Output = s.screen.String() + r.Output
	after := s.names()
	r.Changed = link != s.in.Link() || !maps.Equal(before, after)
	r.Digest = s.digest(ctx, r, before, after)
	return r
}

// matches reports whether v is a noun that matches the value of a sentence, as -: judges it.
func matches(ctx context.Context, v interp.Value, sentence string) bool {
	in := interp.New(interp.Options{Limits: limits})
	if in.Set("given", v) != nil {
		return false
	}
	r, err := in.Eval(ctx, "given-:"+sentence)
	return err == nil && r.String() == "1"
}

func (s *session) answer(question string) string {
	var q request
	var r reply
	if err := json.Unmarshal([]byte(question), &q); err != nil {
		r = reply{Error: "failure", Cause: err.Error()}
	} else {
		r = s.run(q)
	}
	text, _ := json.Marshal(r) // a reply holds nothing that JSON lacks
	return string(text)
}

func main() {
	var s session
	js.Global().Set("j90", js.FuncOf(func(_ js.Value, args []js.Value) any { return s.answer(args[0].String()) }))
	select {}
}
