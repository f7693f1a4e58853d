// Package explain records how one sentence is evaluated: its words, the steps of its parse, and the
// verbs that it derives.
package explain

// Story is what j90 explain prints, and what the web site draws.
type Story struct {
	Words []Word `json:"words,omitempty"`
	Steps []Step `json:"steps,omitempty"` // without the middle of a long parse
	Verbs []Tree `json:"verbs,omitempty"` // those that no later one holds as an operand
	Into  Inside `json:"into"`            // the verbs that the sentence applied, if they were traced
}

// Word is a word of the sentence, or a value that stands in the place of some.
type Word struct {
	Text  string `json:"text"`
	Class string `json:"class,omitempty"`
}

var (
	mark    = Word{"§", "mark"}
	leftOut = Word{Text: "…"}
)

// Step is the two stacks, from left to right, and the row of the table that they fire.
type Step struct {
	Number int    `json:"number"` // from 1
	Left   []Word `json:"left,omitempty"`
	Right  []Word `json:"right,omitempty"`
	Row    int    `json:"row"`   // -1 at the end
	Begin  int    `json:"begin"` // the row takes the words of Right from Begin to End
	End    int    `json:"end"`
}

// Tree is a verb, or a noun that is the operand of one.
type Tree struct {
	Text     string `json:"text"`
	Form     string `json:"form"`            // "noun", "verb", or a form such as u"v
	Ranks    string `json:"ranks,omitempty"` // of a verb
	Step     int    `json:"step"`            // the first that has it in the right stack
	Operands []Tree `json:"operands,omitempty"`
}

// Listener is a writer that takes a story as data, in place of its text. It also
// chooses the applications to open, by their paths.
type Listener interface {
	Listen(Story)
	Opens(path []int) bool
}
