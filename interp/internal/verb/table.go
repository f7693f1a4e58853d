package verb

import (
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// Primitive is a verb of Table 1.
type Primitive struct {
	Spelling string
	Names    string // of the monad; of the dyad
	Ranks    Ranks
	monad    monad
	dyad     dyad
	Identity string // what u/ gives for no items
	Inverse  string // of the monad
}

// Primitives returns the verbs of the paper's Table 1, in its order.
func (j *J) Primitives() []Primitive {
	const inf = Unbounded
	t, each, both := number.Default, j.onNumber, j.onNumbers
	return []Primitive{
		{`=`, "NubClassify; Equal", Ranks{inf, 0, 0}, j.nubClassify, j.equal(t), "1", ``},
		{`<`, "Box; LessThan", Ranks{inf, 0, 0}, j.box, both(t.LessThan), "0", `>`},
		{`<.`, "Floor; Minimum", Ranks{0, 0, 0}, each(number.Floor), both(number.Minimum), "_", ``},
		{`<:`, "Decrement; LeOrEq", Ranks{0, 0, 0}, each(number.Decrement), both(t.LessOrEqual), "1", `>:`},
		{`>`, "Open; GreaterThan", Ranks{0, 0, 0}, j.open, both(t.GreaterThan), "0", `<`},
		{`>.`, "Ceiling; Maximum", Ranks{0, 0, 0}, each(number.Ceiling), both(number.Maximum), "__", ``},
		{`>:`, "Increment; GtOrEq", Ranks{0, 0, 0}, each(number.Increment), both(t.GreaterOrEqual), "1", `<:`},
		{`+`, "Conjugate; Plus", Ranks{0, 0, 0}, each(number.Conjugate), both(number.Plus), "0", `+`},
		{`+.`, "; GCD", Ranks{inf, 0, 0}, nil, both(number.GCD), "0", ``},
		{`+:`, "; Nor", Ranks{inf, 0, 0}, nil, both(number.Nor), "", ``},
		{`*`, "Signum; Times", Ranks{0, 0, 0}, each(number.Signum), both(number.Times), "1", ``},
		{`*.`, "; LCM", Ranks{inf, 0, 0}, nil, both(number.LCM), "1", ``},
		{`*:`, "; Nand", Ranks{inf, 0, 0}, nil, both(number.Nand), "", ``},
		{`-`, "Negate; Minus", Ranks{0, 0, 0}, each(number.Negate), both(number.Minus), "0", `-`},
		{`-.`, "Reverse; Rotate", Ranks{inf, inf, inf}, j.reverse, j.rotate, "", `-.`},
		{`-:`, "; Match", Ranks{inf, inf, inf}, nil, j.match(t), "", ``},
		{`%`, "Reciprocal; Divide", Ranks{0, 0, 0}, each(number.Reciprocal), both(number.Divide), "1", `%`},
		{`%.`, "MatrixInv; MDiv", Ranks{2, inf, 2}, j.matrixInverse, j.matrixDivide, "", `%.`},
		{`^`, "Exponential; Power", Ranks{0, 0, 0}, each(number.Exponential), both(number.Power), "1", `^.`},
		{`^.`, "NaturalLog; Log", Ranks{0, 0, 0}, each(number.NaturalLog), both(number.Log), "", `^`},
		{`^:`, "SquareRoot; Root", Ranks{0, 0, 0}, each(number.SquareRoot), both(number.Root), "1", `^&2`},
		{`$`, "ShapeOf; Shape", Ranks{inf, 1, inf}, j.shapeOf, j.shape, "", ``},
		{`~.`, "Not; Less", Ranks{0, inf, inf}, each(number.Not), j.less, "", `~.`},
		{`~:`, "Nubsieve; NotEqual", Ranks{inf, 0, 0}, j.nubsieve, j.notEqual(t), "0", ``},
		{`|`, "Magnitude; Residue", Ranks{0, 0, 0}, each(number.Magnitude), both(number.Residue), "0", ``},
		{`,`, "Ravel; ChainItems", Ranks{inf, inf, inf}, j.ravel, j.chain, "", ``},
		{`,:`, "Itemize; Laminate", Ranks{inf, inf, inf}, j.itemize, j.laminate, "", ``},
		{`;`, "Table; Link", Ranks{inf, inf, inf}, j.table, j.link, "", ``},
		{`;.`, "BoxItems; Link", Ranks{inf, inf, inf}, j.boxItems, j.plainLink, "", ``},
		{`#`, "Tally; Copy", Ranks{inf, 1, inf}, j.tally, j.copy, "", ``},
		{`#.`, "Base2; Base", Ranks{1, 1, 1}, j.base2, j.base, "", `#:`},
		{`#:`, "Antibase2; Antibase", Ranks{inf, 1, 0}, j.antibase2, j.antibase, "", `#.`},
		{`@.`, "DirCyc; Permute", Ranks{1, 1, inf}, j.dirCyc, j.permute, "", `@.`},
		{`@:`, "Atomic; AtomPermute", Ranks{1, 0, inf}, j.atomic, j.atomPermute, "", ``},
		{`/.`, "Words;", Ranks{1, inf, inf}, j.words, nil, "", ``},
		{`/:`, "GradeUp; Sort", Ranks{inf, inf, inf}, j.gradeUp, j.sortUp, "", `/:`},
		{`\.`, "Transpose; Transpose", Ranks{inf, 1, inf}, j.transpose, j.transposeTo, "", `\.`},
		{`\:`, "GradeDown; Sort", Ranks{inf, inf, inf}, j.gradeDown, j.sortDown, "", ``},
		{`{`, "Catalog; From", Ranks{1, 0, inf}, j.catalog, j.from, "", ``},
		{`{.`, "Nub; Take", Ranks{inf, 1, inf}, j.nub, j.take, "", ``},
		{`{:`, "Right; Right", Ranks{inf, inf, inf}, same, right, "", `{:`},
		{`}.`, "Raze; Drop", Ranks{inf, 1, inf}, j.raze, j.drop, "", ``},
		{`}:`, "Left; Left", Ranks{inf, inf, inf}, same, left, "", `}:`},
		{`".`, "Execute; Execute", Ranks{1, 1, 1}, j.execute, j.executeOr, "", `":`},
		{`":`, "Format; Format", Ranks{inf, 1, 1}, j.format(number.Digits), j.formatFields, "", `".`},
		{`!`, "Factorial; OutOf", Ranks{0, 0, 0}, each(number.Factorial), both(number.OutOf), "1", ``},
		{`?`, "Roll; Deal", Ranks{0, 0, 0}, each(j.roll), j.deal, "", ``},
		{`e.`, "; Member", Ranks{inf, 0, inf}, nil, j.member, "", ``},
		{`i.`, "Integers; IndexOf", Ranks{1, 1, 0}, j.integers, j.indexOf, "", ``},
		{`o.`, "PiTimes; Circular", Ranks{0, 0, 0}, each(number.PiTimes), both(number.Circular), "", `%&(o.1)`},
		{`E.`, "; MemberOfInterval", Ranks{inf, inf, inf}, nil, j.memberOfInterval, "", ``},
	}
}

// Operators returns the adverbs and conjunctions of Table 1, each with its forms.
func (j *J) Operators() []*Operator {
	adv := func(spelling, names string, forms ...Form) *Operator {
		return &Operator{Spelling: spelling, Names: names, Forms: forms, class: word.Adverb}
	}
	conj := func(spelling, names string, forms ...Form) *Operator {
		return &Operator{Spelling: spelling, Names: names, Forms: forms, class: word.Conjunction}
	}
	return []*Operator{
		adv(`~`, "Both; Cross", adverb(`u~`, j.cross)),
		adv(`/`, "Insert; WayInsert", adverb(`u/`, j.insert)),
		adv(`\`, "Scan; OuterProduct", adverb(`u\`, j.scan)),
		adv(`}`, "Merge", adverb(`u}`, j.mergeBy), adverb(`m}`, j.mergeAt)),
		conj(`|:`, "Custom", conjunction(`u|:n`, j.custom)),
		conj(`..`, "Det; DotProd; Power; Tie", conjunction(`u..v`, j.dot), conjunction(`u..n`, j.power), conjunction(`m..v`, j.tie)),
		conj(`:.`, "Companion", conjunction(`u:.v`, j.companion)),
		conj(`::`, "Definition", conjunction(`m::n`, j.define)),
		conj(`@`, "Atop; At", conjunction(`u@v`, j.atop), conjunction(`u@n`, j.atRight), conjunction(`m@v`, j.atLeft)),
		conj(`"`, "Constant; Cut; Rank; Under",
			conjunction(`m"n`, j.constant), conjunction(`m"v`, j.cut), conjunction(`u"n`, j.rank), conjunction(`u"v`, j.under)),
		conj(`&`, "Composition; With", conjunction(`u&v`, j.composition), conjunction(`m&v`, j.withLeft), conjunction(`u&n`, j.withRight)),
		conj(`X.`, "External", conjunction(`m X. n`, j.external)),
	}
}

// Punctuation holds the remaining words of Table 1, but for the noun a. and the
// sign _, with their classes. The names among them belong to definitions.
var Punctuation = map[string]word.Class{
	"=.": word.Copula, "=:": word.Copula, "(": word.LeftParen, ")": word.RightParen,
	"x.": word.Name, "y.": word.Name, "$.": word.Name, "$:": word.Name,
}
