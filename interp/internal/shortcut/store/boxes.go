package store

import (
	"slices"
	"unsafe"
	"weak"

	"example.org/j90/interp/internal/array"
)

// Enclose puts a in a box.
func (s *Space) Enclose(a Array) array.Box {
	boxes, ok := a.(*array.Of[array.Box])
	if !ok || boxes.Len() < manyBoxes {
		return s.Space.Enclose(a)
	}
	return s.Box(a, s.depthOf(boxes.Atoms))
}

// manyBoxes is the length from which a list of boxes has its depth remembered.
const manyBoxes = 64

// depths remembers the depth of the long runs of boxes that were last boxed. So a loop
// may box the same list on each turn, or one that has grown, without reading it all again.
type depths struct {
	known []knownDepth
}

type knownDepth struct {
	first  weak.Pointer[array.Box]
	length int
	depth  int
}

func (d *depths) depthOf(boxes []array.Box) int {
	i := slices.IndexFunc(d.known, func(k knownDepth) bool { return k.first.Value() == &boxes[0] && k.length <= len(boxes) })
	if i < 0 {
		const most = 16
		i = 0
		d.known = slices.Insert(d.known[:min(len(d.known), most-1)], i, knownDepth{first: weak.Make(&boxes[0])})
	}
	k := &d.known[i]
	k.depth = max(k.depth, array.Depth(boxes[k.length:]))
	k.length = len(boxes)
	return k.depth
}

// forgetDepths must be called before atoms that an array has had are written over.
func forgetDepths[T array.Atom](s *Space, atoms []T) {
	if len(s.known) == 0 {
		return
	}
	start, end := span(atoms)
	s.known = slices.DeleteFunc(s.known, func(k knownDepth) bool {
		first := uintptr(unsafe.Pointer(k.first.Value()))
		return first < end && start < first+uintptr(k.length)*unsafe.Sizeof(array.Box{})
	})
}

// Pieces returns the array of the given shape whose atom i is a box of a part of a.
// piece(i) gives the shape and the offset of that part.
func (s *Space) Pieces(a Array, shape []int, piece func(i int) (shape []int, offset int)) Array {
	return kinds[a.Kind()].pieces(s, a, shape, piece)
}

// pieces copies the parts a few at a time into one allocation. Views of a would be
// quicker to make, but then one box would keep all of a in memory.
func (typed[T]) pieces(s *Space, a Array, shape []int, piece func(i int) ([]int, int)) Array {
	const together = 16
	z, atoms := New[array.Box](s, shape), atomsOf[T](a)
	var parts []array.Of[T]
	var room []T
	for i := range z.Atoms {
		s.Tick()
		shape, offset := piece(i)
		size := s.Size(shape)
		if len(parts) == 0 {
			parts = array.Alloc[array.Of[T]](s.Space, min(together, z.Len()-i))
		}
		if size > len(room) {
			room = array.Alloc[T](s.Space, max(size, min(size*len(parts), 256)))
		}
		copy(room, atoms[offset:offset+size])
		parts[0] = array.Make(shape, room[:size:size])
		z.Atoms[i] = s.Space.Enclose(&parts[0])
		parts, room = parts[1:], room[size:]
	}
	return z
}
