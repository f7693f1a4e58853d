package source

import "example.org/j90/interp/internal/disk"

// Save makes text the contents of a regular file, as 1 X. 2 does: if it fails, the
// old file stays whole. It keeps the file's mode, and follows a symbolic link.
func Save(path string, text []byte) error { return disk.Replace(disk.All{}, path, text) }
