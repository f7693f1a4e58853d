package fromkernel

import (
	"maps"
	"slices"

	"example.org/j90/interp"
)

// cells is a noun cut up by a rank.
type cells struct {
	whole noun
	frame []int
	each  []interp.Value
}

func (k *kernel) split(y noun, rank float64) cells {
	shape := y.Shape()
	axes := max(0, float64(len(shape))-rank)
	if rank < 0 {
		axes = min(-rank, float64(len(shape)))
	}
	if axes == 0 {
		return cells{whole: y, each: []interp.Value{y.Value}}
	}
	boxes := k.host(`<"x y`, list([]int64{int64(len(shape)) - int64(axes)}), y)
	return cells{whole: y, frame: shape[:int(axes)], each: must(interp.Atoms[interp.Value](boxes.Value))}
}

func (c cells) at(i int) noun { return noun{c.each[i%len(c.each)]} }

// forTrial returns a cell of fills, or the whole noun if that is the one cell.
func (k *kernel) forTrial(c cells) noun {
	if len(c.frame) == 0 {
		return c.whole
	}
	return k.host("x$_1{(1+#,y){.,y", shapeList(c.whole.Shape()[len(c.frame):]), c.whole)
}

// apply is x v y, by the rules of spec/nouns.md#rank.
func (k *kernel) apply(v *verb, x, y noun) noun {
	valence := 1
	if x == (noun{}) {
		valence = 0
	}
	onCells := v.cases[valence]
	if onCells == nil {
		panic(interp.DomainError)
	} else if v.hosted[valence] {
		return onCells(x, y)
	}
	left, right := k.split(x, v.ranks[1]), k.split(y, v.ranks[2*valence])
	frame := right.frame
	switch {
	case len(left.frame) == 0 && len(frame) == 0:
		return onCells(x, y)
	case len(frame) == 0:
		frame = left.frame
	case len(left.frame) > 0 && !slices.Equal(left.frame, frame):
		panic(interp.LengthError)
	}
	return k.assemble(frame,
		func(i int) noun { return onCells(left.at(i), right.at(i)) },
		func() noun { return onCells(k.forTrial(left), k.forTrial(right)) })
}

func size(shape []int) int {
	n := 1
	for _, length := range shape {
		n *= length
	}
	return n
}

func (k *kernel) assemble(frame []int, result func(i int) noun, trial func() noun) noun {
	if size(frame) == 0 {
		return noun{must(interp.Array[int64](slices.Concat(frame, k.shapeByTrial(trial)), nil))}
	}
	var results []interp.Value
	for i := range size(frame) {
		results = append(results, result(i).Value)
	}
	return k.host(">y", noun{}, noun{must(interp.Array(frame, results))})
}

func (k *kernel) shapeByTrial(trial func() noun) (shape []int) {
	link, locals, globals := k.arrays.Link(), maps.Clone(k.user.locals), maps.Clone(k.user.globals)
	catch(func() { shape = trial().Shape() })
	clear(k.user.locals)
	clear(k.user.globals)
	maps.Copy(k.user.locals, locals)
	maps.Copy(k.user.globals, globals)
	if err := k.arrays.SetLink(link); err != nil {
		panic(err)
	}
	return shape
}
