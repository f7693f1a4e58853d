package shortcut

import (
	"bytes"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
)

// cut is m"v y for a list that is cut into runs, with no box for each item.
func cut(s *Shortcuts, self *Verb, y Array) Array {
	kind := s.Ints(self.Operands[0].(Array))[0]
	if kind%3 == 0 || y.Rank() != 1 || y.Len() == 0 {
		return nil
	}
	return quickOf(self).cell(s.j.Equal(y, s.Item(y, (max(kind, -kind)-1)*(y.Len()-1))), y)
}

func cutDyad(s *Shortcuts, self *Verb, x, y Array) Array {
	switch kind := s.Ints(self.Operands[0].(Array))[0]; {
	case y.Rank() == 0 || y.Len() == 0 || x.Len() == 0 || kind == 0:
		return nil
	case kind%3 == 0:
		return s.tiles(kind, self.Operand(1), x, y)
	default:
		return s.runs(kind, self.Operand(1), x, y)
	}
}

// runs applies v to views of y, from one delimiter to the next.
func (s *Shortcuts) runs(kind int, v *Verb, x, y Array) Array {
	n := array.Items(y)
	if x.Rank() > 0 && x.Len() != n {
		return nil
	}
	bits, ok := s.Cycle(x, []int{n}).(*array.Of[uint8])
	if !ok {
		bits = store.New[uint8](s.Space, []int{n})
		for i := range n {
			s.Tick()
			if array.NumberAt(x, i*x.Rank()).Bool() {
				bits.Atoms[i] = 1
			}
		}
	}
	count := bytes.Count(bits.Atoms, []byte{1})
	if count == 0 {
		return nil
	}
	marks := store.Alloc[int](s.Space, count+2) // with the two ends of y
	marks[0], marks[count+1] = -1, n
	loop.Ones(marks[1:], bits.Atoms)
	omitted, frame := min(max(-kind, 0), 1), []int{len(marks) - 2}
	run := func(k int) (start, length int) {
		if kind%2 != 0 {
			return marks[k+1] + omitted, marks[k+2] - marks[k+1] - omitted
		}
		return marks[k] + 1, marks[k+1] - marks[k] - omitted
	}
	switch {
	case v.Form == `#`:
		lengths := store.NewUnset[int64](s.Space, frame)
		for k := range lengths.Atoms {
			_, length := run(k)
			lengths.Atoms[k] = int64(length)
		}
		return lengths
	case v.Form == `u/` && quickOf(v.Operand(0)).DyadOp != nil && y.Rank() == 1 && y.Kind().IsNumeric() && kind > 0:
		op := quickOf(v.Operand(0)).DyadOp
		return s.Numbers(frame, func(k int) number.Number { start, length := run(k); return op.FoldRun(s.Space, y, start, length, 1) })
	case v.Form == `<` && y.Rank() == 1:
		lengths := store.Alloc[int](s.Space, frame[0])
		return s.Pieces(y, frame, func(k int) (shape []int, start int) {
			start, lengths[k] = run(k)
			return lengths[k : k+1 : k+1], start
		})
	}
	if z := s.attempt(func() Array { return s.byLengths(v, y, frame[0], run) }); z != nil {
		return z
	}
	return s.Assemble(frame, func(k int) Array {
		start, length := run(k)
		return v.Monad(s.Slice(y, start, length))
	})
}

// byLengths applies v to many short runs of y, or returns nil. The runs of each length make one frame.
func (s *Shortcuts) byLengths(v *Verb, y Array, runs int, run func(k int) (start, length int)) Array {
	const longest = 32
	if runs < 8*longest || !isPure(v) {
		return nil
	}
	var items [longest + 1][]int64 // of the runs of each length
	places := store.Unset[int64](s.Space, runs)
	for k := range places {
		start, length := run(k)
		if length == 0 || length > longest {
			return nil
		}
		places[k] = int64(len(items[length]) / length)
		for i := start; i < start+length; i++ {
			items[length] = array.Append(s.m.Space, items[length], int64(i))
		}
	}

	var results []Array
	var before [longest + 2]int64 // the number of shorter runs
	for length := 1; length <= longest; length++ {
		n := len(items[length]) / length
		before[length+1] = before[length] + int64(n)
		if n == 0 {
			continue
		}
		z := s.monadOn(v, framed{loop.Atoms(y).From(s.Space, []int{n, length}, items[length]), 1})
		if !z.usable() || results != nil && !slices.Equal(z.cell(), array.ItemShape(results[0])) {
			return nil
		}
		results = append(results, z.Array)
	}
	for k := range places {
		_, length := run(k)
		places[k] += before[length]
	}
	all := s.Join(store.ShapeOf(runs, array.ItemShape(results[0])), results...)
	return loop.Atoms(all).From(s.Space, []int{runs}, places)
}

// tiles applies v to the tiles of y. If none stops short, and they are not too many,
// they are gathered first and v takes them as one frame.
func (s *Shortcuts) tiles(kind int, v *Verb, x, y Array) Array {
	if x.Rank() < 2 {
		x = s.j.Laminate(array.One, s.view(x, x.Len()))
	}
	axes := x.Len() / 2
	if array.Items(x) != 2 || axes > y.Rank() {
		return nil
	}
	signs, step := s.Ints(s.Item(x, 1)), s.Counts(s.Item(x, 0))
	frame, tile, strides := make([]int, axes), slices.Clone(y.Shape()), array.Strides(y.Shape())
	steps := slices.Concat(strides[:axes], strides)
	for axis, sign := range signs {
		room := y.Shape()[axis]
		tile[axis] = max(sign, -sign)
		if kind < 0 {
			room -= tile[axis] - 1
		}
		if step[axis] == 0 || sign == 0 || room < 1 {
			return nil
		}
		frame[axis], steps[axis] = (room-1)/step[axis]+1, min(step[axis], room)*strides[axis]
	}
	if shape := slices.Concat(frame, tile); kind < 0 && slices.Min(signs) > 0 && s.Size(shape) <= int(s.MaxMemory/128) {
		return s.j.Rank(v, s.Int(y.Rank())).Monad(s.strided(y, shape, steps))
	}
	var whole Array // the results of the tiles that do not stop short
	if kind > 0 && isPure(v) && s.Size(frame) >= 16 {
		whole = s.attempt(func() Array { return s.tiles(-kind, v, x, y) })
	}
	start, size, places := make([]int, axes), make([]int, axes), array.Strides(frame)
	return s.Assemble(frame, func(i int) Array {
		first, place := 0, 0
		for axis := range axes {
			start[axis] = i / places[axis] % frame[axis] * step[axis]
			size[axis], first = min(tile[axis], y.Shape()[axis]-start[axis]), first+start[axis]*strides[axis]
			if whole != nil {
				place = place*whole.Shape()[axis] + start[axis]/step[axis]
			}
		}
		if whole != nil && slices.Equal(size, tile[:axes]) {
			return s.Cell(whole, whole.Rank()-axes, place)
		} else if axes == 1 {
			return v.Monad(s.reverseAxes(signs, s.block(start, size, y)))
		}
		rest := s.View(y, []int{y.Len() - first}, first)
		return v.Monad(s.reverseAxes(signs, s.strided(rest, slices.Concat(size, tile[axes:]), strides)))
	})
}
