package dictionary

import (
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/word"
)

// Primitive is a verb of Table 1.
type Primitive struct {
	Spelling string
	Names    string // of the monad; of the dyad
	Ranks    machine.Ranks
	monad    func(j *J, y Array) Array
	dyad     func(j *J, x, y Array) Array
	Identity string // what u/ gives for no items
	Inverse  string // of the monad
}

// Primitives holds the verbs of the paper's Table 1, in its order.
var Primitives = []Primitive{
	{`=`, "NubClassify; Equal", ranks(inf, 0, 0), nubClassify, equal, "1", ``},
	{`<`, "Box; LessThan", ranks(inf, 0, 0), box, lessThan, "0", `>`},
	{`<.`, "Floor; Minimum", ranks(0, 0, 0), floor, minimum, "_", ``},
	{`<:`, "Decrement; LeOrEq", ranks(0, 0, 0), decrement, leOrEq, "1", `>:`},
	{`>`, "Open; GreaterThan", ranks(0, 0, 0), open, greaterThan, "0", `<`},
	{`>.`, "Ceiling; Maximum", ranks(0, 0, 0), ceiling, maximum, "__", ``},
	{`>:`, "Increment; GtOrEq", ranks(0, 0, 0), increment, gtOrEq, "1", `<:`},
	{`+`, "Conjugate; Plus", ranks(0, 0, 0), conjugate, plus, "0", `+`},
	{`+.`, "; GCD", ranks(inf, 0, 0), nil, gcd, "0", ``},
	{`+:`, "; Nor", ranks(inf, 0, 0), nil, nor, "", ``},
	{`*`, "Signum; Times", ranks(0, 0, 0), signum, times, "1", ``},
	{`*.`, "; LCM", ranks(inf, 0, 0), nil, lcm, "1", ``},
	{`*:`, "; Nand", ranks(inf, 0, 0), nil, nand, "", ``},
	{`-`, "Negate; Minus", ranks(0, 0, 0), negate, minus, "0", `-`},
	{`-.`, "Reverse; Rotate", ranks(inf, inf, inf), reverse, rotate, "", `-.`},
	{`-:`, "; Match", ranks(inf, inf, inf), nil, match, "", ``},
	{`%`, "Reciprocal; Divide", ranks(0, 0, 0), reciprocal, divide, "1", `%`},
	{`%.`, "MatrixInv; MDiv", ranks(2, inf, 2), matrixInv, mDiv, "", `%.`},
	{`^`, "Exponential; Power", ranks(0, 0, 0), exponential, power, "1", `^.`},
	{`^.`, "NaturalLog; Log", ranks(0, 0, 0), naturalLog, log, "", `^`},
	{`^:`, "SquareRoot; Root", ranks(0, 0, 0), squareRoot, root, "1", `^&2`},
	{`$`, "ShapeOf; Shape", ranks(inf, 1, inf), shapeOf, shape, "", ``},
	{`~.`, "Not; Less", ranks(0, inf, inf), not, less, "", `~.`},
	{`~:`, "Nubsieve; NotEqual", ranks(inf, 0, 0), nubsieve, notEqual, "0", ``},
	{`|`, "Magnitude; Residue", ranks(0, 0, 0), magnitude, residue, "0", ``},
	{`,`, "Ravel; ChainItems", ranks(inf, inf, inf), ravel, chain, "", ``},
	{`,:`, "Itemize; Laminate", ranks(inf, inf, inf), itemize, laminate, "", ``},
	{`;`, "Table; Link", ranks(inf, inf, inf), table, link, "", ``},
	{`;.`, "BoxItems; Link", ranks(inf, inf, inf), boxItems, linkBoxes, "", ``},
	{`#`, "Tally; Copy", ranks(inf, 1, inf), tally, copyItems, "", ``},
	{`#.`, "Base2; Base", ranks(1, 1, 1), base2, base, "", `#:`},
	{`#:`, "Antibase2; Antibase", ranks(inf, 1, 0), antibase2, antibase, "", `#.`},
	{`@.`, "DirCyc; Permute", ranks(1, 1, inf), dirCyc, permute, "", `@.`},
	{`@:`, "Atomic; AtomPermute", ranks(1, 0, inf), atomic, atomPermute, "", ``},
	{`/.`, "Words;", ranks(1, inf, inf), words, nil, "", ``},
	{`/:`, "GradeUp; Sort", ranks(inf, inf, inf), gradeUp, sortUp, "", `/:`},
	{`\.`, "Transpose; Transpose", ranks(inf, 1, inf), transpose, transposeDyad, "", `\.`},
	{`\:`, "GradeDown; Sort", ranks(inf, inf, inf), gradeDown, sortDown, "", `/:&-.`},
	{`{`, "Catalog; From", ranks(1, 0, inf), catalog, from, "", ``},
	{`{.`, "Nub; Take", ranks(inf, 1, inf), nub, take, "", ``},
	{`{:`, "Right; Right", ranks(inf, inf, inf), right, rightDyad, "", `{:`},
	{`}.`, "Raze; Drop", ranks(inf, 1, inf), raze, drop, "", ``},
	{`}:`, "Left; Left", ranks(inf, inf, inf), left, leftDyad, "", `}:`},
	{`".`, "Execute; Execute", ranks(1, 1, 1), execute, executeDyad, "", `":`},
	{`":`, "Format; Format", ranks(inf, 1, 1), format, formatDyad, "", `".`},
	{`!`, "Factorial; OutOf", ranks(0, 0, 0), factorial, outOf, "1", ``},
	{`?`, "Roll; Deal", ranks(0, 0, 0), roll, deal, "", ``},
	{`e.`, "; Member", ranks(inf, 0, inf), nil, member, "", ``},
	{`i.`, "Integers; IndexOf", ranks(1, 1, 0), integers, indexOf, "", ``},
	{`o.`, "PiTimes; Circular", ranks(0, 0, 0), piTimes, circular, "", `%&(o.1)`},
	{`E.`, "; MemberOfInterval", ranks(inf, inf, inf), nil, memberOfInterval, "", ``},
}

