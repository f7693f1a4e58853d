//go:build !linux

package store

import "unsafe"

func adviseHugePages(unsafe.Pointer, int) {}
