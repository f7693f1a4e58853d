package store

import (
	"os"
	"strings"
	"syscall"
	"unsafe"
)

var wantsHugePages = !strings.Contains(os.Getenv("GODEBUG"), "disablethp=1")

// adviseHugePages asks that a large new block be mapped in huge pages. Faulting
// in small ones takes longer than most loops over the block. Go's heap is reserved
// in multiples of a huge page, so the pages around the block are part of it too.
func adviseHugePages(block unsafe.Pointer, bytes int) {
	const page = 2 << 20
	if bytes >= page/4 && wantsHugePages {
		start, end := uintptr(block)&^(page-1), (uintptr(block)+uintptr(bytes)+page-1)&^(page-1)
		syscall.Syscall(syscall.SYS_MADVISE, start, end-start, syscall.MADV_HUGEPAGE)
	}
}
