package machine

import (
	"errors"
	"io"
	"io/fs"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/disk"
	"example.org/j90/interp/internal/fault"
)

// Host is what lies outside the language. Whatever is nil cannot be reached.
type Host struct {
	Keyboard func() (string, error)
	Screen   io.Writer
	Files    disk.Files
}

// Reach raises a file error unless something outside may be used now. A trial
// on fills must leave no trace, so it reaches nothing.
func (m *Machine) Reach(granted bool, what string) {
	if !granted || m.InTrial {
		panic(fault.File.Because("access to %s is off", what))
	}
}

// ReadFile returns the bytes of a file, as characters.
func (m *Machine) ReadFile(name string) Array {
	const bytesPerCharacter = 1 + 4 // as it is read, and as it is stored
	bytes, err := disk.Read(m.Files, name, func(size int) { m.Afford(size, bytesPerCharacter) })
	CheckFile(name, err)
	z := array.New[rune](m.Space, []int{len(bytes)})
	for i, b := range bytes {
		z.Atoms[i] = rune(b)
	}
	return z
}

// Bytes returns the characters of x as the bytes of a file.
func (m *Machine) Bytes(x Array) []byte {
	bytes := array.Alloc[byte](m.Space, x.Len())
	for i, r := range array.Atoms[rune](x) {
		if r > 255 {
			panic(fault.Domain.Because("a file holds bytes, and %c (%U) is not in the alphabet", r, r))
		}
		bytes[i] = byte(r)
	}
	return bytes
}

// CheckFile raises a file error if the host gave an error for the named file or device.
func CheckFile(name string, err error) {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		panic(fault.File.Because("%q: %v", fault.Brief(name), err))
	}
}
