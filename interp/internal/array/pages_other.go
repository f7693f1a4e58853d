//go:build !linux

package array

import "unsafe"

func adviseHugePages(unsafe.Pointer, int) {}