// Operators returns the adverbs and conjunctions of Table 1, each with its forms.
func (j *J) Operators() []*machine.Operator {
	adv := func(spelling, names string, forms ...machine.Form) *machine.Operator {
		return &machine.Operator{Part: word.Adverb, Spelling: spelling, Names: names, Forms: forms}
	}
	conj := func(spelling, names string, forms ...machine.Form) *machine.Operator {
		return &machine.Operator{Part: word.Conjunction, Spelling: spelling, Names: names, Forms: forms}
	}
	return []*machine.Operator{
		adv(`~`, "Both; Cross", adverb(`u~`, j.Both)),
		adv(`/`, "Insert; WayInsert", adverb(`u/`, j.Insert)),
		adv(`\`, "Scan; OuterProduct", adverb(`u\`, j.Scan)),
		adv(`}`, "Merge", adverb(`u}`, j.MergeBy), adverb(`m}`, j.MergeAt)),
		conj(`|:`, "Custom", conjunction(`u|:n`, j.Custom)),
		conj(`..`, "Det; DotProd; Power; Tie", conjunction(`u..v`, j.Dot), conjunction(`u..n`, j.PowerOf), conjunction(`m..v`, j.Tie)),
		conj(`:.`, "Companion", conjunction(`u:.v`, j.Companion)),
		conj(`::`, "Definition", conjunction(`m::n`, j.Definition)),
		conj(`@`, "Atop; At", conjunction(`u@v`, j.Atop), conjunction(`u@n`, j.AtRight), conjunction(`m@v`, j.AtLeft)),
		conj(`"`, "Constant; Cut; Rank; Under",
			conjunction(`m"n`, j.Constant), conjunction(`m"v`, j.Cut), conjunction(`u"n`, j.Rank), conjunction(`u"v`, j.Under)),
		conj(`&`, "Composition; With", conjunction(`u&v`, j.Composition), conjunction(`m&v`, j.WithLeft), conjunction(`u&n`, j.WithRight)),
		conj(`X.`, "External", conjunction(`m X. n`, j.External)),
	}
}

// Punctuation holds the remaining words of Table 1, but for the noun a. and the
// sign _, with their classes. The names among them belong to definitions.
var Punctuation = map[string]word.Class{
	"=.": word.Copula, "=:": word.Copula, "(": word.LeftParen, ")": word.RightParen,
	"x.": word.Name, "y.": word.Name, "$.": word.Name, "$:": word.Name,
}
