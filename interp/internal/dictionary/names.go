package dictionary

// Verbs holds each primitive verb under the names of its cases. The two names of
// a word are one verb: j.Negate and j.Minus are both -.
type Verbs struct {
	NubClassify, Equal, Box, LessThan, Floor, Minimum, Decrement, LeOrEq, Open, GreaterThan, Ceiling   *Verb
	Maximum, Increment, GtOrEq, Conjugate, Plus, GCD, Nor, Signum, Times, LCM, Nand, Negate, Minus     *Verb
	Reverse, Rotate, Match, Reciprocal, Divide, MatrixInv, MDiv, Exponential, Power, NaturalLog, Log   *Verb
	SquareRoot, Root, ShapeOf, Shape, Not, Less, Nubsieve, NotEqual, Magnitude, Residue, Ravel, Chain  *Verb
	Itemize, Laminate, Table, Link, BoxItems, LinkBoxes, Tally, Copy, Base2, Base, Antibase2, Antibase *Verb
	DirCyc, Permute, Atomic, AtomPermute, Words, GradeUp, SortUp, Transpose, GradeDown, SortDown       *Verb
	Catalog, From, Nub, Take, Right, Raze, Drop, Left, Execute, Format, Factorial, OutOf, Roll, Deal   *Verb
	Member, Integers, IndexOf, PiTimes, Circular, MemberOfInterval                                     *Verb
}

// bySpelling returns the fields that hold each word.
func (j *Verbs) bySpelling() map[string][]**Verb {
	return map[string][]**Verb{
		`=`: {&j.NubClassify, &j.Equal}, `<`: {&j.Box, &j.LessThan}, `<.`: {&j.Floor, &j.Minimum},
		`<:`: {&j.Decrement, &j.LeOrEq}, `>`: {&j.Open, &j.GreaterThan}, `>.`: {&j.Ceiling, &j.Maximum},
		`>:`: {&j.Increment, &j.GtOrEq}, `+`: {&j.Conjugate, &j.Plus}, `+.`: {&j.GCD}, `+:`: {&j.Nor},
		`*`: {&j.Signum, &j.Times}, `*.`: {&j.LCM}, `*:`: {&j.Nand}, `-`: {&j.Negate, &j.Minus}, `-.`: {&j.Reverse, &j.Rotate},
		`-:`: {&j.Match}, `%`: {&j.Reciprocal, &j.Divide}, `%.`: {&j.MatrixInv, &j.MDiv}, `^`: {&j.Exponential, &j.Power},
		`^.`: {&j.NaturalLog, &j.Log}, `^:`: {&j.SquareRoot, &j.Root}, `$`: {&j.ShapeOf, &j.Shape}, `~.`: {&j.Not, &j.Less},
		`~:`: {&j.Nubsieve, &j.NotEqual}, `|`: {&j.Magnitude, &j.Residue}, `,`: {&j.Ravel, &j.Chain},
		`,:`: {&j.Itemize, &j.Laminate}, `;`: {&j.Table, &j.Link}, `;.`: {&j.BoxItems, &j.LinkBoxes}, `#`: {&j.Tally, &j.Copy},
		`#.`: {&j.Base2, &j.Base}, `#:`: {&j.Antibase2, &j.Antibase}, `@.`: {&j.DirCyc, &j.Permute},
		`@:`: {&j.Atomic, &j.AtomPermute}, `/.`: {&j.Words}, `/:`: {&j.GradeUp, &j.SortUp}, `\.`: {&j.Transpose},
		`\:`: {&j.GradeDown, &j.SortDown}, `{`: {&j.Catalog, &j.From}, `{.`: {&j.Nub, &j.Take}, `{:`: {&j.Right},
		`}.`: {&j.Raze, &j.Drop}, `}:`: {&j.Left}, `".`: {&j.Execute}, `":`: {&j.Format}, `!`: {&j.Factorial, &j.OutOf},
		`?`: {&j.Roll, &j.Deal}, `e.`: {&j.Member}, `i.`: {&j.Integers, &j.IndexOf}, `o.`: {&j.PiTimes, &j.Circular},
		`E.`: {&j.MemberOfInterval},
	}
}
