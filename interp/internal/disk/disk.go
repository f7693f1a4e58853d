// Package disk reads and writes whole files, in such a way that a failed write loses no data. It
// touches only regular files: a pipe or a device could make a sentence wait for ever.
package disk

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Files is a set of files that may be used. An *os.Root is one.
type Files interface {
	OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error)
	Stat(name string) (fs.FileInfo, error)
	Readlink(name string) (string, error)
	Rename(from, to string) error
	Remove(name string) error
}

// All is every file that the process can reach.
type All struct{}

func (All) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	return os.OpenFile(name, flag, perm)
}
func (All) Stat(name string) (fs.FileInfo, error) { return os.Stat(name) }
func (All) Readlink(name string) (string, error)  { return os.Readlink(name) }
func (All) Rename(from, to string) error          { return os.Rename(from, to) }
func (All) Remove(name string) error              { return os.Remove(name) }

func stat(files Files, name string) (fs.FileInfo, error) {
	info, err := files.Stat(name)
	if err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("not a regular file")
	}
	return info, err
}

// Size returns the length of a file in bytes.
func Size(files Files, name string) (int64, error) {
	info, err := stat(files, name)
	if err != nil {
		return 0, err
	}
	return info.Size(), nil
}

// Read returns the bytes of a file. Before it takes memory for so many, it calls afford.
func Read(files Files, name string, afford func(size int)) ([]byte, error) {
	size, err := Size(files, name)
	if err != nil {
		return nil, err
	}
	f, err := files.OpenFile(name, os.O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	var bytes []byte
	for room := int(size) + 512; ; room *= 2 { // some files hold more than their size says
		afford(room)
		bytes = append(make([]byte, 0, room), bytes...)
		n, err := io.ReadFull(f, bytes[len(bytes):room])
		bytes = bytes[:len(bytes)+n]
		if err == io.EOF || err == io.ErrUnexpectedEOF {
			return bytes, nil
		} else if err != nil {
			return nil, err
		}
	}
}

// Replace makes bytes the contents of a file. It writes a new file beside the
// old one, and renames that only when it is whole.
func Replace(files Files, name string, bytes []byte) error {
	old, err := stat(files, name)
	if err == nil {
		err = write(files, name, os.O_WRONLY, nil, nil) // renaming alone would ignore a read-only mode
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	name = follow(files, name)
	folder, _ := filepath.Split(name)
	draft := folder + ".j90-" + rand.Text()
	err = write(files, draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, old, bytes)
	if err == nil {
		err = files.Rename(draft, name)
	}
	if err != nil {
		files.Remove(draft)
	}
	return err
}

// follow returns the file at the end of a chain of symbolic links.
func follow(files Files, name string) string {
	for range 40 {
		target, err := files.Readlink(name)
		if err != nil {
			break
		}
		if folder, _ := filepath.Split(name); !filepath.IsAbs(target) {
			target = folder + target
		}
		name = target
	}
	return name
}

// write opens a file, gives it the mode of like if that is not nil, and writes
// bytes. If it cannot write them all, it cuts the file back to the size it had.
func write(files Files, name string, flag int, like fs.FileInfo, bytes []byte) error {
	f, err := files.OpenFile(name, flag, 0o666)
	if err != nil {
		return err
	}
	size, err := f.Seek(0, io.SeekEnd)
	if err == nil && like != nil {
		err = f.Chmod(like.Mode().Perm())
	}
	if err == nil && len(bytes) > 0 {
		_, err = f.Write(bytes)
		if err != nil {
			f.Truncate(size)
		}
	}
	if closeErr := f.Close(); err == nil {
		return closeErr
	}
	return err
}

// Append adds bytes to the end of a file, which it makes if there is none.
func Append(files Files, name string, bytes []byte) error {
	if _, err := stat(files, name); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return write(files, name, os.O_WRONLY|os.O_CREATE|os.O_APPEND, nil, bytes)
}

// Erase removes a file.
func Erase(files Files, name string) error {
	if _, err := stat(files, name); err != nil {
		return err
	}
	return files.Remove(name)
}
