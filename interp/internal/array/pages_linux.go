package array

import (
	"syscall"
	"unsafe"
)

// adviseHugePages asks that a large new block be mapped in huge pages. Faulting
// in small ones takes longer than most loops over the block.
func adviseHugePages(block unsafe.Pointer, bytes int) {
	const page = 64 << 10 // a multiple of every small page
	if skip := int(-uintptr(block) % page); bytes >= 2<<20 {
		syscall.Madvise(unsafe.Slice((*byte)(block), bytes)[skip:], syscall.MADV_HUGEPAGE)
	}
}
