package syntax

// Case is the monad or the dyad of a verb.
type Case int

// The cases.
const (
	Neither Case = iota // of an operand that is not applied
	Monad
	Dyad

	same // in operandCases: the case in which the derived verb itself is applied
)

// operandCases gives the case in which each form applies its operands. OperandCase adds m::n.
var operandCases = map[string][]Case{
	`u~`:      {Dyad},
	`u/`:      {Dyad},
	`u\`:      {Dyad},
	`u}`:      {Monad},
	`u&v`:     {same, Monad},
	`m&v`:     {Neither, Dyad},
	`u&n`:     {Dyad, Neither},
	`u@v`:     {Monad, same},
	`u@n`:     {same, Neither},
	`m@v`:     {Neither, same},
	`m"v`:     {Neither, Monad},
	`u"n`:     {same, Neither},
	`u"v`:     {same, Monad},
	`u..v`:    {Dyad, Dyad},
	`u..n`:    {Monad, Neither},
	`m..v`:    {Neither, Dyad},
	`u:.v`:    {same, Neither},
	`u|:n`:    {same, Neither},
	`(f g h)`: {same, Dyad, same},
	`(u v)`:   {Dyad, Monad},
}

// OperandCase returns the case in which a derived verb applies its operand i, counted from 0,
// when it is itself applied in case c. The form is that of a Node. Inverses are not counted.
//
// The result is Neither for a noun, except that the text on a side of m::n has the case of that side.
func OperandCase(form string, c Case, i int) Case {
	cases := operandCases[form]
	switch {
	case form == "m::n" && (c == Monad && i == 0 || c == Dyad && i == 1):
		return c
	case c == Neither || i < 0 || i >= len(cases):
		return Neither
	case cases[i] == same:
		return c
	}
	return cases[i]
}
