package blame

import (
	"cmp"
	"math"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
)

// Fault is a step that goes wrong alone, as conformance.Fault describes it.
type Fault struct {
	Kind    Kind
	Meaning string
	Topic   Topic
	Example

	question  *question // of the Example, if there is one
	wrongStep *step     // that the Example applies, if it is one step
}

// cause is what the faults of one bug share.
type cause struct {
	meaning string
	topic   Topic
}

func (f Fault) cause() cause { return cause{meaning: f.Meaning, topic: f.Topic} }

// manner is one way in which a cause goes wrong.
type manner struct {
	cause cause
	kind  Kind
}

func (f Fault) manner() manner { return manner{cause: f.cause(), kind: f.Kind} }

// Example is a sentence that shows a Fault, as conformance.Example describes it.
type Example struct {
	After     []string
	Sentence  string
	Sent      string
	Want, Got []string
	Problem   string
}

// Compare orders examples from the smallest. The zero Example comes last.
func Compare(a, b Example) int {
	size := func(e Example) int {
		if e.Sent == "" {
			return math.MaxInt
		}
		return len(strings.Join(e.After, "\n")) + len(e.Sent) + len(e.Want)
	}
	return cmp.Or(cmp.Compare(size(a), size(b)), cmp.Compare(a.Sent, b.Sent))
}

// Kind tells how a step goes wrong.
type Kind string

// The kinds of Fault.
const (
	Hang         Kind = "hang"
	Crash        Kind = "crash"
	WrongValue   Kind = "wrong value"
	WrongReading Kind = "wrong reading"
	WrongDisplay Kind = "wrong display"
	WrongWhole   Kind = "wrongly put together"
	Refusal      Kind = "error in place of a value"
	NoError      Kind = "value in place of an error"
	WrongClass   Kind = "wrong class of error"
	Missing      Kind = "missing word"
)

// Topic is what a Fault lies in, if that is no one meaning.
type Topic string

// The topics.
const (
	ReadingNumbers Topic = "reading numbers"
	ReadingStrings Topic = "reading strings"
	ShowingNumbers Topic = "the display of numbers"
	ShowingText    Topic = "the display of characters"
	ShowingEmpties Topic = "the display of empty arrays"
	ShowingTables  Topic = "the display of tables"
	ShowingPlanes  Topic = "the display of arrays of high rank"
	ShowingBoxes   Topic = "the display of boxes"
	ShowingVerbs   Topic = "the display of verbs"
	Frames         Topic = "frames"
	Names          Topic = "names"
	Grammar        Topic = "the grammar"
	Spelling       Topic = "spelling"
	Script         Topic = "the script" // which the reference fails too
)

// KindOf tells how a sentence went wrong, by what it should have printed and what came of it.
func KindOf(want []string, outcome driver.Outcome, gotError bool) Kind {
	wantsError := dialect.ErrorClass(want) != ""
	switch {
	case outcome == driver.Hung:
		return Hang
	case outcome == driver.Crashed:
		return Crash
	case outcome == driver.Unimplemented:
		return Missing
	case wantsError && gotError:
		return WrongClass
	case wantsError:
		return NoError
	case gotError:
		return Refusal
	}
	return WrongValue
}
