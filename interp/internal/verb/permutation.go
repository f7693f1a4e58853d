package verb

import (
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
)

// This file is the paper's section E.

// dirCyc is @.y: the standard cycles of a direct permutation, and the direct
// form of a permutation given by cycles. See spec/permutations.md#permute.
func (j *J) dirCyc(y Array) Array {
	p := j.direct(j.order(y), y)
	if isBoxed(y) {
		return p
	}
	return j.cycles(j.Ints(p))
}

// permute is x@.y: the items of y, permuted by x. See spec/permutations.md#permute.
//
//	d{y, where d is the standard direct form of x, of order #y
func (j *J) permute(x, y Array) Array { return j.dyad(j.direct(array.Items(y), x), "{", y) }

// order is the order of the permutation that q stands for by itself.
//
//	1+>./}.q
func (j *J) order(q Array) int {
	n := 0
	for i := range q.Len() {
		for _, k := range j.Ints(j.opened(q, i)) {
			if k < 0 {
				panic(fault.Index.Because("a negative element needs a right argument to give it an order"))
			}
			n = max(n, k+1)
		}
	}
	return n
}

// direct returns the standard direct form of q as a permutation of order n.
// Open positions are moved to the tail end:
//
//	((i.n)~.n|q),n|q
//
// Boxed cycles are applied in succession, the last first.
func (j *J) direct(n int, q Array) Array {
	if !isBoxed(q) {
		tail := j.IntList(j.positions(n, q))
		return j.chain(j.less(j.iota(n), tail), tail)
	}
	p := j.Range(0, n)
	for _, box := range slices.Backward(array.Atoms[array.Box](q)) {
		cycle := j.positions(n, box.Open())
		for i := 1; i < len(cycle); i++ { // each position gets the item at the next
			p[cycle[i-1]], p[cycle[i]] = p[cycle[i]], p[cycle[i-1]]
		}
	}
	return j.IntList(p)
}

// positions returns n|q, whose elements must be distinct and come from (i.2*n)-n.
func (j *J) positions(n int, q Array) []int {
	checkRank(q, 1, "a cycle")
	positions := j.indices(q, n)
	if j.nub(j.IntList(positions)).Len() < len(positions) {
		panic(fault.Index.Because("a permutation must not name a position twice"))
	}
	return positions
}

// cycles returns the standard cycle representation of p: each cycle begins with
// its largest element, and the cycles ascend by those.
func (j *J) cycles(p []int) Array {
	var cycles []array.Box
	var cycle []int
	seen := array.Alloc[bool](j.Space, len(p))
	for largest := range slices.Backward(p) {
		cycle = cycle[:0]
		for i := largest; !seen[i]; i = p[i] {
			cycle, seen[i] = array.Append(j.Space, cycle, i), true
		}
		if len(cycle) > 0 {
			cycles = array.Append(j.Space, cycles, j.Enclose(j.IntList(cycle)))
		}
	}
	return j.reverse(array.List(j.Space, cycles))
}

// atomic is @:y: the place of the permutation y in the ordered table of all those
// of its order. Its digit for each element counts the smaller ones that follow.
// See spec/permutations.md#atom-permute.
//
//	(n-i.n)#.digits
func (j *J) atomic(y Array) Array {
	p := j.Ints(j.direct(j.order(y), y))
	digits := array.Alloc[int](j.Space, len(p))
	for i := range p {
		j.Tick()
		for _, later := range p[i:] {
			if later < p[i] {
				digits[i]++
			}
		}
	}
	return j.base(j.factorialRadices(len(p)), j.IntList(digits))
}

// factorialRadices is n-i.n.
func (j *J) factorialRadices(n int) Array { return j.dyad(j.Int(n), "-", j.iota(n)) }

// atomPermute is x@:y: the items of y, permuted by the permutation whose atomic
// representation is (!#y)|x. Each digit picks one of the items that remain.
// See spec/permutations.md#atom-permute.
//
//	digits=.(n-i.n)#:x
func (j *J) atomPermute(x, y Array) Array {
	k, n := array.NumberAt(x, 0).Round(), array.Items(y)
	if _, exact := k.Exact(); !exact {
		panic(fault.Domain.Because("%v is too large to be exact, so it names no one permutation", k))
	}
	p := j.Range(0, n) // the items picked so far, then those that remain
	for i, digit := range j.Ints(j.antibase(j.factorialRadices(n), j.Number(k))) {
		j.Tick()
		picked := p[i+digit]
		copy(p[i+1:], p[i:i+digit])
		p[i] = picked
	}
	return j.items(p, []int{n}, y)
}
