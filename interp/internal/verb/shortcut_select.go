package verb

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/search"
)

// gatherItems is x{y for all of an open x at once.
func (j *J) gatherItems(x, y Array) Array {
	if x.Kind() > array.Ints {
		return nil
	}
	return j.from(x, y)
}

// copyAtom is x#y for two atoms, with no list of indices.
func (j *J) copyAtom(x, y Array) Array {
	if x.Rank()+y.Rank() > 0 {
		return nil
	}
	return j.shape(x, y)
}

// rotateWhole is x-.y for an atom x, with no transposing.
func (j *J) rotateWhole(x, y Array) Array {
	if x.Rank() > 0 || y.Len() == 0 {
		return nil
	}
	return j.rotateItems(x, y)
}

// joinAll is }.y with each atom copied once.
func (j *J) joinAll(y Array) Array {
	switch {
	case y.Len() < 3:
		return nil
	case !isBoxed(y):
		return j.ravel(y)
	}
	boxes, highest := array.Atoms[array.Box](y), 0 // the last of the contents of highest rank
	for i, box := range boxes {
		if box.Open().Rank() >= boxes[highest].Open().Rank() {
			highest = i
		}
	}
	pieces := array.Alloc[Array](j.Space, len(boxes))[:highest+1]
	for i := range pieces {
		pieces[i] = boxes[i].Open()
	}
	if rest := len(boxes) - len(pieces); rest > 0 { // these are chained before they meet the others
		pieces = append(pieces, j.monad("}.", y.View(j.Space, []int{rest}, len(pieces))))
	}
	item, count := array.ItemShape(pieces[highest]), 0
	for i, piece := range pieces {
		if pieces[i] = j.asItems(piece, item); pieces[i] == nil {
			return nil
		}
		count = j.Size([]int{count + array.Items(pieces[i])})
	}
	return j.Join(append([]int{count}, item...), pieces...)
}

// hashedIndexOf is x i.y for a list x and all of y at once.
func (j *J) hashedIndexOf(x, y Array) Array {
	if x.Rank() > 1 {
		return nil
	}
	return search.IndexOf(j.Space, x, y)
}

// radixGrade is /:y or \:y for narrow items.
func (j *J) radixGrade(down bool) monad {
	return func(y Array) Array { return search.Grade(j.Space, y, down) }
}
